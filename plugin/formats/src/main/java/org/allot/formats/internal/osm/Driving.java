package org.allot.formats.internal.osm;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tags as a driver reads them. Speeds are in km/h. */
final class Driving extends Profile {
    private static final Map<String, Integer> SPEEDS = Map.ofEntries(
            entry("motorway", 100),
            entry("motorway_link", 55),
            entry("trunk", 80),
            entry("trunk_link", 50),
            entry("primary", 65),
            entry("primary_link", 40),
            entry("secondary", 55),
            entry("secondary_link", 35),
            entry("tertiary", 40),
            entry("tertiary_link", 30),
            entry("unclassified", 30),
            entry("residential", 25),
            entry("road", 20),
            entry("service", 15),
            entry("track", 15),
            entry("living_street", 10));

    /** On a way that is no road, but is tagged open to cars. */
    private static final int CRAWLING = 10;

    /** Junctions and traffic keep the mean speed at this share of the limit. */
    private static final double OF_LIMIT = 0.8;

    /** A lower limit is a slip. */
    private static final double LOWEST_LIMIT = 5;

    private static final double UNPAVED = 30;

    private static final Set<String> LOOSE = Set.of(
            "unpaved",
            "compacted",
            "gravel",
            "fine_gravel",
            "pebblestone",
            "dirt",
            "earth",
            "ground",
            "grass",
            "sand",
            "mud",
            "cobblestone");

    private static final Set<String> BLOCKERS = Set.of(
            "wall",
            "fence",
            "retaining_wall",
            "hedge",
            "stile",
            "turnstile",
            "full-height_turnstile",
            "kissing_gate",
            "bollard",
            "block",
            "planter",
            "chain",
            "log",
            "debris",
            "cycle_barrier",
            "motorcycle_barrier",
            "bus_trap",
            "sump_buster",
            "jersey_barrier");

    Driving() {
        super(List.of("motorcar", "motor_vehicle", "vehicle", "access"), BLOCKERS);
    }

    static boolean isRoad(OsmTags tags) {
        return SPEEDS.containsKey(tags.highway());
    }

    @Override
    double speed(OsmTags tags, boolean invited, boolean along) {
        if (tags.is("area", "yes")
                || tags.is("service", "emergency_access")
                || tags.is("highway", "steps")
                || tags.is("smoothness", "impassable")) {
            return 0;
        }
        if (!isRoad(tags)) {
            return invited ? CRAWLING : 0;
        }
        double limit = tags.limit(along);
        double speed = limit >= LOWEST_LIMIT ? OF_LIMIT * limit : SPEEDS.getOrDefault(tags.highway(), CRAWLING);
        return LOOSE.contains(tags.get("surface")) ? Math.min(speed, UNPAVED) : speed;
    }

    @Override
    boolean mayGo(OsmTags tags, boolean along) {
        return tags.vehiclesMayGo(along, "oneway:motorcar", "oneway:motor_vehicle", "oneway");
    }

    @Override
    boolean isCarriedBy(OsmTags ferry) {
        return !ferry.isSet("foot") && !ferry.isSet("bicycle");
    }
}
