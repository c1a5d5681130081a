package org.allot.internal.solver;

/**
 * The loads at some weights, and their derivatives as a graph. The links of site j are those from {@code firstLink[j]}
 * up to {@code firstLink[j + 1]}. Each pair of neighbours has one, kept by the lower index. A link from a site to itself
 * is its border with unserved demand, which counts as a neighbour of weight 0.
 */
public final class Loads {
    public final double[] load;
    public final int[] firstLink;
    /** The site at the other end. */
    public final int[] other;
    /** The demand that crosses the border for each unit by which the two weights move apart. */
    public final double[] flow;
    /** The same if demand were spread evenly everywhere, which is positive across empty land too. */
    public final double[] evenFlow;
    /** The cost from one site to the other. On a link to itself, the greatest weight that can make a difference. */
    public final double[] span;

    public Loads(double[] load, int[] firstLink) {
        this.load = load;
        this.firstLink = firstLink;
        int links = firstLink[load.length];
        other = new int[links];
        flow = new double[links];
        evenFlow = new double[links];
        span = new double[links];
    }

    /** Takes over one site's load and links, which must be as many. */
    public void copy(int j, Loads from) {
        load[j] = from.load[j];
        for (int link = firstLink[j], old = from.firstLink[j]; link < firstLink[j + 1]; link++, old++) {
            other[link] = from.other[old];
            flow[link] = from.flow[old];
            evenFlow[link] = from.evenFlow[old];
            span[link] = from.span[old];
        }
    }
}
