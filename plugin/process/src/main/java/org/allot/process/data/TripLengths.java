package org.allot.process.data;

/** How the costs of the served demand's trips are distributed, by each person's own cost. */
@FunctionalInterface
public interface TripLengths {
    /** The served demand at or below each cost. This counts anew, so ask for all at once. */
    double[] within(double... costs);
}
