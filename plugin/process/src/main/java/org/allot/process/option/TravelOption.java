package org.allot.process.option;

import static org.allot.process.option.Command.LOCATE;
import static org.allot.process.option.Command.ZONES;
import static org.allot.process.option.Declaration.Trait.COMMON;
import static org.allot.process.option.Declare.crsOf;
import static org.allot.process.option.Declare.layerOf;
import static org.allot.process.option.Declare.option;

/** How people travel, if not in straight lines. */
public enum TravelOption implements Option {
    FRICTION(option(
                    Kind.RASTER,
                    "Friction raster",
                    "Travel in minutes over a raster of minutes per metre, as the Malaria Atlas Project publishes. NoData cannot be crossed.")
            .of(ZONES, LOCATE)),
    LAND_COVER(option(
                    Kind.RASTER,
                    "Land cover raster",
                    "Travel in minutes over a raster of classes, such as AccessMod's merged land cover. Needs --speeds.")
            .of(ZONES, LOCATE)),
    SPEEDS(option(
                    Kind.FEATURES,
                    "Speed table",
                    "A table with the columns class, speed (in km/h; 0 cannot be crossed) and mode, such as AccessMod's travel scenario.")
            .about(LAND_COVER)),
    ELEVATION(option(
                    Kind.RASTER,
                    "Elevation raster",
                    "Heights in metres. Slope changes the speed of the classes whose mode is WALKING.")
            .about(LAND_COVER)),
    ROADS(option(
                    Kind.FEATURES,
                    "Roads",
                    "Lines laid over the land cover, which may cross barriers. Needs --road-class.")
            .holding(Shape.LINES)
            .about(LAND_COVER)),
    ROAD_CLASS(option(Kind.FIELD, "Road class field", "Each road's class, or its label, in the table of speeds.")
            .about(ROADS)),
    BARRIERS(option(
                    Kind.FEATURES,
                    "Barriers",
                    "Lines or polygons that cannot be crossed, such as a river. Alone, they give the shortest ways round, in metres.")
            .holding(Shape.LINES, Shape.POLYGONS)
            .of(ZONES, LOCATE)),
    MAX_TIME(option(
                    Kind.DURATION,
                    "Maximum time",
                    "As --max-distance, where travel is in minutes. In min, h or s, such as 30min; a bare number is minutes.")
            .of(ZONES, LOCATE)
            .being(COMMON)),
    DIRECTION(option(
                    Kind.CHOICE,
                    "Direction",
                    "to-site, or from-site for deliveries and ambulances. It matters on slopes and one-way streets.")
            .choice("to-site", "To the site")
            .choice("from-site", "From the site")
            .of(ZONES, LOCATE)),
    NEIGHBOURS(option(Kind.CHOICE, "Neighbours", "The cells that a step over terrain may lead to: 16, or 8.")
            .choice("16", "16: with the knight's moves")
            .choice("8", "8")
            .labelled("N")
            .of(ZONES, LOCATE)),
    FRICTION_UNIT(option(Kind.CHOICE, "Friction unit", "What the friction raster holds: min/m, s/m or km/h.")
            .choice("min/m", "Minutes per metre")
            .choice("s/m", "Seconds per metre")
            .choice("km/h", "Kilometres per hour")
            .labelled("UNIT")
            .about(FRICTION)),
    TRAVEL_RASTER(option(
                    Kind.RASTER_OUTPUT,
                    "Travel raster",
                    "A raster of each cell's time or distance to its own site. Also for straight lines.")
            .of(ZONES, LOCATE)),
    TERRAIN_CRS(crsOf("the friction or land cover", FRICTION, LAND_COVER)),
    SPEEDS_LAYER(layerOf(SPEEDS, "the speeds")),
    ROADS_LAYER(layerOf(ROADS, "the roads")),
    ROADS_CRS(crsOf("the roads", ROADS)),
    BARRIERS_LAYER(layerOf(BARRIERS, "the barriers")),
    BARRIERS_CRS(crsOf("the barriers", BARRIERS));

    @SuppressWarnings("ImmutableEnumChecker")
    private final Declaration declaration;

    TravelOption(Declare declare) {
        declaration = declare.done();
    }

    @Override
    public Declaration declaration() {
        return declaration;
    }
}
