package org.allot.process.option;

import static org.allot.process.option.Command.DISTANCE;
import static org.allot.process.option.Command.FIT;
import static org.allot.process.option.Command.LOCATE;
import static org.allot.process.option.Command.QUANTIZE;
import static org.allot.process.option.Command.ZONES;
import static org.allot.process.option.Declaration.Trait.REQUIRED;
import static org.allot.process.option.Declaration.Trait.TABLE;
import static org.allot.process.option.Declare.option;

/** The inputs that the command line takes without a flag. */
public enum FileOption implements Option {
    DEMAND(option(Kind.RASTER, "Demand raster", "A raster of people, or any other demand, counted per pixel.")
            .at(0, "DEMAND")
            .being(REQUIRED)
            .but(
                    FIT,
                    it -> it.labelled("DENSITY")
                            .worded(
                                    "Density raster",
                                    "A raster of what the points may follow, such as people per pixel."))
            .but(QUANTIZE, it -> it.labelled("RASTER"))
            .but(DISTANCE, it -> it.labelled("RASTER"))),
    DEMAND_FEATURES(option(
                    Kind.FEATURES,
                    "Or demand as polygons or points",
                    "Or a layer of polygons or points, such as census areas or addresses.")
            .at(0, "DEMAND")
            .holding(Shape.POINTS, Shape.POLYGONS)),
    SITES(option(
                    Kind.FEATURES,
                    "Sites",
                    "The schools, clinics or depots: points, outlines, or a table with coordinates.")
            .at(1, "SITES")
            .holding(Shape.POINTS)
            .being(TABLE)
            .of(ZONES, LOCATE, FIT, DISTANCE)
            .but(ZONES, it -> it.being(REQUIRED))
            .but(
                    LOCATE,
                    it -> it.worded(
                            "Existing sites",
                            "The sites that exist, if any: points, outlines, or a table with coordinates."))
            .but(
                    FIT,
                    it -> it.being(REQUIRED)
                            .labelled("SAMPLE")
                            .worded("Sample", "The points to test, as a layer or a table with coordinates."))
            .but(
                    DISTANCE,
                    it -> it.being(REQUIRED)
                            .labelled("POINTS")
                            .worded("Points", "The points to measure to, as a layer or a table with coordinates."))),
    OTHER(option(Kind.RASTER, "Or a second raster", "Or a second raster, in any CRS and on any grid.")
            .at(1, "RASTER")
            .of(DISTANCE));

    @SuppressWarnings("ImmutableEnumChecker")
    private final Declaration declaration;

    FileOption(Declare declare) {
        declaration = declare.done();
    }

    @Override
    public Declaration declaration() {
        return declaration;
    }
}
