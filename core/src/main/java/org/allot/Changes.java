package org.allot;

import java.util.ArrayList;
import java.util.List;

/**
 * What a search for sites has decided.
 *
 * @param closed places among the existing sites
 * @param candidates the new sites' places among the candidates, if there are any
 * @param exhaustive whether every choice was tried
 */
record Changes(List<Integer> closed, List<Site> added, List<Integer> candidates, boolean exhaustive) {
    List<Site> applyTo(List<Site> existing) {
        List<Site> sites = new ArrayList<>(existing);
        closed.forEach(row -> sites.set(row, sites.get(row).withMinimum(0).withCapacity(0)));
        sites.addAll(added);
        return sites;
    }
}
