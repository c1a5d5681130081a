package org.allot.internal.locate;

/**
 * What to choose.
 *
 * @param existing how many places have a site now
 * @param candidates how many places follow those; if none, new sites may stand anywhere
 * @param adding how many new sites; ignored if there is a goal
 * @param mostUnserved the goal, to be met with as few new sites as can be found; infinite if there is none
 */
public record Brief(int existing, int candidates, int closing, int adding, double mostUnserved) {
    boolean hasGoal() {
        return Double.isFinite(mostUnserved);
    }

    boolean isFree() {
        return candidates == 0;
    }

    boolean exists(int place) {
        return place < existing;
    }

    /** By how much a trial misses the goal. */
    public double shortfall(Trial trial) {
        return Math.max(0, trial.unserved - mostUnserved);
    }
}
