package org.allot.internal.locate;

/**
 * Guesses what a change to a trial would bring if its prices stayed. Each unit of demand pays its travel plus its site's
 * price, and a new site would take the units that it spares the most. Open sites are counted by their index in the trial.
 */
public interface Outlook {
    /** In place of a site that leaves. */
    int NONE = -1;

    /**
     * What a site at one place would bring.
     *
     * @param gain the cost saved, or for coverage the demand newly served
     * @param extent about the radius of its zone, in least moves
     */
    record Offer(int place, double gain, double extent) {}

    /** What a unit that is newly served counts for, given its saving as a share of the most. Nearness only breaks ties. */
    static double ofCoverage(double saving) {
        return 0.999 + 0.001 * saving;
    }

    /**
     * What opening a site at a place promises.
     *
     * @param leaving an open site that makes way, or {@link #NONE}
     */
    Offer offer(int place, double room, int leaving);

    /** Counts on a new site from now on, in offers for which none leaves. */
    void take(int place, double room);

    /** By what share a gain may fall short of what a full solve would find. */
    double doubt();

    /** For each open site, how much more its demand would pay at the next best. */
    double[] detours();

    /** Free places, mostly where demand pays much. There may be fewer than asked for. */
    int[] draw(int count);
}
