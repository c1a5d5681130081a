package org.allot;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/** The same problem on points within the pixels, solved by the simplex method with none of the solver's code. */
final class LinearProgramme {
    private static final int POINTS_ACROSS = 3;

    private LinearProgramme() {}

    /** The least travel, plus {@code penalty} for each unit left unserved, with loads between the bounds. */
    static double leastCost(DemandGrid grid, List<Site> sites, double[] low, double[] high, double penalty) {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        List<Expression> loads = new ArrayList<>();
        for (int j = 0; j < sites.size(); j++) {
            loads.add(model.addExpression().lower(low[j]).upper(high[j]));
        }
        for (int row = 0; row < grid.height() * POINTS_ACROSS; row++) {
            for (int column = 0; column < grid.width() * POINTS_ACROSS; column++) {
                double count = grid.row(row / POINTS_ACROSS)[column / POINTS_ACROSS];
                Coordinate at = new Coordinate((column + 0.5) / POINTS_ACROSS, (row + 0.5) / POINTS_ACROSS);
                grid.pixelToMap().transform(at, at);
                Expression sent = model.addExpression().upper(count / POINTS_ACROSS / POINTS_ACROSS);
                for (int j = 0; j < sites.size(); j++) {
                    double distance = Math.hypot(
                            at.x - sites.get(j).x(), at.y - sites.get(j).y());
                    Variable flow = model.addVariable().lower(0).weight(distance - penalty);
                    sent.set(flow, 1);
                    loads.get(j).set(flow, 1);
                }
            }
        }
        Optimisation.Result result = model.minimise();
        if (!result.getState().isOptimal()) {
            throw new IllegalStateException(result.getState().toString());
        }
        return result.getValue() + penalty * grid.total();
    }
}
