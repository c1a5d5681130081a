package org.allot.internal.solver;

import edu.emory.mathcs.csparsej.tdouble.Dcs_common.Dcs;
import edu.emory.mathcs.csparsej.tdouble.Dcs_util;
import java.util.Arrays;

/** The derivative of loads by weights: the Laplacian of the graph of neighbours, plus a diagonal for unserved demand. */
final class Laplacian {
    /** Added to the diagonal, as a share of it, so that rounding cannot make the matrix indefinite. */
    static final double RIDGE = 1e-14;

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

    int size() {
        return size;
    }

    /** The highest number among a site's neighbours; −1 if it has none. */
    int lastNeighbour(int j) {
        int last = -1;
        for (int i = first[j]; i < first[j + 1]; i++) {
            last = Math.max(last, neighbour[i]);
        }
        return last;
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

    /** The rows and columns of the given sites, in their order. Links to held sites are there, with the value 0. */
    Dcs upperTriangle(int[] sites, boolean[] held) {
        int[] place = new int[size];
        Arrays.fill(place, size);
        int ends = 0;
        for (int column = 0; column < sites.length; column++) {
            place[sites[column]] = column;
            ends += first[sites[column] + 1] - first[sites[column]];
        }
        Dcs matrix = Dcs_util.cs_spalloc(sites.length, sites.length, sites.length + ends / 2, true, false);
        for (int column = 0, at = 0; column < sites.length; column++) {
            int j = sites[column];
            for (int i = first[j]; i < first[j + 1]; i++) {
                if (place[neighbour[i]] < column) {
                    matrix.i[at] = place[neighbour[i]];
                    matrix.x[at++] = held[j] || held[neighbour[i]] ? 0 : -weight[i];
                }
            }
            matrix.i[at] = column;
            matrix.x[at++] = diagonal[j];
            matrix.p[column + 1] = at;
        }
        return matrix;
    }
}
