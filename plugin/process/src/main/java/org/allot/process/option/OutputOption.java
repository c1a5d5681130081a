package org.allot.process.option;

import static org.allot.process.option.Command.FIT;
import static org.allot.process.option.Command.LOCATE;
import static org.allot.process.option.Command.QUANTIZE;
import static org.allot.process.option.Command.ZONES;
import static org.allot.process.option.Declaration.Trait.COMMON;
import static org.allot.process.option.Declaration.Trait.INCIDENTAL;
import static org.allot.process.option.Declaration.Trait.LEADING;
import static org.allot.process.option.Declaration.Trait.LETTER;
import static org.allot.process.option.Declaration.Trait.REQUIRED;
import static org.allot.process.option.Declare.option;

/** What the commands give. A process gives its outputs in this order, and raw output is the first. */
public enum OutputOption implements Option {
    STYLE(option(Kind.CHOICE, "Colour zones by", "How the result is drawn when it is loaded.")
            .onlyIn(Host.QGIS)
            .of(ZONES, LOCATE, FIT, QUANTIZE)
            .being(COMMON)
            .but(
                    ZONES,
                    it -> it.choice("zones_by_site", "Site")
                            .choice("zones_by_distance", "Mean distance or time")
                            .choice("zones_by_load", "Load, of capacity")
                            .choice("zones_by_share", "Load, of share")
                            .choice("zones_by_saving", "Travel saved by one more unit of demand")
                            .choice("zones_by_pressure", "Demand if everyone went to the nearest"))
            .but(
                    LOCATE,
                    it -> it.choice("zones_by_new", "New or existing")
                            .choice("zones_by_site", "Site")
                            .choice("zones_by_distance", "Mean distance or time"))
            .but(
                    FIT,
                    it -> it.worded("Colour cells by", "How the cells are drawn when they are loaded.")
                            .choice("zones_by_elongation", "Elongation")
                            .choice("zones_by_distance", "Mean distance or time"))
            .but(
                    QUANTIZE,
                    it -> it.worded("Draw points by", "How the points are drawn when they are loaded.")
                            .choice("points_by_mass", "Mass"))),
    OUTPUT(option(Kind.LAYER_OUTPUT, "Zones", "One polygon for each site, with its demand, load and costs.")
            .holding(Shape.POLYGONS)
            .labelled("OUT")
            .inProcess("zones")
            .of(ZONES, LOCATE, FIT, QUANTIZE)
            .being(REQUIRED, LEADING, LETTER)
            .but(FIT, it -> it.worded("Cells", "One cell for each point, with its elongation and direction."))
            .but(
                    QUANTIZE,
                    it -> it.worded("Points", "The points, each with the mass that it stands for.")
                            .holding(Shape.POINTS)
                            .inProcess("points"))),
    NEW_SITES(option(Kind.LAYER_OUTPUT, "New sites", "The new sites as points, with their demand.")
            .holding(Shape.POINTS)
            .of(LOCATE)),
    DISTANCE(option(Kind.FIGURE_OUTPUT, "Distance", "The distance, in metres on the ground.")
            .of(Command.DISTANCE)),
    ERROR_BOUND(option(Kind.FIGURE_OUTPUT, "Error bound", "The most by which the true distance differs, in metres.")
            .of(Command.DISTANCE)),
    SUMMARY(option(Kind.SUMMARY_OUTPUT, "Summary", "The figures of the run and its warnings, as one JSON object.")),
    UNSERVED(option(
                    Kind.RASTER_OUTPUT,
                    "Unserved demand",
                    "A raster of the demand that is left unserved, on the input's grid.")
            .of(ZONES, LOCATE)),
    REPORT(option(Kind.PAGE_OUTPUT, "Report", "A map and figures, as one page that works offline.")
            .of(ZONES, LOCATE, FIT)
            .being(LEADING, INCIDENTAL));

    @SuppressWarnings("ImmutableEnumChecker")
    private final Declaration declaration;

    OutputOption(Declare declare) {
        declaration = declare.done();
    }

    @Override
    public Declaration declaration() {
        return declaration;
    }
}
