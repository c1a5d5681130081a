package org.allot.internal.transport;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.allot.internal.diagram.SiteTree;
import org.allot.internal.raster.Points;
import org.allot.internal.raster.Snapper;
import org.locationtech.jts.geom.Coordinate;

/** Sites grouped by position. The sites at one address are solved as one, since every split of their zone costs alike. */
public final class Addresses {
    private final SiteTree tree;
    private final int[][] members;

    /** Takes positions in the plane; those within {@code tolerance} of each other share an address. */
    public Addresses(List<Coordinate> positions, double tolerance) {
        Snapper snapper = new Snapper(tolerance);
        // In order of position, so that the anchors do not depend on the order of the input.
        int[] sites = IntStream.range(0, positions.size())
                .boxed()
                .sorted(Comparator.comparing(positions::get))
                .mapToInt(site -> site)
                .toArray();
        int[] anchorOf = new int[sites.length];
        int[] missing = new int[sites.length];
        for (int site : sites) {
            anchorOf[site] = snapper.snap(positions.get(site).x, positions.get(site).y);
            missing[anchorOf[site]]++;
        }
        Points anchors = snapper.anchors();
        int[][] groups = new int[anchors.size()][];
        Arrays.setAll(groups, anchor -> new int[missing[anchor]]);
        for (int site : sites) {
            int[] group = groups[anchorOf[site]];
            group[group.length - missing[anchorOf[site]]--] = site;
        }
        tree = new SiteTree(
                IntStream.range(0, groups.length).mapToDouble(anchors::x).toArray(),
                IntStream.range(0, groups.length).mapToDouble(anchors::y).toArray());
        members = new int[groups.length][];
        Arrays.setAll(members, j -> groups[tree.source(j)]);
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
