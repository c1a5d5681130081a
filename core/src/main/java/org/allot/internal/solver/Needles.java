package org.allot.internal.solver;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Zones that run as thin needles inside one larger neighbour's, their host. A needle's load goes as the root of its gap,
 * so the gap that meets its target is known. Linear steps would only halve the load each time, and a site with a tiny
 * capacity would hold up all others.
 */
final class Needles {
    /** The least share of its gap that a needle keeps in one step. */
    static final double KEPT = 0.02;
    /** A needle's gap is below this share of the cost to its host. */
    private static final double NARROW = 0.05;
    /** Of all the demand that crosses a needle's borders, more than this share goes to the host. */
    private static final double TO_HOST = 0.8;
    /** A linear step does as well unless the target is below this share of the load. */
    private static final double FAR = 0.6;
    /** What a needle sheds must be below this share of the host's load, since the host's step has not counted on it. */
    private static final double SLIGHT = 0.2;

    private final Loads loads;
    /** For each site: its narrowest gap, the link and the site across it, and the flow over all its links. */
    private final double[] gap;

    private final int[] link;
    private final int[] host;
    private final double[] flow;

    Needles(Loads loads, Weights weights) {
        this.loads = loads;
        int count = loads.load.length;
        gap = new double[count];
        link = new int[count];
        host = new int[count];
        flow = new double[count];
        Arrays.fill(gap, Double.POSITIVE_INFINITY);
        for (int j = 0; j < count; j++) {
            for (int l = loads.firstLink[j]; l < loads.firstLink[j + 1]; l++) {
                int k = loads.other[l];
                flow[j] += loads.flow[l];
                if (k != j) {
                    flow[k] += loads.flow[l];
                    if (Math.abs(weights.lead(j, k)) > (1 - NARROW) * loads.span[l]) {
                        offer(weights.lead(j, k) > 0 ? j : k, weights.lead(j, k) > 0 ? k : j, l, weights);
                    }
                }
            }
        }
    }

    /** Lowers the step of the needles that hold far too much, and returns which they are. */
    BitSet narrow(double[] errors, double[] step) {
        BitSet narrowed = new BitSet();
        double[] linear = step.clone();
        for (int j = 0; j < step.length; j++) {
            if (Double.isFinite(gap[j])
                    && loads.flow[link[j]] > TO_HOST * flow[j]
                    && errors[j] > (1 - FAR) * loads.load[j]
                    && errors[j] < SLIGHT * loads.load[host[j]]) {
                // Where demand is uneven the load may fall faster than the root, and the derivative shows it.
                double power = Math.max(0.5, flow[j] * gap[j] / loads.load[j]);
                double kept = StrictMath.pow(Math.max(0, 1 - errors[j] / loads.load[j]), 1 / power);
                step[j] = Math.min(step[j], linear[host[j]] - gap[j] * (1 - Math.max(KEPT, kept)));
                narrowed.set(j, step[j] < linear[j]);
            }
        }
        return narrowed;
    }

    private void offer(int light, int heavy, int between, Weights weights) {
        double width = weights.gap(light, heavy, loads.span[between]);
        if (width < gap[light]) {
            gap[light] = width;
            link[light] = between;
            host[light] = heavy;
        }
    }
}
