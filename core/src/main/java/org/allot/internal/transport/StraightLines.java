package org.allot.internal.transport;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.allot.internal.diagram.Border;
import org.allot.internal.diagram.Cell;
import org.allot.internal.diagram.Diagram;
import org.allot.internal.diagram.SiteTree;
import org.allot.internal.raster.Plane;
import org.allot.internal.raster.PlaneWalk;
import org.allot.internal.raster.Points;
import org.allot.internal.solver.LoadModel;
import org.allot.internal.solver.Loads;
import org.allot.internal.solver.Weights;
import org.allot.internal.work.Job;
import org.jspecify.annotations.Nullable;

/** Loads when cost is distance: builds the diagram and walks each border once, for the zones on both sides. */
final class StraightLines implements LoadModel {
    private final Plane plane;
    private final SiteTree sites;
    private final Diagram diagram;
    private final boolean reach;
    private final Job job;
    private final double total;
    /** Turns a pixel's count into a share of the demand per square metre, near each site. */
    private final double[] perCount;

    /** From the last call. They still hold for the cells that have not been redrawn since. */
    private @Nullable Loads last;

    /** With {@code reach}, demand is served only within the distance of a site's weight. */
    StraightLines(Plane plane, SiteTree sites, Diagram diagram, boolean reach, Job job) {
        this.plane = plane;
        this.sites = sites;
        this.diagram = diagram;
        this.reach = reach;
        this.job = job;
        total = plane.demand().total();
        perCount = new double[sites.size()];
        Arrays.setAll(perCount, j -> Math.abs(plane.pixelsPerArea(sites.x(j), sites.y(j))) / total);
    }

    @Override
    public Loads loads(Weights weights) {
        diagram.weigh(weights, reach);
        int count = sites.size();
        int[] firstBorder = new int[count + 1];
        int[] firstLink = new int[count + 1];
        job.forEach(count, () -> j -> {
            Loads known = known(j);
            firstBorder[j + 1] = known == null ? diagram.cell(j).size() : 0;
            firstLink[j + 1] = known == null ? countLinks(j) : known.firstLink[j + 1] - known.firstLink[j];
        });
        for (int j = 0; j < count; j++) {
            firstBorder[j + 1] += firstBorder[j];
            firstLink[j + 1] += firstLink[j];
        }
        Loads loads = new Loads(new double[count], firstLink);
        double[] handedOver = new double[firstBorder[count]];
        job.forEach(count, () -> {
            Counter counter = new Counter(loads, firstBorder, handedOver);
            return counter::count;
        });
        job.forEach(count, () -> j -> {
            for (int i = firstBorder[j]; i < firstBorder[j + 1]; i++) {
                loads.load[j] += handedOver[i];
            }
        });
        last = loads;
        return loads;
    }

    @Override
    public void keepGaps(Weights weights, double[] step, double kept, IntPredicate suspects) {
        for (int j = 0; reach && j < step.length; j++) {
            step[j] = Math.max(step[j], -(1 - kept) * weights.get(j));
        }
        System.arraycopy(sites.raise(weights, step, 1 - kept, suspects, job), 0, step, 0, step.length);
    }

    /** Loads that hold for a cell as it is, if there are any. */
    private @Nullable Loads known(int j) {
        return diagram.isRedrawn(j) ? null : last;
    }

    private int countLinks(int j) {
        Cell cell = diagram.cell(j);
        int links = reach ? 1 : 0;
        for (int i = 0; i < cell.size(); i++) {
            links += cell.neighbour(i) > j && isFirstWith(cell, i) ? 1 : 0;
        }
        return links;
    }

    /** Two cells may share several borders, and have one link. */
    private static boolean isFirstWith(Cell cell, int border) {
        for (int i = 0; i < border; i++) {
            if (cell.neighbour(i) == cell.neighbour(border)) {
                return false;
            }
        }
        return true;
    }

    /** Walks the borders of one cell after another, on one thread. */
    private final class Counter {
        private final Border border = diagram.border();
        private final PlaneWalk walk = new PlaneWalk(plane);
        private final double evenDensity = 1 / plane.box().getArea();
        private final Loads loads;
        private final int[] firstBorder;
        /** For each border, its part of the cell's load if the neighbour walked it. */
        private final double[] handedOver;

        Counter(Loads loads, int[] firstBorder, double[] handedOver) {
            this.loads = loads;
            this.firstBorder = firstBorder;
            this.handedOver = handedOver;
        }

        void count(int j) {
            Loads known = known(j);
            if (known != null) {
                loads.copy(j, known);
                return;
            }
            Cell cell = diagram.cell(j);
            int links = loads.firstLink[j];
            if (reach) {
                // A trace of a border keeps the system regular while no zone has come to the limit of its reach.
                loads.other[links] = j;
                loads.span[links] = 4 * plane.box().getDiameter();
                loads.evenFlow[links++] = 1e-6 / (sites.size() * plane.box().getDiameter());
            }
            for (int i = 0; i < cell.size(); i++) {
                int k = cell.neighbour(i);
                // Without an exact twin each side walks its own version, so that every ring closes.
                int twin = k >= 0 && known(k) == null ? cell.twin(i) : -1;
                if (k < j && twin >= 0) {
                    continue;
                }
                int link = cell.isOpen(i) ? loads.firstLink[j] : -1;
                if (k > j) {
                    link = loads.firstLink[j];
                    while (link < links && loads.other[link] != k) {
                        link++;
                    }
                    links = Math.max(links, link + 1);
                    loads.other[link] = k;
                    loads.span[link] = sites.distance(j, k);
                }
                double share = walk(j, border.trace(j, cell, i), link);
                loads.load[j] += share;
                if (twin >= 0) {
                    handedOver[firstBorder[k] + twin] = -share;
                }
            }
        }

        private double walk(int j, Points line, int link) {

            double flux = 0;
            double counted = 0;
            double swept = 0;
            for (int i = 0; i + 1 < line.size(); i++) {
                flux += walk.flux(line.x(i), line.y(i), line.x(i + 1), line.y(i + 1));
                counted += walk.density() * border.sweep(i);
                swept += border.sweep(i);
            }
            if (link >= 0) {
                loads.flow[link] += counted * perCount[j];
                loads.evenFlow[link] += swept * evenDensity;
            }
            return flux / total;
        }
    }
}
