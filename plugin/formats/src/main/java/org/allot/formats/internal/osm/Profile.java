package org.allot.formats.internal.osm;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.allot.formats.internal.osm.OsmTags.Access;
import org.allot.process.data.StreetExtract.Mode;

/** How one mode reads tags. What all modes share is here; the manual has the whole table. */
abstract class Profile {
    /** In km/h, for a ferry that does not say how long it takes. */
    private static final double FERRY = 6;

    private static final Set<String> NO_STREET =
            Set.of("construction", "proposed", "planned", "abandoned", "disused", "razed", "no", "raceway");

    private final List<String> accessKeys;
    private final Set<String> blockers;

    /**
     * @param accessKeys the most specific first
     * @param blockers the barriers that block unless their node is tagged open
     */
    Profile(List<String> accessKeys, Set<String> blockers) {
        this.accessKeys = accessKeys;
        this.blockers = blockers;
    }

    static Profile of(Mode mode) {
        return switch (mode) {
            case WALK -> new Walking();
            case BIKE -> new Cycling();
            case CAR -> new Driving();
        };
    }

    /** In km/h, or 0, on a way that no access tag closes; {@code invited} if the mode's own key opens it. */
    abstract double speed(OsmTags tags, boolean invited, boolean along);

    /** Whether one-way rules let the mode go this way. */
    abstract boolean mayGo(OsmTags tags, boolean along);

    /** For a ferry without an access tag for the mode. */
    boolean isCarriedBy(OsmTags ferry) {
        return true;
    }

    /** Takes a speed in place of the mode's, and the way's length in metres, which is NaN if it is cut. */
    final Passage passage(Map<String, String> way, OptionalDouble speed, DoubleSupplier metres) {
        OsmTags tags = new OsmTags(way);
        boolean ferry = tags.is("route", "ferry");
        if ((!ferry && tags.highway().isEmpty()) || NO_STREET.contains(tags.highway())) {
            return Passage.CLOSED;
        }
        Access access = tags.access(accessKeys);
        if (access == Access.CLOSED || (ferry && access != Access.INVITED && !isCarriedBy(tags))) {
            return Passage.CLOSED;
        }
        double[] speeds = new double[2];
        for (int i = 0; i < 2; i++) {
            if (mayGo(tags, i == 0)) {
                double own = ferry ? ferrySpeed(tags, metres) : speed(tags, access == Access.INVITED, i == 0);
                speeds[i] = ferry || own == 0 ? own : speed.orElse(own);
            }
        }
        boolean fenced = ferry || tags.isMotorRoad() || tags.isSet("bridge") || tags.isSet("tunnel");
        return new Passage(speeds[0], speeds[1], !fenced);
    }

    final boolean isBlockedBy(Map<String, String> node) {
        if (!node.containsKey("barrier")) {
            return false;
        }
        OsmTags tags = new OsmTags(node);
        return switch (tags.access(accessKeys)) {
            case CLOSED -> true;
            case INVITED -> false;
            case OPEN -> tags.is("locked", "yes");
            case UNSAID -> tags.is("locked", "yes") || blockers.contains(tags.get("barrier"));
        };
    }

    private static double ferrySpeed(OsmTags tags, DoubleSupplier metres) {
        double kmh = 0.06 * metres.getAsDouble() / tags.minutes("duration");
        return kmh > 0 && Double.isFinite(kmh) ? kmh : FERRY;
    }
}
