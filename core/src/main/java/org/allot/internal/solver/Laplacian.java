package org.allot.internal.solver;

import edu.emory.mathcs.csparsej.tdouble.Dcs_chol;
import edu.emory.mathcs.csparsej.tdouble.Dcs_common.Dcs;
import edu.emory.mathcs.csparsej.tdouble.Dcs_common.Dcsn;
import edu.emory.mathcs.csparsej.tdouble.Dcs_common.Dcss;
import edu.emory.mathcs.csparsej.tdouble.Dcs_lsolve;
import edu.emory.mathcs.csparsej.tdouble.Dcs_ltsolve;
import edu.emory.mathcs.csparsej.tdouble.Dcs_schol;
import edu.emory.mathcs.csparsej.tdouble.Dcs_util;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The derivative of loads by weights: the Laplacian of the graph of neighbours, plus a diagonal for unserved demand. */
final class Laplacian {
    /** Added to the diagonal, as a share of it, so that rounding cannot make the matrix indefinite. */
    private static final double RIDGE = 1e-14;

    private final int size;
    private final double[] diagonal;
    /** Each site's neighbours, from {@code first[j]} on, and the links and weights that go with them. */
    private final int[] first;

    private final int[] neighbour;
    private final int[] link;
    private final double[] weight;
    /** Each site's link to unserved demand, or −1. */
    private final int[] ground;

    private final double[] grounding;

    private @Nullable Dcss symbolic;

    Laplacian(Springs springs) {
        size = springs.sites();
        diagonal = new double[size];
        first = new int[size + 1];
        ground = new int[size];
        grounding = new double[size];
        Arrays.fill(ground, -1);
        for (int j = 0; j < size; j++) {
            for (int l = springs.firstLink[j]; l < springs.firstLink[j + 1]; l++) {
                if (springs.other[l] == j) {
                    ground[j] = l;
                } else {
                    first[j + 1]++;
                    first[springs.other[l] + 1]++;
                }
            }
        }
        for (int j = 0; j < size; j++) {
            first[j + 1] += first[j];
        }
        neighbour = new int[first[size]];
        link = new int[first[size]];
        weight = new double[first[size]];
        int[] free = first.clone();
        for (int j = 0; j < size; j++) {
            for (int l = springs.firstLink[j]; l < springs.firstLink[j + 1]; l++) {
                int k = springs.other[l];
                if (k != j) {
                    neighbour[free[j]] = k;
                    link[free[j]++] = l;
                    neighbour[free[k]] = j;
                    link[free[k]++] = l;
                }
            }
        }
    }

    void weigh(double[] linkWeights) {
        for (int j = 0; j < size; j++) {
            grounding[j] = ground[j] < 0 ? 0 : linkWeights[ground[j]];
            double sum = grounding[j];
            for (int i = first[j]; i < first[j + 1]; i++) {
                weight[i] = linkWeights[link[i]];
                sum += weight[i];
            }
            diagonal[j] = Math.max(Double.MIN_NORMAL, sum * (1 + RIDGE));
        }
    }

    boolean isGrounded() {
        return ground[0] >= 0;
    }

    int stiffest() {
        int stiffest = 0;
        for (int j = 1; j < size; j++) {
            stiffest = diagonal[j] > diagonal[stiffest] ? j : stiffest;
        }
        return stiffest;
    }

    double diagonal(int j) {
        return diagonal[j];
    }

    /** One entry of the product with a vector. */
    double times(double[] vector, int j) {
        // By differences, since a stiff link would drown the others in the diagonal.
        double sum = grounding[j] * vector[j];
        for (int i = first[j]; i < first[j + 1]; i++) {
            sum += weight[i] * (vector[j] - vector[neighbour[i]]);
        }
        return sum;
    }

    /** The step that changes the loads of the free sites as asked. Held sites stay, and must ask for no change. */
    double[] solve(double[] change, boolean[] held) {
        Dcs matrix = Dcs_util.cs_spalloc(size, size, size + first[size] / 2, true, false);
        int at = 0;
        for (int j = 0; j < size; j++) {
            for (int i = first[j]; i < first[j + 1]; i++) {
                if (neighbour[i] < j) {
                    matrix.i[at] = neighbour[i];
                    matrix.x[at++] = held[j] || held[neighbour[i]] ? 0 : -weight[i];
                }
            }
            matrix.i[at] = j;
            matrix.x[at++] = diagonal[j];
            matrix.p[j + 1] = at;
        }
        if (symbolic == null) {
            symbolic = Dcs_schol.cs_schol(1, matrix);
        }
        Dcsn factor = Dcs_chol.cs_chol(matrix, symbolic);
        double[] permuted = new double[size];
        for (int j = 0; j < size; j++) {
            permuted[symbolic.pinv[j]] = change[j];
        }
        Dcs_lsolve.cs_lsolve(factor.L, permuted);
        Dcs_ltsolve.cs_ltsolve(factor.L, permuted);
        double[] step = new double[size];
        for (int j = 0; j < size; j++) {
            step[j] = permuted[symbolic.pinv[j]];
        }
        return step;
    }
}
