package org.allot.internal.solver;

import edu.emory.mathcs.csparsej.tdouble.Dcs_common.Dcs;
import edu.emory.mathcs.csparsej.tdouble.Dcs_lsolve;
import edu.emory.mathcs.csparsej.tdouble.Dcs_ltsolve;
import edu.emory.mathcs.csparsej.tdouble.Dcs_schol;
import edu.emory.mathcs.csparsej.tdouble.Dcs_util;
import java.util.Arrays;

/** The dense equations of the sites between two {@link Block}s, once the sites on one side are eliminated. */
final class Seam {
    final double[][] lower;
    final double[] change;

    Seam(int size) {
        lower = new double[size][];
        Arrays.setAll(lower, row -> new double[row + 1]);
        change = new double[size];
    }

    /** Solves with both sides eliminated. Each side has counted the seam's own equations, so they are taken off once. */
    static double[] solve(Seam one, Seam other, Dcs own, double[] ownChange) {
        int size = ownChange.length;
        Dcs upper = Dcs_util.cs_spalloc(size, size, size * (size + 1) / 2, true, false);
        double[] step = new double[size];
        for (int j = 0, at = 0; j < size; j++) {
            for (int k = 0; k <= j; k++) {
                upper.i[at] = k;
                upper.x[at++] = one.lower[j][k] + other.lower[j][k];
            }
            upper.p[j + 1] = at;
            for (int p = own.p[j]; p < own.p[j + 1]; p++) {
                upper.x[upper.p[j] + own.i[p]] -= own.x[p];
            }
            upper.x[at - 1] = Math.max(upper.x[at - 1], Laplacian.RIDGE * own.x[own.p[j + 1] - 1]);
            step[j] = one.change[j] + other.change[j] - ownChange[j];
        }
        Dcs factor = Block.factorise(upper, Dcs_schol.cs_schol(0, upper));
        Dcs_lsolve.cs_lsolve(factor, step);
        Dcs_ltsolve.cs_ltsolve(factor, step);
        return step;
    }
}
