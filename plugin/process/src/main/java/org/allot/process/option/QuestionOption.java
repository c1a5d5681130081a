package org.allot.process.option;

import static org.allot.process.option.Command.LOCATE;
import static org.allot.process.option.Command.ZONES;
import static org.allot.process.option.Declare.crsOf;
import static org.allot.process.option.Declare.layerOf;
import static org.allot.process.option.Declare.option;

/** A planner's further questions about the zones. */
public enum QuestionOption implements Option {
    WITHIN(option(
                    Kind.TEXT,
                    "Count the demand within",
                    "Counts those who travel no more than each of these, such as 500m,1km or 15min,30min.")
            .labelled("COSTS")
            .of(ZONES, LOCATE)),
    DISTRICTS(option(Kind.FEATURES, "Districts", "Polygons for which to count demand, the unserved and their travel.")
            .holding(Shape.POLYGONS)
            .of(ZONES, LOCATE)),
    BY_DISTRICT(option(
                    Kind.LAYER_OUTPUT,
                    "Figures by district",
                    "The districts with their figures, and then their own attributes.")
            .holding(Shape.POLYGONS)
            .about(DISTRICTS)),
    CURRENT(option(
                    Kind.FEATURES,
                    "Zones in force",
                    "The official zones, or an earlier run. Counts who would have to change site.")
            .holding(Shape.POLYGONS)
            .of(ZONES, LOCATE)),
    CURRENT_ID(option(
                    Kind.FIELD,
                    "Site field of the zones in force",
                    "The field of the zones in force that names their site, as --id does.")
            .byDefault("site_id")
            .about(CURRENT)),
    CHANGES(option(Kind.LAYER_OUTPUT, "Changes", "The areas that change hands, with from_id, to_id and demand.")
            .holding(Shape.POLYGONS)
            .about(CURRENT)),
    DISTRICTS_LAYER(layerOf(DISTRICTS, "the districts")),
    DISTRICTS_CRS(crsOf("the districts", DISTRICTS)),
    CURRENT_LAYER(layerOf(CURRENT, "the zones in force")),
    CURRENT_CRS(crsOf("the zones in force", CURRENT));

    @SuppressWarnings("ImmutableEnumChecker")
    private final Declaration declaration;

    QuestionOption(Declare declare) {
        declaration = declare.done();
    }

    @Override
    public Declaration declaration() {
        return declaration;
    }
}
