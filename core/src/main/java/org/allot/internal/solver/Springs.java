package org.allot.internal.solver;

import java.util.Arrays;

/**
 * What a step takes loads to do: along each link, demand moves in proportion to the change in the difference of two
 * weights. The links are laid out as in {@link Loads}.
 *
 * <p>The true derivative makes a poor model far from the optimum. It is blind across empty land, it does not see the
 * town that a border is about to reach, and it knows nothing of zones that are about to become neighbours. So the springs
 * are made stiffer than that, by amounts that vanish with the error and leave Newton's convergence at the end.
 */
final class Springs {
    /** Of the stiffness with which closing a link's gap would just make up for the errors at its ends. */
    private static final double CAUTION = 0.7;
    /** Caution grows no further below this gap, as a share of the span, or a gap once closed would take ages to open. */
    private static final double NARROW = 1e-5;
    /** A link between sites that are no longer neighbours is dropped below this share of their stiffness. */
    private static final double FAINT = 0.08;
    /** The flow that a step ran into lay on a part of the way only, so it was greater than its mean. */
    private static final double SURPRISE = 2;

    final int[] firstLink;
    final int[] other;
    final double[] span;
    final double[] stiffness;

    private Springs(int[] firstLink, int[] other, double[] span, double[] stiffness) {
        this.firstLink = firstLink;
        this.other = other;
        this.span = span;
        this.stiffness = stiffness;
    }

    /** The derivative, plus that of some evenly spread demand, which lets zones feel each other across empty land. */
    static Springs of(Loads loads, double evenDemand) {
        double[] stiffness = new double[loads.flow.length];
        for (int link = 0; link < stiffness.length; link++) {
            stiffness[link] = loads.flow[link] + evenDemand * loads.evenFlow[link];
        }
        return new Springs(loads.firstLink, loads.other, loads.span, stiffness);
    }

    int sites() {
        return firstLink.length - 1;
    }

    /** Stiffens narrow gaps between sites that are both far from their targets, where a linear model means little. */
    void beCautious(Weights weights, double[] errors) {
        for (int j = 0; j < sites(); j++) {
            for (int link = firstLink[j]; link < firstLink[j + 1]; link++) {
                int k = other[link];
                if (k != j) {
                    double gap = Math.min(weights.gap(j, k, span[link]), weights.gap(k, j, span[link]));
                    stiffness[link] += CAUTION
                            * Math.min(Math.abs(errors[j]), Math.abs(errors[k]))
                            / Math.max(gap, NARROW * span[link]);
                }
            }
        }
    }

    /** Each link keeps the greater of the shares of stiffness that its two sites ask for. */
    void fade(double[] kept) {
        for (int j = 0; j < sites(); j++) {
            for (int link = firstLink[j]; link < firstLink[j + 1]; link++) {
                stiffness[link] *= Math.max(kept[j], kept[other[link]]);
            }
        }
    }

    /** Springs with the links of both, each at least a share as stiff as the others have it. */
    Springs atLeast(double share, Springs others) {
        double[] hold = new double[sites()];
        for (int j = 0; j < sites(); j++) {
            for (int link = firstLink[j]; link < firstLink[j + 1]; link++) {
                hold[j] += stiffness[link];
                hold[other[link]] += stiffness[link];
            }
        }
        int most = firstLink[sites()] + others.firstLink[sites()];
        Springs both = new Springs(new int[firstLink.length], new int[most], new double[most], new double[most]);
        int[] linkTo = new int[sites()];
        Arrays.fill(linkTo, -1);
        int end = 0;
        for (int j = 0; j < sites(); j++) {
            for (int link = firstLink[j]; link < firstLink[j + 1]; link++) {
                linkTo[other[link]] = end;
                both.set(end++, other[link], span[link], stiffness[link]);
            }
            for (int link = others.firstLink[j]; link < others.firstLink[j + 1]; link++) {
                int k = others.other[link];
                double least = share * others.stiffness[link];
                if (linkTo[k] >= both.firstLink[j]) {
                    both.stiffness[linkTo[k]] = Math.max(both.stiffness[linkTo[k]], least);
                } else if (least > FAINT * Math.min(hold[j], hold[k])) {
                    both.set(end++, k, others.span[link], least);
                }
            }
            both.firstLink[j + 1] = end;
        }
        return both;
    }

    /**
     * Learns from a step. Where one site gained more than predicted and its neighbour lost more, their border has
     * crossed demand that neither end of the step shows, and their link is stiffened to account for it.
     */
    void learn(double[] step, double[] loadsBefore, double[] loadsAfter) {
        double[] surprise = new double[sites()];
        for (int j = 0; j < sites(); j++) {
            surprise[j] += loadsAfter[j] - loadsBefore[j];
            for (int link = firstLink[j]; link < firstLink[j + 1]; link++) {
                int k = other[link];
                double moved = stiffness[link] * (k == j ? step[j] : step[j] - step[k]);
                surprise[j] -= moved;
                surprise[k] += k == j ? 0 : moved;
            }
        }
        // Each site's surprise is shared between the links that moved the right way, by least squares.
        double[] suspects = new double[sites()];
        for (int j = 0; j < sites(); j++) {
            for (int link = firstLink[j]; link < firstLink[j + 1]; link++) {
                double gain = step[j] - step[other[link]];
                suspects[j] += gain * gain * onlyIfPositive(gain * surprise[j]);
                suspects[other[link]] += gain * gain * onlyIfPositive(-gain * surprise[other[link]]);
            }
        }
        double[] perGain = new double[sites()];
        Arrays.setAll(perGain, j -> suspects[j] > Double.MIN_NORMAL ? SURPRISE * surprise[j] / suspects[j] : 0);
        for (int j = 0; j < sites(); j++) {
            for (int link = firstLink[j]; link < firstLink[j + 1]; link++) {
                double gain = step[j] - step[other[link]];
                stiffness[link] += Math.max(0, Math.min(gain * perGain[j], -gain * perGain[other[link]]));
            }
        }
    }

    /** 1 or 0 by the sign alone. A comparison would be a branch, which the processor guesses wrong half of the time. */
    private static int onlyIfPositive(double value) {
        return (int) (~Double.doubleToRawLongBits(value) >>> 63);
    }

    private void set(int link, int to, double cost, double value) {
        other[link] = to;
        span[link] = cost;
        stiffness[link] = value;
    }
}
