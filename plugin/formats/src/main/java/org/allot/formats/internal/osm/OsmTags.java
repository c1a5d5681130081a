package org.allot.formats.internal.osm;

import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The tags of a node or way, and what their values mean whatever the mode. */
record OsmTags(Map<String, String> all) {
    private static final Set<String> OPENING =
            Set.of("yes", "designated", "permissive", "official", "destination", "customers", "dismount");
    private static final Set<String> CLOSING = Set.of(
            "no",
            "private",
            "permit",
            "delivery",
            "agricultural",
            "forestry",
            "emergency",
            "military",
            "restricted",
            "psv",
            "bus",
            "use_sidepath");

    private static final Pattern SPEED =
            Pattern.compile("(?:\\w\\w:zone:?)?(\\d{1,3}(?:\\.\\d+)?) ?(km/h|kmh|kph|mph|knots)?(;.*)?");
    private static final Map<String, Double> KMH = Map.of("mph", 1.609344, "knots", 1.852);
    private static final Map<String, Double> NAMED_LIMITS =
            Map.of("walk", 7.0, "living_street", 7.0, "urban", 50.0, "rural", 90.0, "motorway", 130.0, "none", 130.0);
    private static final Pattern CLOCK = Pattern.compile("(?:(\\d{1,3}):)?(\\d{1,4}(?:\\.\\d+)?)(?::(\\d\\d))?");

    /** What the most specific access key says. */
    enum Access {
        CLOSED,
        UNSAID,
        /** By {@code access}, which does not make a footway a road. */
        OPEN,
        /** By a key for the mode. */
        INVITED
    }

    /** Empty if there is no such tag. */
    String get(String key) {
        return all.getOrDefault(key, "");
    }

    boolean is(String key, String... values) {
        return List.of(values).contains(get(key));
    }

    boolean isSet(String key) {
        return !is(key, "", "no", "false", "0");
    }

    /** The class of way, in which platforms and piers count as footways. */
    String highway() {
        boolean footway = is("railway", "platform") || is("man_made", "pier");
        return all.getOrDefault("highway", footway ? "footway" : "");
    }

    boolean isMotorRoad() {
        return is("highway", "motorway", "motorway_link") || is("motorroad", "yes");
    }

    /** Of several values, one that opens is enough. Values that are not known leave it to the next key. */
    Access access(List<String> keys) {
        for (String key : keys) {
            if (all.containsKey(key)) {
                List<String> values = List.of(get(key).split(" *; *", -1));
                if (values.stream().anyMatch(OPENING::contains)) {
                    return key.equals("access") ? Access.OPEN : Access.INVITED;
                }
                if (values.stream().anyMatch(CLOSING::contains)) {
                    return Access.CLOSED;
                }
            }
        }
        return Access.UNSAID;
    }

    /** Whether the first of these keys that is there lets vehicles go this way; without any, the kind of way decides. */
    boolean vehiclesMayGo(boolean along, String... keys) {
        for (String key : keys) {
            if (all.containsKey(key)) {
                return allows(key, along);
            }
        }
        return along || !(is("junction", "roundabout", "circular") || is("highway", "motorway"));
    }

    /** Reads a key such as {@code oneway}. A reversible way cannot be counted on in either direction. */
    boolean allows(String key, boolean along) {
        return switch (get(key)) {
            case "yes", "true", "1" -> along;
            case "-1", "reverse" -> !along;
            case "reversible" -> false;
            default -> true;
        };
    }

    /** In km/h; NaN if there is none that can be read. */
    double limit(boolean along) {
        String limit = all.getOrDefault(along ? "maxspeed:forward" : "maxspeed:backward", get("maxspeed"));
        Matcher number = SPEED.matcher(limit);
        if (number.matches()) {
            String unit = number.group(2);
            return Double.parseDouble(number.group(1)) * (unit == null ? 1 : KMH.getOrDefault(unit, 1.0));
        }
        return NAMED_LIMITS.getOrDefault(limit.substring(limit.indexOf(':') + 1), Double.NaN);
    }

    /** Reads "20", "0:20", "0:20:00" or "PT20M"; NaN for anything else. */
    double minutes(String key) {
        Matcher clock = CLOCK.matcher(get(key));
        if (clock.matches()) {
            return (clock.group(1) == null ? 0 : 60 * Double.parseDouble(clock.group(1)))
                    + Double.parseDouble(clock.group(2))
                    + (clock.group(3) == null ? 0 : Double.parseDouble(clock.group(3)) / 60);
        }
        try {
            return Duration.parse(get(key)).toSeconds() / 60.0;
        } catch (DateTimeParseException e) {
            return Double.NaN;
        }
    }
}
