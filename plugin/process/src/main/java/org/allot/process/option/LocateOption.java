package org.allot.process.option;

import static org.allot.process.option.Command.LOCATE;
import static org.allot.process.option.Declaration.Trait.COMMON;
import static org.allot.process.option.Declaration.Trait.LEADING;
import static org.allot.process.option.Declaration.Trait.REQUIRED;
import static org.allot.process.option.Declaration.Trait.TABLE;
import static org.allot.process.option.Declare.crsOf;
import static org.allot.process.option.Declare.layerOf;
import static org.allot.process.option.Declare.option;

/** The search for new sites. */
public enum LocateOption implements Option {
    NEW(option(Kind.WHOLE, "Number of new sites", "How many new sites to add, from 1 up.")
            .of(LOCATE)
            .being(REQUIRED, LEADING)
            .suggesting("1")),
    NEW_CAPACITY(option(
                    Kind.NUMBER,
                    "Capacity of each new site",
                    "The capacity of each new site. Without it, the median of the open existing sites, or 1 if there are none.")
            .allowing(capacity -> capacity > 0, "a number above 0")
            .labelled("C")
            .of(LOCATE)
            .being(COMMON)),
    CANDIDATES(option(
                    Kind.FEATURES,
                    "Candidates",
                    "Points or outlines of the only plots that new sites may take, each at most once.")
            .holding(Shape.POINTS, Shape.POLYGONS)
            .of(LOCATE)
            .being(TABLE, COMMON)),
    CANDIDATES_LAYER(layerOf(CANDIDATES, "the candidates")),
    CANDIDATES_CRS(crsOf("the candidates", CANDIDATES)),
    SWAP_CANDIDATES(option(
                    Kind.SWITCH,
                    "Swap the candidates' x and y",
                    "The candidates' x and y are exchanged, as with latitude first.")
            .about(CANDIDATES)),
    STARTS(option(
                    Kind.WHOLE,
                    "Starting layouts",
                    "Starting layouts to search from, up to 1,000. More take longer, and may find a better layout.")
            .wholeFrom(1, 1000)
            .byDefault("4")
            .of(LOCATE));

    @SuppressWarnings("ImmutableEnumChecker")
    private final Declaration declaration;

    LocateOption(Declare declare) {
        declaration = declare.done();
    }

    @Override
    public Declaration declaration() {
        return declaration;
    }
}
