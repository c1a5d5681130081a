package org.allot.internal.flow.master;

/** Knows the ways from units to hubs, which are too many for the master to hold. */
public interface Pricing {
    /** Catches up with the hubs' potentials, and may link hubs. */
    default void update() {}

    /** Offers hubs for a unit, among them the one with the least cost + potential, and the sink if it may go unserved. */
    void offer(int unit, Offers offers);

    /**
     * The hub at a unit, which is made if there is none, with links to the other hubs that the unit is offered. From then
     * on it is the unit's only offer beside the sink.
     */
    int promote(int unit);

    /** Hears of ways from one unit. */
    @FunctionalInterface
    interface Offers {
        void add(int hub, long ticks);
    }
}
