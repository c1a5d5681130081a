package org.allot.internal.transport;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.allot.internal.diagram.SiteTree;
import org.allot.internal.raster.Snapper;
import org.locationtech.jts.geom.Coordinate;

/** Sites grouped by position. The sites at one address are solved as one, since every split of their zone costs alike. */
public final class Addresses {
    private final SiteTree tree;
    private final int[][] members;

    /** Takes positions in the plane; those within {@code tolerance} of each other share an address. */
    public Addresses(List<Coordinate> positions, double tolerance) {
        Snapper snapper = new Snapper(tolerance);
        Map<Coordinate, List<Integer>> groups = new LinkedHashMap<>();
        IntStream.range(0, positions.size())
                .boxed()
                .sorted(Comparator.comparing(positions::get))
                .forEach(site -> groups.computeIfAbsent(snapper.snap(positions.get(site)), at -> new ArrayList<>())
                        .add(site));
        tree = new SiteTree(
                groups.keySet().stream().mapToDouble(at -> at.x).toArray(),
                groups.keySet().stream().mapToDouble(at -> at.y).toArray());
        List<List<Integer>> lists = new ArrayList<>(groups.values());
        members = new int[tree.size()][];
        for (int j = 0; j < members.length; j++) {
            members[j] = lists.get(tree.source(j)).stream().mapToInt(i -> i).toArray();
        }
    }

    public SiteTree tree() {
        return tree;
    }

    public int size() {
        return members.length;
    }

    /** The indices of the sites at an address. */
    public int[] members(int address) {
        return members[address];
    }

    public Coordinate position(int address) {
        return new Coordinate(tree.x(address), tree.y(address));
    }

    /** Gives each site the value of its address. */
    public double[] spread(double[] byAddress) {
        double[] values = new double
                [Arrays.stream(members).mapToInt(sites -> sites.length).sum()];
        for (int j = 0; j < size(); j++) {
            for (int site : members[j]) {
                values[site] = byAddress[j];
            }
        }
        return values;
    }

    /** Adds up a quantity of the sites for each address. */
    public double[] sum(double[] bySite) {
        double[] sums = new double[size()];
        for (int j = 0; j < sums.length; j++) {
            for (int site : members[j]) {
                sums[j] += bySite[site];
            }
        }
        return sums;
    }
}
