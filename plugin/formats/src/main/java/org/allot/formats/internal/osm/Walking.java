package org.allot.formats.internal.osm;

import java.util.List;
import java.util.Set;

/** Tags as a walker reads them. */
final class Walking extends Profile {
    static final Set<String> WALLS = Set.of("wall", "fence", "retaining_wall", "hedge");

    private static final double KMH = 5;

    private static final Set<String> PATHS = Set.of(
            "footway", "pedestrian", "path", "steps", "cycleway", "bridleway", "corridor", "platform", "elevator");

    private static final List<String> SIDEWALKS =
            List.of("sidewalk", "sidewalk:both", "sidewalk:left", "sidewalk:right");

    Walking() {
        super(List.of("foot", "access"), WALLS);
    }

    @Override
    double speed(OsmTags tags, boolean invited, boolean along) {
        boolean open = tags.isMotorRoad()
                ? SIDEWALKS.stream().anyMatch(key -> tags.is(key, "both", "left", "right", "yes"))
                : PATHS.contains(tags.highway()) || Driving.isRoad(tags);
        return open || invited ? KMH : 0;
    }

    @Override
    boolean mayGo(OsmTags tags, boolean along) {
        return tags.allows("oneway:foot", along);
    }
}
