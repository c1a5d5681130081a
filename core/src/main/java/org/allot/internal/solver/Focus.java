package org.allot.internal.solver;

import java.util.BitSet;

/**
 * Where a large problem's error is left. After the first steps it mostly lies with a few sites, whose zones were squeezed
 * or must cross empty land, and these take many more. A step that moves only them and their neighbours costs a fraction
 * of a whole one.
 */
final class Focus {
    /** With fewer sites, a whole step costs little more. */
    private static final int LEAST_SITES = 500;

    /** A site is in trouble if its error is so many times the mean. */
    private static final double TROUBLE = 5;

    /** The least share of the error that the sites in trouble must hold. */
    private static final double HELD = 0.8;

    /** The greatest share of the sites that may move. */
    private static final double FEW = 0.15;

    private Focus() {}

    /** The sites that may rest in the next step; none if the error is widespread. */
    static BitSet resting(Springs springs, double[] errors) {
        if (errors.length < LEAST_SITES) {
            return new BitSet();
        }
        double total = Bounds.sumOfSizes(errors);
        BitSet troubled = new BitSet();
        double held = 0;
        for (int j = 0; j < errors.length; j++) {
            if (Math.abs(errors[j]) * errors.length > TROUBLE * total) {
                troubled.set(j);
                held += Math.abs(errors[j]);
            }
        }
        BitSet resting = new BitSet();
        if (held > HELD * total) {
            resting.set(0, errors.length);
            resting.andNot(withNeighbours(troubled, springs));
        }
        return resting.cardinality() > (1 - FEW) * errors.length ? resting : new BitSet();
    }

    private static BitSet withNeighbours(BitSet sites, Springs springs) {
        BitSet more = (BitSet) sites.clone();
        for (int j = 0; j < springs.sites(); j++) {
            for (int link = springs.firstLink[j]; link < springs.firstLink[j + 1]; link++) {
                if (sites.get(j) != sites.get(springs.other[link])) {
                    more.set(j);
                    more.set(springs.other[link]);
                }
            }
        }
        return more;
    }
}
