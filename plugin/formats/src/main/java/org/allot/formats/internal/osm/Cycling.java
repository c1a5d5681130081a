package org.allot.formats.internal.osm;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tags as a cyclist reads them, who pushes where only walking is meant. Speeds are in km/h. */
final class Cycling extends Profile {
    private static final double RIDING = 15;
    private static final double ROUGH = 12;
    private static final double PUSHING = 4;
    private static final double CARRYING = 2;

    private static final Set<String> BLOCKERS = Stream.concat(
                    Walking.WALLS.stream(), Stream.of("stile", "turnstile", "full-height_turnstile", "kissing_gate"))
            .collect(Collectors.toUnmodifiableSet());

    Cycling() {
        super(List.of("bicycle", "vehicle", "access"), BLOCKERS);
    }

    @Override
    double speed(OsmTags tags, boolean invited, boolean along) {
        double speed = switch (tags.highway()) {
            case "steps" -> CARRYING;
            case "footway", "pedestrian", "platform", "corridor", "elevator", "bridleway" -> invited ? ROUGH : PUSHING;
            case "path" -> tags.is("bicycle", "designated") ? RIDING : ROUGH;
            case "track" -> ROUGH;
            case "cycleway" -> RIDING;
            default -> invited || (Driving.isRoad(tags) && !tags.isMotorRoad()) ? RIDING : 0;
        };
        return tags.is("bicycle", "dismount") ? Math.min(speed, PUSHING) : speed;
    }

    @Override
    boolean mayGo(OsmTags tags, boolean along) {
        boolean contraflow = Stream.of("cycleway", "cycleway:both", "cycleway:left", "cycleway:right")
                .anyMatch(key -> tags.get(key).startsWith("opposite"));
        return contraflow || tags.vehiclesMayGo(along, "oneway:bicycle", "oneway");
    }
}
