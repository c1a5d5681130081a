package org.allot.internal.solver;

import edu.emory.mathcs.csparsej.tdouble.Dcs_chol;
import edu.emory.mathcs.csparsej.tdouble.Dcs_common.Dcs;
import edu.emory.mathcs.csparsej.tdouble.Dcs_common.Dcsn;
import edu.emory.mathcs.csparsej.tdouble.Dcs_common.Dcss;
import edu.emory.mathcs.csparsej.tdouble.Dcs_ipvec;
import edu.emory.mathcs.csparsej.tdouble.Dcs_lsolve;
import edu.emory.mathcs.csparsej.tdouble.Dcs_ltsolve;
import edu.emory.mathcs.csparsej.tdouble.Dcs_pvec;
import edu.emory.mathcs.csparsej.tdouble.Dcs_schol;

/** Solves systems in a Laplacian exactly, by CSparse. Its links stay while their weights change. */
final class Equations {
    /** CSparse's number for the order of the approximate minimum degree. */
    private static final int MINIMUM_DEGREE = 1;

    private final Laplacian laplacian;
    private final Dcss pattern;

    Equations(Laplacian laplacian) {
        this.laplacian = laplacian;
        pattern = Dcs_schol.cs_schol(MINIMUM_DEGREE, laplacian.upperTriangle(new boolean[laplacian.size()]));
    }

    /** The step that changes the loads of the free sites as asked. Held sites stay, and must ask for no change. */
    double[] solve(double[] change, boolean[] held) {
        Dcs factor = factorise(laplacian.upperTriangle(held));
        double[] inOrder = new double[change.length];
        Dcs_ipvec.cs_ipvec(pattern.pinv, change, inOrder, change.length);
        Dcs_lsolve.cs_lsolve(factor, inOrder);
        Dcs_ltsolve.cs_ltsolve(factor, inOrder);
        double[] step = new double[change.length];
        Dcs_pvec.cs_pvec(pattern.pinv, inOrder, step, change.length);
        return step;
    }

    /** Where rounding has made the matrix indefinite its diagonal is raised, which only shortens the step. */
    private Dcs factorise(Dcs upper) {
        for (double ridge = 1e-13; ridge < 1e3; ridge *= 100) {
            Dcsn result = Dcs_chol.cs_chol(upper, pattern);
            if (result != null) {
                return result.L;
            }
            for (int column = 1; column <= upper.n; column++) {
                upper.x[upper.p[column] - 1] *= 1 + ridge;
            }
        }
        throw new IllegalStateException("The derivative of the loads is not positive.");
    }
}
