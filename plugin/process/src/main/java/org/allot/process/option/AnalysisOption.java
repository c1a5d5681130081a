package org.allot.process.option;

import static org.allot.process.option.Command.DISTANCE;
import static org.allot.process.option.Command.FIT;
import static org.allot.process.option.Command.QUANTIZE;
import static org.allot.process.option.Declaration.Trait.LEADING;
import static org.allot.process.option.Declaration.Trait.NUMERIC;
import static org.allot.process.option.Declaration.Trait.REQUIRED;
import static org.allot.process.option.Declare.crsOf;
import static org.allot.process.option.Declare.option;

/** What {@code fit}, {@code quantize} and {@code distance} take of their own. */
public enum AnalysisOption implements Option {
    SIMULATIONS(option(
                    Kind.WHOLE,
                    "Simulations",
                    "True samples to draw for the p-value, which cannot fall below 1 / (N + 1). Up to 100,000; 0 for none.")
            .wholeFrom(0, 100_000)
            .byDefault("199")
            .of(FIT)
            .being(LEADING)),
    MASS(option(Kind.FIELD, "Mass field", "The points' mass. Without it, all weigh the same.")
            .about(FileOption.SITES)
            .of(DISTANCE)
            .being(NUMERIC, LEADING)),
    DEFAULT_MASS(option(Kind.NUMBER, "Default mass", "The mass of the rows that have none.")
            .allowing(mass -> mass >= 0, "a number from 0 up")
            .labelled("M")
            .of(DISTANCE)),
    POINTS(option(
                    Kind.WHOLE,
                    "Points for the second raster",
                    "How many points stand for a second raster. Four times as many halve the error bound.")
            .byDefault("1000")
            .of(QUANTIZE, DISTANCE)
            .being(LEADING)
            .but(
                    QUANTIZE,
                    it -> it.worded("Number of points", "How many points stand for the raster, from 1 up.")
                            .byDefault(null)
                            .suggesting("100")
                            .being(REQUIRED))),
    OTHER_BAND(option(Kind.BAND, "Band of the second raster", "The second raster's band, counted from 1.")
            .about(FileOption.OTHER)),
    OTHER_CRS(crsOf("the second raster", FileOption.OTHER));

    @SuppressWarnings("ImmutableEnumChecker")
    private final Declaration declaration;

    AnalysisOption(Declare declare) {
        declaration = declare.done();
    }

    @Override
    public Declaration declaration() {
        return declaration;
    }
}
