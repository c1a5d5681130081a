package org.allot.internal.flow.graph;

/** The positions of numbered things, at about the same scale in both directions. */
public interface Located {
    double x(int index);

    double y(int index);

    static Located at(double[] x, double[] y) {
        return new Located() {
            @Override
            public double x(int index) {
                return x[index];
            }

            @Override
            public double y(int index) {
                return y[index];
            }
        };
    }
}
