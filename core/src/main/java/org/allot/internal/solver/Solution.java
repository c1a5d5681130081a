package org.allot.internal.solver;

/** The best weights that the solver found, which may miss its aim, and the loads at them. */
public final class Solution {
    public final double[] weights;
    public final double[] loads;
    public final double misassigned;

    Solution(double[] weights, double[] loads, double misassigned) {
        this.weights = weights;
        this.loads = loads;
        this.misassigned = misassigned;
    }
}
