package org.allot.process.option;

import static org.allot.process.option.Declaration.Trait.COMMON;
import static org.allot.process.option.Declaration.Trait.LEADING;
import static org.allot.process.option.Declaration.Trait.NUMERIC;
import static org.allot.process.option.Declare.crsOf;
import static org.allot.process.option.Declare.layerOf;
import static org.allot.process.option.Declare.option;

/** What the demand is, and how to read it and its study area. */
public enum DemandOption implements Option {
    AREA(option(
                    Kind.FEATURES,
                    "Study area",
                    "Polygons of the study area. Only demand inside counts, and what is drawn is cut to it.")
            .holding(Shape.POLYGONS)
            .being(COMMON)),
    AREA_FROM_DEMAND(
            option(
                    Kind.SWITCH,
                    "Cut to where the demand has data",
                    "Cuts what is drawn to the raster's valid pixels, or to the demand's polygons, so that it stays out of the sea. On the command line, this is also written as the study area 'demand'.")),
    DEMAND_SCALE(option(
                    Kind.FACTOR,
                    "Demand factor",
                    "Multiplies the demand, such as 0.08 or 8% if that share of residents needs a place.")
            .allowing(scale -> scale > 0, "a number above 0, such as 0.4 or 40%")
            .byDefault("1")
            .labelled("F")
            .but(Command.ZONES, it -> it.being(LEADING))
            .but(Command.LOCATE, it -> it.being(LEADING))),
    DENSITY(option(
            Kind.SWITCH,
            "Values are densities per km\u00b2",
            "Pixels or polygons hold values per square kilometre, not counts.")),
    DEMAND_FIELD(option(
                    Kind.FIELD,
                    "Demand field",
                    "Where the demand is a layer: the count in each polygon or point. Without it, each point counts as 1.")
            .about(FileOption.DEMAND_FEATURES)
            .being(NUMERIC, COMMON)),
    CELL_SIZE(
            option(
                    Kind.DISTANCE,
                    "Cell size",
                    "Where the demand is a layer: the cells it is spread onto, such as 100m. Without it, the size is chosen from the data.")),
    GRID(option(
                    Kind.CHOICE,
                    "Points as grid cells",
                    "Where the demand is points: whether they are the centres or the lower left corners of a grid's cells, or none of a grid. With auto, the IDs, columns and positions decide.")
            .choice("auto", "Decide from IDs, columns and positions")
            .choice("centres", "Centres of cells")
            .choice("corners", "Lower left corners of cells")
            .choice("none", "No grid: each point is a place")
            .about(FileOption.DEMAND_FEATURES)),
    BAND(option(
                    Kind.BAND,
                    "Band",
                    "The raster's band, counted from 1, or several to add up, such as 1,2,3 or 2-5. Without it the first is read, with a warning if there are more.")
            .about(FileOption.DEMAND)),
    DEMAND_LAYER(layerOf(FileOption.DEMAND_FEATURES, "the demand")),
    DEMAND_CRS(crsOf("the demand", FileOption.DEMAND, FileOption.DEMAND_FEATURES)),
    AREA_LAYER(layerOf(AREA, "the study area")),
    AREA_CRS(crsOf("the study area", AREA));

    @SuppressWarnings("ImmutableEnumChecker")
    private final Declaration declaration;

    DemandOption(Declare declare) {
        declaration = declare.done();
    }

    /** Whether this option is the study area, given as the word "demand" in place of a file. */
    public static boolean namesTheDemand(Option option, Options options) {
        return option == AREA && options.word(AREA).equals("demand");
    }

    /** What all demand is multiplied by. */
    public static double scale(Options options) {
        return options.number(DEMAND_SCALE).orElseThrow();
    }

    @Override
    public Declaration declaration() {
        return declaration;
    }
}
