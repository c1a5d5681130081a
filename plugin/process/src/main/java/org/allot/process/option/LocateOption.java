package org.allot.process.option;

import static org.allot.process.option.Command.LOCATE;
import static org.allot.process.option.Declaration.Trait.COMMON;
import static org.allot.process.option.Declaration.Trait.LEADING;
import static org.allot.process.option.Declaration.Trait.NUMERIC;
import static org.allot.process.option.Declaration.Trait.TABLE;
import static org.allot.process.option.Declare.crsOf;
import static org.allot.process.option.Declare.layerOf;
import static org.allot.process.option.Declare.option;

/** The search for sites to open and to close. */
public enum LocateOption implements Option {
    NEW(option(Kind.WHOLE, "Number of new sites", "How many new sites to add, from 1 up.")
            .of(LOCATE)
            .being(LEADING)),
    UNTIL(option(
                    Kind.SHARE,
                    "Add sites until this share is served",
                    "In place of --new: as few new sites as can be found that serve this share of the demand, such as 90%.")
            .allowing(share -> share > 0 && share <= 1, "a percentage above 0% and up to 100%, such as 90%")
            .of(LOCATE)
            .being(LEADING)),
    CLOSE(option(
                    Kind.WHOLE,
                    "Number of sites to close",
                    "How many existing sites to close, alone or with --new or --until. They keep their rows, with closed = 1.")
            .of(LOCATE)
            .being(LEADING)),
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
                    "Points or outlines of the only plots that new sites may take, each at most once. A new site keeps its plot's attributes.")
            .holding(Shape.POINTS, Shape.POLYGONS)
            .of(LOCATE)
            .being(TABLE, COMMON)),
    CANDIDATES_CAPACITY(option(
                    Kind.FIELD,
                    "Capacity field of the candidates",
                    "The capacity that a new site would have on each plot. --new-capacity then stands for empty values.")
            .about(CANDIDATES)
            .being(NUMERIC)),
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
