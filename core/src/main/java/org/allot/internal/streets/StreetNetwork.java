package org.allot.internal.streets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.allot.InvalidInputException;
import org.allot.Street;
import org.allot.internal.cells.CellLayout;
import org.allot.internal.cells.Cells;
import org.allot.internal.cells.Network;
import org.allot.internal.raster.Demand;
import org.allot.internal.text.Phrases;
import org.allot.internal.work.Job;
import org.locationtech.jts.geom.Coordinate;

/** Lays one demand and its sites on streets. */
public final class StreetNetwork {
    /** In metres. Halving it moves a city's mean by less than 0.5 %. */
    private static final double USUAL_CELL = 50;

    /** So many cells fit a heap of 2 GB beside a million segments. */
    private static final double MOST_USUAL_CELLS = 2e6;

    /** The streets have fallen apart if their largest part has less than this share of their length. */
    private static final double WHOLE = 0.85;

    private final Demand demand;
    private final StreetRules rules;
    private final Job job;
    private final List<String> warnings = new ArrayList<>();

    public StreetNetwork(Demand demand, StreetRules rules, Job job) {
        this.demand = demand;
        this.rules = rules;
        this.job = job;
    }

    public Network lay(List<Street> streets, List<Coordinate> sites, int[] rows) {
        CellLayout layout = CellLayout.dividing(demand, cellSize(), List.of());
        List<Coordinate> inMetres =
                sites.stream().map(demand.projection()::toMetres).toList();
        Kerbs kerbs = kerbs(Joints.join(new Linework(streets, demand.projection()), rules.gap()), inMetres);
        Doors doors = new Doors(kerbs, warnings);
        int[] siteDoors = doors.addSites(inMetres, rows);
        Cells cells = new Cells(demand, layout, job);
        int[] cellDoors = doors.addCells(cells, job);
        StreetGraph graph = new StreetGraph(kerbs.streets(), doors, rules);
        job.checkCancelled();
        return new Network(cells, nodes(cellDoors, graph), nodes(siteDoors, graph), graph, warnings);
    }

    private Kerbs kerbs(Segments joined, List<Coordinate> sites) {
        job.checkCancelled();
        StreetParts parts = new StreetParts(joined);
        judge(joined, parts);
        Closures closures = new Closures(rules.barriers(), demand.projection());
        if (!closures.isEmpty()) {
            parts = new StreetParts(closures.cut(joined));
        }
        job.checkCancelled();
        Kerbs kerbs = new Kerbs(parts.usable(), closures);
        List<Coordinate> remote = sites.stream()
                .filter(site -> kerbs.nearest(site.x, site.y, Kerbs.FARTHEST) == SegmentTree.NOTHING)
                .toList();
        if (remote.isEmpty()) {
            return kerbs;
        }
        // A small island with a site of its own is no scrap.
        Kerbs hamlets = new Kerbs(parts.hamlets(), closures);
        for (Coordinate site : remote) {
            int segment = hamlets.nearest(site.x, site.y, Kerbs.FARTHEST);
            if (segment != SegmentTree.NOTHING) {
                parts.keepPartOf(hamlets.streets().start(segment));
            }
        }
        return new Kerbs(parts.usable(), closures);
    }

    private void judge(Segments streets, StreetParts parts) {
        double total =
                IntStream.range(0, streets.size()).mapToDouble(streets::length).sum();
        if (total == 0) {
            throw new InvalidInputException("No street is open: all have the speed 0, or no length.");
        }
        if (parts.largest() == 0) {
            throw new InvalidInputException("On these streets nobody can come back: all are one-way, and none"
                    + " forms a circuit. Check their directions, and that lines share a vertex where they meet.");
        }
        if (parts.largest() < WHOLE * total) {
            String remedy = rules.gap() == 0
                    ? "Unless water parts them, take an extract that reaches further round the study."
                    : "Lines meet only at a shared vertex, or where one ends within " + Phrases.amount(rules.gap())
                            + " m of another. Unless water parts them, split the lines where they cross (in QGIS:"
                            + " Split with lines), or join ends over a wider gap.";
            warnings.add("The streets fall apart: the largest part in which one can get everywhere and back has "
                    + Phrases.amount(Math.floor(100 * parts.largest() / total)) + " % of their "
                    + Phrases.amount(total / 1000) + " km"
                    + (parts.count() > 1 ? ", and there are " + Phrases.amount(parts.count()) + " such parts" : "")
                    + ". Small parts are not used. " + remedy);
        }
    }

    private double cellSize() {
        if (!Double.isNaN(rules.cellSize())) {
            return rules.cellSize();
        }
        int width = demand.counts().width();
        int height = demand.counts().height();
        double area = inMetres(0, height / 2.0).distance(inMetres(width, height / 2.0))
                * inMetres(width / 2.0, 0).distance(inMetres(width / 2.0, height));
        double side = USUAL_CELL * Math.ceil(Math.sqrt(area / MOST_USUAL_CELLS) / USUAL_CELL);
        if (side > USUAL_CELL) {
            warnings.add("The demand spans " + Phrases.amount(area / 1e6)
                    + " km\u00b2, so it joins the streets from cells of "
                    + Phrases.amount(side) + " m, not " + Phrases.amount(USUAL_CELL)
                    + " m. A smaller cell size is more exact, and needs more memory.");
        }
        // Small pixels are not cut, so that an address stays in one cell.
        double pixel = inMetres(width / 2.0, height / 2.0).distance(inMetres(width / 2.0 + 1, height / 2.0));
        double pixels = Math.floor(side / pixel + 0.01);
        return pixels >= 2 ? pixels * pixel : side;
    }

    private Coordinate inMetres(double column, double row) {
        Coordinate at = new Coordinate(column, row);
        return demand.projection().toMetres(demand.pixelToMap().transform(at, at));
    }

    private static int[] nodes(int[] doors, StreetGraph graph) {
        return Arrays.stream(doors)
                .map(door -> door == Doors.NONE ? Network.NO_NODE : graph.node(door))
                .toArray();
    }
}
