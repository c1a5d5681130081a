package org.allot.process.internal.questions;

import java.util.List;
import org.allot.Tally;
import org.allot.Zoning;
import org.allot.process.data.Inputs;
import org.allot.process.data.OutputLayer;
import org.allot.process.internal.demand.AreaLayer;
import org.allot.process.internal.demand.LocatedDemand;
import org.allot.process.internal.layer.InputLayer;
import org.allot.process.internal.run.Run;
import org.allot.process.internal.zones.PolygonLayer;
import org.allot.process.internal.zones.Summary;
import org.allot.process.option.QuestionOption;
import org.allot.process.text.Words;
import org.locationtech.jts.geom.MultiPolygon;

/** The polygons by which figures are wanted, and the layer "by_district". */
final class Districts {
    /** Less than this share of the demand is lost between borders that should meet. */
    private static final double NOTEWORTHY = 1e-4;

    private final InputLayer layer;
    private final List<AreaLayer.Outlined> rows;
    private final LocatedDemand demand;
    private final Run run;

    Districts(Inputs inputs, LocatedDemand demand, Run run) {
        this.demand = demand;
        this.run = run;
        layer = InputLayer.read("districts", inputs.requiredFeatures(QuestionOption.DISTRICTS), count -> {}, run);
        rows = AreaLayer.rows(layer, QuestionOption.DISTRICTS, QuestionOption.DISTRICTS_CRS, demand, run);
    }

    List<MultiPolygon> shapes() {
        return rows.stream().map(AreaLayer.Outlined::polygons).toList();
    }

    void reply(List<Tally> tallies, int limits, Zoning zoning, Replies replies) {
        double counted = tallies.stream().mapToDouble(Tally::demand).sum();
        if (Math.abs(counted - zoning.demand()) > NOTEWORTHY * zoning.demand()) {
            run.warn("The districts hold a demand of " + Words.number(counted) + " in all, of "
                    + Words.number(zoning.demand())
                    + (counted < zoning.demand() ? ": the rest lies in none of them." : ": some of them overlap."));
        }
        OutputLayer output = new PolygonLayer("by_district", demand, shapes(), columns -> {
            columns.add("demand", Double.class, i -> tallies.get(i).demand())
                    .add("served", Double.class, i -> tallies.get(i).served())
                    .add("unserved", Double.class, i -> tallies.get(i).unserved())
                    .add(
                            "mean_cost",
                            Double.class,
                            i -> Summary.orNull(tallies.get(i).meanCost()));
            Questions.addWithin(columns, tallies, limits);
            columns.copyAll(layer, rows.stream().map(AreaLayer.Outlined::row).toList(), "district_");
        });
        replies.outputs.add(outcome -> outcome.with(QuestionOption.BY_DISTRICT, output));
    }
}
