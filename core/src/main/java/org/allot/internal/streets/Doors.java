package org.allot.internal.streets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.allot.StrandedSitesException;
import org.allot.internal.cells.CellLayout;
import org.allot.internal.cells.Cells;
import org.allot.internal.raster.PlaneMap;
import org.allot.internal.raster.Points;
import org.allot.internal.text.Phrases;
import org.allot.internal.work.Job;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The places that walk to a street, which are the sites and the centres of cells, each with its segment. */
final class Doors {
    /** In place of a door. */
    static final int NONE = SegmentTree.NOTHING;

    /** A walk of more metres than this to a street is worth a warning. A site's is part of every trip. */
    private static final double FAR = 500;

    private static final double FAR_FOR_SITE = 250;

    /** Land this many metres from any street and any demand is wild, and lies in no zone. */
    private static final double WILD = 500;

    /** Towards wild land, zones end this many metres from streets and demand. Narrower gaps are filled. */
    private static final double VERGE = 300;

    private final Kerbs kerbs;
    private final Points places = new Points();
    private final IntStream.Builder targets = IntStream.builder();
    private final List<String> warnings;

    Doors(Kerbs kerbs, List<String> warnings) {
        this.kerbs = kerbs;
        this.warnings = warnings;
    }

    /** In metres. */
    Points places() {
        return places;
    }

    /** Each door's segment. No door can be added after this. */
    int[] targets() {
        return targets.build().toArray();
    }

    /** Takes sites in metres, and gives their doors. Those at one address share one. */
    int[] addSites(List<Coordinate> sites, int[] rows) {
        Map<Coordinate, Integer> addresses = new HashMap<>();
        int[] doors = new int[sites.size()];
        List<Integer> stranded = new ArrayList<>();
        List<Integer> far = new ArrayList<>();
        double farthest = 0;
        boolean barred = false;
        for (int site = 0; site < doors.length; site++) {
            Coordinate at = sites.get(site);
            int target = kerbs.nearest(at.x, at.y, Kerbs.FARTHEST);
            if (target == SegmentTree.NOTHING) {
                stranded.add(rows[site]);
                barred |= kerbs.isBarred(at.x, at.y);
                continue;
            }
            doors[site] = addresses.computeIfAbsent(at, address -> add(address.x, address.y, target));
            double walk = kerbs.distance(target, at.x, at.y);
            farthest = Math.max(farthest, walk);
            if (walk > FAR_FOR_SITE) {
                far.add(rows[site]);
            }
        }
        if (!stranded.isEmpty()) {
            throw new StrandedSitesException(
                    "no usable street within " + metres(Kerbs.FARTHEST)
                            + (barred ? " that is not behind a barrier" : ""),
                    array(stranded));
        }
        if (!far.isEmpty()) {
            warnings.add(Phrases.sites(array(far)) + (far.size() == 1 ? " is" : " are") + " more than "
                    + metres(FAR_FOR_SITE)
                    + " from a usable street, " + (far.size() == 1 ? "at " : "up to ") + metres(farthest)
                    + ". Every trip includes that walk.");
        }
        return doors;
    }

    /** Gives each cell's door, or {@link #NONE}. */
    int[] addCells(Cells cells, Job job) {
        CellLayout layout = cells.layout();
        int width = layout.width();
        PlaneMap toMetres = PlaneMap.sample(
                new Envelope(0, width, 0, layout.height()),
                at -> cells.source().projection().toMetres(layout.toMap().apply(at)));
        float[] toDemand = Remoteness.of(layout, cell -> cells.demand(cell) > 0);
        int[] doors = new int[layout.count()];
        job.forEach(layout.height(), () -> row -> {
            for (int column = 0, cell = row * width; column < width; column++, cell++) {
                doors[cell] = kerbs.nearest(
                        toMetres.x(column + 0.5, row + 0.5),
                        toMetres.y(column + 0.5, row + 0.5),
                        toDemand[cell] <= WILD ? Kerbs.FARTHEST : WILD);
            }
        });
        float[] toWild = Remoteness.of(layout, cell -> doors[cell] == NONE && toDemand[cell] > WILD);
        double far = 0;
        double beyond = 0;
        double barred = 0;
        for (int row = 0, cell = 0; row < layout.height(); row++) {
            for (int column = 0; column < width; column++, cell++) {
                double x = toMetres.x(column + 0.5, row + 0.5);
                double y = toMetres.y(column + 0.5, row + 0.5);
                double demand = cells.demand(cell);
                if (doors[cell] != NONE) {
                    double walk = kerbs.distance(doors[cell], x, y);
                    far += walk > FAR ? demand : 0;
                    boolean beyondVerge = Math.min(walk, toDemand[cell]) > VERGE && toWild[cell] <= WILD - VERGE;
                    doors[cell] = beyondVerge ? NONE : add(x, y, doors[cell]);
                } else if (demand > 0 && kerbs.isBarred(x, y)) {
                    barred += demand;
                } else {
                    beyond += demand;
                }
            }
        }
        double total = cells.source().total();
        warn(
                far,
                total,
                "is more than " + metres(FAR)
                        + " from a usable street, and walks there in a straight line. Check that no streets are missing.");
        warn(
                beyond,
                total,
                "is more than " + metres(Kerbs.FARTHEST)
                        + " from any usable street, and so unreachable. Check that the streets cover the demand.");
        warn(barred, total, "lies in or behind a barrier, and so cannot reach a street.");
        return doors;
    }

    private int add(double x, double y, int target) {
        places.add(x, y);
        targets.add(target);
        return places.size() - 1;
    }

    private void warn(double part, double total, String predicate) {
        if (part > 0) {
            warnings.add(Phrases.ofDemand(part, total) + " " + predicate);
        }
    }

    private static int[] array(List<Integer> rows) {
        return rows.stream().mapToInt(Integer::intValue).toArray();
    }

    private static String metres(double metres) {
        return Phrases.amount(Math.rint(metres)) + " m";
    }
}
