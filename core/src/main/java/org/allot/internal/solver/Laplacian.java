package org.allot.internal.solver;

import edu.emory.mathcs.csparsej.tdouble.Dcs_common.Dcs;
import edu.emory.mathcs.csparsej.tdouble.Dcs_util;
import java.util.Arrays;

/** The derivative of loads by weights: the Laplacian of the graph of neighbours, plus a diagonal for unserved demand. */
final class Laplacian {
    /** Added to the diagonal, as a share of it, so that rounding cannot make the matrix indefinite. */
    private static final double RIDGE = 1e-14;

    private final int size;
    private final double[] diagonal;
    /** Each site's neighbours, from {@code first[j]} on, and the links and weights that go with them. */
    final int[] first;

    /** Where the neighbours with higher numbers begin. */
    private final int[] firstAbove;

    final int[] neighbour;
    private final int[] link;
    final double[] weight;
    /** Each site's link to unserved demand, or −1. */
    private final int[] ground;

    final double[] grounding;

    /** Takes links as {@link Loads} has them. */
    Laplacian(int[] firstLink, int[] other) {
        size = firstLink.length - 1;
        diagonal = new double[size];
        first = new int[size + 1];
        firstAbove = new int[size];
        ground = new int[size];
        grounding = new double[size];
        Arrays.fill(ground, -1);
        for (int j = 0; j < size; j++) {
            count(j, firstLink, other);
        }
        for (int j = 0; j < size; j++) {
            first[j + 1] += first[j];
        }
        neighbour = new int[first[size]];
        link = new int[first[size]];
        weight = new double[first[size]];
        System.arraycopy(first, 0, firstAbove, 0, size);
        for (int j = 0; j < size; j++) {
            enter(j, firstLink, other);
        }
    }

    private void count(int j, int[] firstLink, int[] other) {
        for (int l = firstLink[j]; l < firstLink[j + 1]; l++) {
            if (other[l] == j) {
                ground[j] = l;
            } else {
                first[j + 1]++;
                first[other[l] + 1]++;
            }
        }
    }

    /** A site's lower neighbours have entered themselves by its turn. */
    private void enter(int j, int[] firstLink, int[] other) {
        for (int l = firstLink[j], at = firstAbove[j]; l < firstLink[j + 1]; l++) {
            int k = other[l];
            if (k != j) {
                neighbour[at] = k;
                link[at++] = l;
                neighbour[firstAbove[k]] = j;
                link[firstAbove[k]++] = l;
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

    int size() {
        return size;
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

    /** One Gauss–Seidel sweep from no step, by rising numbers. It leaves what the step then misses of each change. */
    void sweepUp(double[] change, boolean[] held, double[] step, double[] missed) {
        for (int j = 0; j < size; j++) {
            step[j] = 0;
            missed[j] = 0;
            if (held[j]) {
                continue;
            }
            double pull = change[j];
            for (int i = first[j]; i < firstAbove[j]; i++) {
                pull += weight[i] * step[neighbour[i]];
            }
            double moved = pull / diagonal[j];
            step[j] = moved;
            for (int i = first[j]; i < firstAbove[j]; i++) {
                missed[neighbour[i]] += weight[i] * moved;
            }
        }
    }

    /** One sweep by falling numbers. It leaves the change that the step then makes at each free site. */
    void sweepDown(double[] change, boolean[] held, double[] step, double[] made) {
        for (int j = size - 1; j >= 0; j--) {
            made[j] = change[j];
            if (held[j]) {
                continue;
            }
            double moved = (change[j] - times(step, j)) / diagonal[j];
            step[j] += moved;
            for (int i = firstAbove[j]; i < first[j + 1]; i++) {
                made[neighbour[i]] -= held[neighbour[i]] ? 0 : weight[i] * moved;
            }
        }
    }

    /** Each column ends with the diagonal. Links to held sites are there, with the value 0. */
    Dcs upperTriangle(boolean[] held) {
        Dcs matrix = Dcs_util.cs_spalloc(size, size, size + neighbour.length / 2, true, false);
        for (int j = 0, at = 0; j < size; j++) {
            for (int i = first[j]; i < firstAbove[j]; i++) {
                matrix.i[at] = neighbour[i];
                matrix.x[at++] = held[j] || held[neighbour[i]] ? 0 : -weight[i];
            }
            matrix.i[at] = j;
            matrix.x[at++] = diagonal[j];
            matrix.p[j + 1] = at;
        }
        return matrix;
    }
}
