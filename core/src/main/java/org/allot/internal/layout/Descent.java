package org.allot.internal.layout;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.math.MathUtil;
import org.locationtech.jts.math.Vector2D;

/**
 * Alternates between the zones and a step of each site towards its zone's spatial median. Neighbours hold each other
 * back, so that alone crawls; each step therefore carries on a part of the last one, for as long as the cost falls.
 */
public final class Descent {
    /** In Weiszfeld's steps. For a round zone the median is two of them away. */
    private static final double STRIDE = 1.8;

    private final Assessor assessor;
    private final Places places;

    public Descent(Assessor assessor, Places places) {
        this.assessor = assessor;
        this.places = places;
    }

    /**
     * Settles the sites on permitted places and goes downhill from there.
     *
     * @param similar a layout whose weights to start from
     */
    public Layout from(List<Coordinate> wanted, @Nullable Layout similar, Effort effort) {
        return from(assessor.assess(places.settle(wanted), similar), effort);
    }

    /** Never returns a worse layout than it was given. */
    public Layout from(Layout start, Effort effort) {
        Layout previous = start;
        Layout layout = start;
        int run = 0;
        for (int round = 0; round < effort.rounds(); round++) {
            List<Coordinate> moved = places.settle(step(layout, previous, run / (run + 3.0)));
            Layout next = moved.equals(layout.movers) ? layout : assessor.assess(moved, layout);
            double gain =
                    (layout.cost() - next.cost()) * assessor.plane().demand().total();
            if (gain > 0) {
                previous = layout;
                layout = next;
            }
            if (gain
                    > effort.leastGain()
                            * layout.pulls.stream().mapToDouble(Pull::cost).sum()) {
                run++;
            } else if (run > 0) {
                run = 0;
            } else {
                break;
            }
        }
        return layout;
    }

    private List<Coordinate> step(Layout layout, Layout previous, double momentum) {
        List<Coordinate> wanted = new ArrayList<>();
        Envelope box = assessor.plane().box();
        for (int mover = 0; mover < layout.movers.size(); mover++) {
            Coordinate now = layout.positions.get(layout.site(mover));
            Vector2D carried = new Vector2D(previous.positions.get(layout.site(mover)), now).multiply(momentum);
            Coordinate to =
                    layout.pull(mover).step().multiply(STRIDE).add(carried).translate(now);
            // The projection need not hold beyond the box.
            to.x = MathUtil.clamp(to.x, box.getMinX(), box.getMaxX());
            to.y = MathUtil.clamp(to.y, box.getMinY(), box.getMaxY());
            wanted.add(assessor.plane().toMap(to));
        }
        return wanted;
    }
}
