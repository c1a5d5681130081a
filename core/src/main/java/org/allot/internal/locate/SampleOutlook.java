package org.allot.internal.locate;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/** The outlook for straight lines, on a sample of the demand. */
final class SampleOutlook implements Outlook {
    private final StraightTerritory territory;
    private final List<Coordinate> sample;
    private final boolean coverage;
    private final SplittableRandom random;
    private final Coordinate[] points;
    /** The demand that each point stands for. */
    private final double each;

    private final Trial trial;
    private final int[] owner;
    private final double[] paid;
    private final double[] nextBest;
    private final double[] savings;

    /** The saving of the last point that the latest offer had room for. */
    private double price;

    /**
     * All of the sample goes unserved, until {@link #serve} is called.
     *
     * @param sample in map coordinates
     * @param amount the demand that it stands for
     */
    SampleOutlook(
            StraightTerritory territory,
            Trial trial,
            List<Coordinate> sample,
            double amount,
            boolean coverage,
            SplittableRandom random) {
        this.territory = territory;
        this.sample = sample;
        this.coverage = coverage;
        this.random = random;
        points = sample.stream().map(territory.plane()::fromMap).toArray(Coordinate[]::new);
        each = amount / points.length;
        this.trial = trial;
        owner = new int[points.length];
        paid = new double[points.length];
        savings = new double[points.length];
        Arrays.fill(owner, NONE);
        Arrays.fill(paid, territory.penalty());
        nextBest = paid.clone();
    }

    /** Sends each point to the trial's site where it pays least. */
    SampleOutlook serve() {
        for (int site = 0; site < trial.open.length; site++) {
            Coordinate position = territory.inPlane(trial.open[site]);
            for (int i = 0; i < points.length; i++) {
                double cost = distance(i, position) + trial.prices[site];
                nextBest[i] = Math.min(nextBest[i], Math.max(cost, paid[i]));
                if (cost < paid[i]) {
                    paid[i] = cost;
                    owner[i] = site;
                }
            }
        }
        return this;
    }

    @Override
    public Offer offer(int place, double room, int leaving) {
        territory.checkCancelled();
        Coordinate position = territory.inPlane(place);
        double least = territory.mustFill() ? Double.NEGATIVE_INFINITY : 0;
        int count = 0;
        for (int i = 0; i < points.length; i++) {
            double pays = leaving != NONE && owner[i] == leaving ? nextBest[i] : paid[i];
            double saving = pays - distance(i, position);
            if (saving > least && (!coverage || pays >= territory.penalty())) {
                savings[count++] = saving;
            }
        }
        double fitting = room / each;
        if (fitting < count) {
            Arrays.sort(savings, 0, count);
        }
        double gain = 0;
        price = 0;
        for (int rank = 0; rank < Math.min(count, fitting); rank++) {
            double saving = savings[count - 1 - rank];
            gain += each * Math.min(1, fitting - rank) * worth(saving);
            price = fitting < count ? saving : 0;
        }
        double extent =
                Math.sqrt(territory.plane().box().getArea() * Math.min(count, fitting) / points.length / Math.PI);
        return new Offer(place, gain, Math.min(extent, territory.penalty()) / territory.leastMove());
    }

    @Override
    public void take(int place, double room) {
        offer(place, room, NONE);
        Coordinate position = territory.inPlane(place);
        Arrays.setAll(paid, i -> Math.min(paid[i], distance(i, position) + price - 1e-9 * territory.penalty()));
    }

    @Override
    public double doubt() {
        return 0.1;
    }

    @Override
    public double[] detours() {
        double[] detours = new double[trial.open.length];
        for (int i = 0; i < points.length; i++) {
            if (owner[i] != NONE) {
                detours[owner[i]] += each * (nextBest[i] - paid[i]);
            }
        }
        return detours;
    }

    @Override
    public int[] draw(int count) {
        return IntStream.of(Lottery.draw(
                        count,
                        points.length,
                        i -> 1,
                        i -> paid[i],
                        coverage ? territory.penalty() : Double.NEGATIVE_INFINITY,
                        random))
                .map(i -> territory.add(sample.get(i)))
                .toArray();
    }

    private double worth(double saving) {
        return coverage ? Outlook.ofCoverage(saving / territory.penalty()) : saving;
    }

    private double distance(int point, Coordinate position) {
        double dx = points[point].x - position.x;
        double dy = points[point].y - position.y;
        return Math.sqrt(dx * dx + dy * dy);
    }
}
