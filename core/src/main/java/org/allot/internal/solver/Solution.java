package org.allot.internal.solver;

/** The best weights that the solver found, which may miss its aim, and the loads at them. */
public final class Solution {
    public final Weights exact;
    /** The same, rounded. */
    public final double[] weights;

    public final double[] loads;
    public final double misassigned;

    Solution(Weights exact, double[] loads, double misassigned) {
        this.exact = exact;
        this.weights = exact.toArray();
        this.loads = loads;
        this.misassigned = misassigned;
    }
}
