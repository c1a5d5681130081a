package org.allot.internal.solver;

import java.util.Arrays;

/** Sites that are stiffly linked, and so move almost as one. There are at most half as many groups as sites. */
final class StiffGroups {
    /** A link is stiff for a site if it makes up more than this share of all the site's stiffness. */
    private static final double STIFF = 0.15;

    /** Stands for the group of a site that is held, or has only held neighbours. */
    private static final int NONE = -1;

    private final Laplacian sites;
    private final int[] group;
    private int count;

    /** Each group's members, as a chain that ends with −1. */
    private final int[] head;

    private final int[] next;

    StiffGroups(Laplacian sites, boolean[] held) {
        this.sites = sites;
        group = new int[sites.size()];
        next = new int[group.length];
        head = new int[group.length / 2];
        Arrays.fill(group, NONE);
        Arrays.fill(head, -1);
        for (int j = 0; j < group.length; j++) {
            if (!held[j] && group[j] == NONE) {
                place(j, held);
            }
        }
    }

    int count() {
        return count;
    }

    /** Adds up a quantity of the sites for each group. */
    void gather(double[] bySite, double[] byGroup) {
        Arrays.fill(byGroup, 0);
        for (int j = 0; j < group.length; j++) {
            if (group[j] != NONE) {
                byGroup[group[j]] += bySite[j];
            }
        }
    }

    /** Adds each group's step to those of its members. */
    void move(double[] byGroup, double[] bySite) {
        for (int j = 0; j < group.length; j++) {
            bySite[j] += group[j] == NONE ? 0 : byGroup[group[j]];
        }
    }

    /** How the groups pull at each other. Links to sites that are in none ground them. */
    Laplacian laplacian() {
        Links links = new Links();
        for (int g = 0; g < count; g++) {
            links.add(g);
        }
        Laplacian merged = new Laplacian(links.firstLink, links.other);
        merged.weigh(links.stiffness);
        return merged;
    }

    /** Founds a group with the neighbours that hang on a site, or else joins the site to its stiffest neighbour. */
    private void place(int j, boolean[] held) {
        int stiffest = -1;
        for (int i = sites.first[j]; i < sites.first[j + 1]; i++) {
            int k = sites.neighbour[i];
            if (!held[k]) {
                stiffest = stiffest < 0 || sites.weight[i] > sites.weight[stiffest] ? i : stiffest;
                if (group[k] == NONE && sites.weight[i] > STIFF * sites.diagonal(k)) {
                    join(k, count);
                }
            }
        }
        if (stiffest < 0) {
            return;
        }
        int partner = sites.neighbour[stiffest];
        boolean founds = group[partner] == NONE || (count < head.length && head[count] >= 0);
        if (group[partner] == NONE) {
            join(partner, count);
        }
        join(j, founds ? count++ : group[partner]);
    }

    private void join(int j, int g) {
        group[j] = g;
        next[j] = head[g];
        head[g] = j;
    }

    /** The links between groups, as {@link Loads} has them. */
    private final class Links {
        final int[] firstLink = new int[count + 1];
        final int[] other = new int[count + sites.neighbour.length / 2];
        final double[] stiffness = new double[other.length];
        private final int[] linkTo = new int[count];

        void add(int g) {
            int own = firstLink[g];
            int end = own + 1;
            other[own] = g;
            for (int j = head[g]; j >= 0; j = next[j]) {
                stiffness[own] += sites.grounding[j];
                for (int i = sites.first[j]; i < sites.first[j + 1]; i++) {
                    int h = group[sites.neighbour[i]];
                    if (h == NONE) {
                        stiffness[own] += sites.weight[i];
                    } else if (h > g) {
                        linkTo[h] = linkTo[h] > own ? linkTo[h] : end++;
                        other[linkTo[h]] = h;
                        stiffness[linkTo[h]] += sites.weight[i];
                    }
                }
            }
            firstLink[g + 1] = end;
        }
    }
}
