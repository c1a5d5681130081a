package org.allot.internal.locate;

import java.util.SplittableRandom;
import org.locationtech.jts.geom.Coordinate;

/** The ground on which sites are chosen, with its way to travel. Places are numbered as in {@link Regime}. */
public interface Territory {
    /** Solves the zones of some places, given in rising order. There may be none. */
    Trial assess(int[] open);

    /**
     * How the places look from a trial.
     *
     * @param coverage whether only demand that is unserved counts
     */
    Outlook outlook(Trial trial, boolean coverage, SplittableRandom random);

    /** A free place at a distance that is a multiple of the least move, or −1 if no site may stand there. */
    int beside(int place, double moves, double angle);

    /** In map coordinates. */
    Coordinate position(int place);

    /** Better places for the free ones among a trial's, if there is a finer way to find them than an outlook. */
    default int[] polished(Trial trial, int[] free) {
        return free;
    }

    /** The demand that enough sites could serve. */
    double servable();

    /** How many layouts of so many sites to solve in one search. It depends on sizes, not on a clock, so results repeat. */
    int affordable(int sites);
}
