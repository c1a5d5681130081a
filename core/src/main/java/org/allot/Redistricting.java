package org.allot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.allot.internal.questions.Handover;
import org.locationtech.jts.geom.MultiPolygon;

/**
 * What changes from the zones in force to the new ones. Where zones in force overlap, people count once: for the one that
 * they stay with, or else for the first.
 */
public final class Redistricting {
    /** Less than this share of the demand is the rounding of borders that two layers have in common. */
    private static final double ROUNDING = 1e-9;

    /** An area without demand changes hands if it is at least this share of its new zone. */
    private static final double SLIVER = 1e-6;

    private final List<Handover> handovers;
    private final List<Change> changes = new ArrayList<>();
    private final double total;

    /**
     * An area that changes hands.
     *
     * @param from the zone in force, numbered from 0 in the order in which they were given
     * @param to the new site's place in the list of sites
     */
    public record Change(int from, int to, MultiPolygon area, double demand) {}

    Redistricting(List<Handover> handovers, int[] sites, Zoning zoning) {
        this.handovers = handovers;
        total = zoning.demand();
        for (int from = 0; from < sites.length; from++) {
            for (Handover.Part part : handovers.get(from).parts()) {
                double zoneArea = zoning.zones().get(part.site()).geometry().getArea();
                if (part.site() != sites[from]
                        && (part.demand() > ROUNDING * total || part.area().getArea() > SLIVER * zoneArea)) {
                    changes.add(new Change(from, part.site(), part.area(), part.demand()));
                }
            }
        }
    }

    public List<Change> changes() {
        return Collections.unmodifiableList(changes);
    }

    /** The demand that goes from one site to another, be the first a known one or not. */
    public double moved() {
        return changes.stream().mapToDouble(Change::demand).sum();
    }

    /** The demand of a zone in force, numbered from 0 in the order in which they were given. */
    public double demand(int zone) {
        return Math.max(0, handovers.get(zone).before().demand());
    }

    /** The mean cost under the zones in force, of all demand that {@link #travels()}. */
    public OptionalDouble meanCost() {
        return travels() > 0
                ? OptionalDouble.of(sum(zone -> zone.before().cost()) / travels())
                : OptionalDouble.empty();
    }

    /** The demand that lies in the zone of a known site, and has a way there. */
    public double travels() {
        return rounded(sum(zone -> zone.before().travelling()));
    }

    /** The demand that lies in no zone in force. */
    public double inGaps() {
        return rounded(total - sum(zone -> zone.before().demand()));
    }

    /** The demand that lies in more zones in force than one, once for each further zone. */
    public double inOverlaps() {
        return rounded(sum(Handover::overlap));
    }

    /** The demand that lies in a zone in force, and is now unserved. It does not count as moved. */
    public double dropped() {
        return rounded(sum(zone -> zone.before().demand()
                - zone.parts().stream().mapToDouble(Handover.Part::demand).sum()));
    }

    private double sum(ToDoubleFunction<Handover> figure) {
        return handovers.stream().mapToDouble(figure).sum();
    }

    private double rounded(double amount) {
        return amount > ROUNDING * total ? amount : 0;
    }
}
