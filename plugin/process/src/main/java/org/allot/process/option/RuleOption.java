package org.allot.process.option;

import static org.allot.process.option.Command.DISTANCE;
import static org.allot.process.option.Command.FIT;
import static org.allot.process.option.Command.LOCATE;
import static org.allot.process.option.Command.ZONES;
import static org.allot.process.option.Declaration.Trait.COMMON;
import static org.allot.process.option.Declaration.Trait.LEADING;
import static org.allot.process.option.Declaration.Trait.NUMERIC;
import static org.allot.process.option.Declare.option;

/** How much each site may take. */
public enum RuleOption implements Option {
    CAPACITY(option(
                    Kind.FIELD,
                    "Capacity field",
                    "The sites' capacity. Without it or --default-capacity, all sites get the same demand.")
            .about(FileOption.SITES)
            .of(ZONES, LOCATE)
            .being(NUMERIC, LEADING)
            .inProcess("capacityAttribute")),
    RULE(option(
                    Kind.CHOICE,
                    "Rule",
                    "share: all demand is divided in proportion to capacity. at-most: capacity is a ceiling, in the demand's unit; where it is short, the demand that is cheapest to serve is served. nearest: everyone goes to the nearest site, and loads are only shown.")
            .choice("share", "Share: divide all demand in proportion to capacity")
            .choice("at-most", "At most: capacity is a ceiling")
            .choice("nearest", "Nearest: everyone goes to the nearest site")
            .labelled("RULE")
            .of(ZONES, LOCATE)
            .being(LEADING)),
    SLACK(option(Kind.SHARE, "Slack", "With share: how far a load may differ from its share, such as 10% or 0.1.")
            .of(ZONES, LOCATE)
            .but(ZONES, it -> it.being(COMMON))),
    MIN_CAPACITY(option(
                    Kind.FIELD,
                    "Minimum load field",
                    "With at-most: the least load of each site, as a field or as one number for all. Not with --max-distance.")
            .about(FileOption.SITES)
            .of(ZONES, LOCATE)
            .being(NUMERIC)),
    MAX_DISTANCE(option(
                    Kind.DISTANCE,
                    "Maximum distance",
                    "With at-most or nearest: nobody travels farther. In m, km, mi or ft, such as 2km; a bare number is metres.")
            .of(ZONES, LOCATE)
            .being(COMMON)),
    SERVE_MOST(option(
                    Kind.SWITCH,
                    "Serve as many as possible",
                    "With at-most and a limit on travel: serves as many as possible, and only then shortens their trips.")
            .of(ZONES)),
    WHOLE_UNITS(option(
                    Kind.SWITCH,
                    "Keep tracts or addresses whole",
                    "Where the demand is a layer: none of its polygons or points is split between sites.")
            .of(ZONES)),
    UNITS(option(Kind.LAYER_OUTPUT, "Units", "The demand's tracts or addresses, each with its site_id and cost.")
            .holding(Shape.POINTS, Shape.POLYGONS)
            .about(WHOLE_UNITS)),
    DEFAULT_CAPACITY(option(Kind.NUMBER, "Default capacity", "The capacity of the rows that have none.")
            .allowing(capacity -> capacity >= 0, "a number from 0 up")
            .labelled("C")
            .of(ZONES, LOCATE)),
    TOLERANCE(option(Kind.NUMBER, "Tolerance", "The largest share of demand that may be misassigned.")
            .allowing(share -> share > 0 && share < 1, "a share above 0 and below 1, such as 1e-6")
            .byDefault("1e-6")
            .labelled("T")
            .of(ZONES, LOCATE, FIT, DISTANCE));

    @SuppressWarnings("ImmutableEnumChecker")
    private final Declaration declaration;

    RuleOption(Declare declare) {
        declaration = declare.done();
    }

    @Override
    public Declaration declaration() {
        return declaration;
    }
}
