package org.allot.internal.solver;

import java.util.function.IntPredicate;

/**
 * How demand responds to weights: each unit goes to the site with the least cost minus weight. Demand is scaled to a
 * total of 1.
 *
 * <p>The <em>gap</em> from one site to another is the cost between them minus the other's lead in weight. A site whose
 * gap closed would lose even its own doorstep, so all gaps stay positive.
 */
public interface LoadModel {
    Loads loads(Weights weights);

    /**
     * Raises the entries of a step as little as it takes for every gap to keep a share of what it is.
     *
     * @param suspects the sites whose gaps may not do so yet
     */
    void keepGaps(Weights weights, double[] step, double kept, IntPredicate suspects);
}
