package org.allot.internal.flow.lists;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.allot.internal.flow.graph.Located;
import org.allot.internal.flow.master.Pricing;

/** The sites within a limit of each point, as the crow flies. Nothing is stored for a point. */
public final class CrowChoices implements Choices {
    private final Located points;
    private final Located sites;
    private final double perTick;
    private final long limit;
    /** A little more than the limit, as a distance. */
    private final double radius;
    /** The sites from west to east. */
    private final int[] order;

    private final double[] x;
    private final double[] y;

    public CrowChoices(Located points, Located sites, int siteCount, double tick, long limit) {
        this.points = points;
        this.sites = sites;
        this.limit = limit;
        perTick = 1 / tick;
        radius = (double) (limit + 1) * tick;
        order = IntStream.range(0, siteCount)
                .boxed()
                .sorted(Comparator.comparingDouble(sites::x))
                .mapToInt(Integer::intValue)
                .toArray();
        x = IntStream.of(order).mapToDouble(sites::x).toArray();
        y = IntStream.of(order).mapToDouble(sites::y).toArray();
    }

    @Override
    public void offer(int point, Pricing.Offers offers) {
        double atX = points.x(point);
        double atY = points.y(point);
        for (int i = firstEastOf(atX - radius); i < x.length && x[i] <= atX + radius; i++) {
            if (Math.abs(y[i] - atY) <= radius) {
                long ticks = ticks(x[i] - atX, y[i] - atY);
                if (ticks <= limit) {
                    offers.add(order[i], ticks);
                }
            }
        }
    }

    public long ticks(int point, int site) {
        return ticks(sites.x(site) - points.x(point), sites.y(site) - points.y(point));
    }

    private long ticks(double across, double along) {
        return (long) (Math.sqrt(across * across + along * along) * perTick + 0.5);
    }

    private int firstEastOf(double bound) {
        int low = 0;
        for (int high = x.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (x[middle] < bound) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
