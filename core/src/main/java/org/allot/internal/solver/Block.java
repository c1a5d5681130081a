package org.allot.internal.solver;

import edu.emory.mathcs.csparsej.tdouble.Dcs_amd;
import edu.emory.mathcs.csparsej.tdouble.Dcs_chol;
import edu.emory.mathcs.csparsej.tdouble.Dcs_common.Dcs;
import edu.emory.mathcs.csparsej.tdouble.Dcs_common.Dcsn;
import edu.emory.mathcs.csparsej.tdouble.Dcs_common.Dcss;
import edu.emory.mathcs.csparsej.tdouble.Dcs_lsolve;
import edu.emory.mathcs.csparsej.tdouble.Dcs_ltsolve;
import edu.emory.mathcs.csparsej.tdouble.Dcs_schol;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The equations of some sites, factored by CSparse with the sites of a seam last. The last corner of the factor then says
 * all that these sites mean to the seam, so blocks on both sides of it can be solved apart.
 */
final class Block {
    private final Laplacian laplacian;
    /** The sites in the order of elimination. */
    private final int[] sites;
    /** Where the seam begins among them. */
    private final int seam;

    private final Dcss pattern;
    private Dcs factor = new Dcs();
    private double[] halfSolved = new double[0];

    Block(Laplacian laplacian, int[] inner, int[] seamSites) {
        this.laplacian = laplacian;
        seam = inner.length;
        sites = IntStream.concat(Arrays.stream(inner), Arrays.stream(seamSites)).toArray();
        boolean[] none = new boolean[laplacian.size()];
        int[] order = Dcs_amd.cs_amd(1, laplacian.upperTriangle(sites, none));
        for (int i = 0, at = 0; i < sites.length; i++) {
            if (order[i] < seam) {
                sites[at++] = inner[order[i]];
            }
        }
        pattern = Dcs_schol.cs_schol(0, laplacian.upperTriangle(sites, none));
    }

    /** Eliminates the inner sites, and returns what that leaves of the equations of the seam. */
    Seam reduce(double[] change, boolean[] held) {
        factor = factorise(laplacian.upperTriangle(sites, held), pattern);
        halfSolved = new double[sites.length];
        for (int i = 0; i < sites.length; i++) {
            halfSolved[i] = change[sites[i]];
        }
        Dcs_lsolve.cs_lsolve(factor, halfSolved);
        Seam left = new Seam(sites.length - seam);
        for (int column = seam; column < sites.length; column++) {
            for (int p = factor.p[column]; p < factor.p[column + 1]; p++) {
                double[] row = left.lower[factor.i[p] - seam];
                left.change[factor.i[p] - seam] += factor.x[p] * halfSolved[column];
                for (int q = factor.p[column]; q <= p; q++) {
                    row[factor.i[q] - seam] += factor.x[p] * factor.x[q];
                }
            }
        }
        return left;
    }

    /** Fills in the step of the inner sites, given that of the seam. */
    void complete(double[] seamStep, double[] step) {
        for (int column = seam; column < sites.length; column++) {
            halfSolved[column] = 0;
            for (int p = factor.p[column]; p < factor.p[column + 1]; p++) {
                halfSolved[column] += factor.x[p] * seamStep[factor.i[p] - seam];
            }
        }
        Dcs_ltsolve.cs_ltsolve(factor, halfSolved);
        for (int i = 0; i < seam; i++) {
            step[sites[i]] = halfSolved[i];
        }
    }

    /**
     * Takes an upper triangle whose columns end with the diagonal. Where rounding has made it indefinite the diagonal is
     * raised, which only shortens the step.
     */
    static Dcs factorise(Dcs upper, Dcss pattern) {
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
