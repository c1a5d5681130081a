package org.allot.internal.cells;

import java.util.ArrayList;
import java.util.List;
import org.allot.internal.coverage.Coverages;
import org.allot.internal.flow.Assignment;
import org.allot.internal.raster.Demand;
import org.allot.internal.work.Job;
import org.locationtech.jts.geom.MultiPolygon;

/** Draws each zone as the union of its pieces. Both zones at a border get the same edges, so they form a coverage. */
public final class CellPolygons {
    private final Routes routes;
    private final List<ZoneOutline> outlines = new ArrayList<>();

    private CellPolygons(Routes routes) {
        this.routes = routes;
        for (int site = 0; site < routes.network().siteNodes().length; site++) {
            outlines.add(new ZoneOutline(routes.network().cells()));
        }
    }

    /** For each site, in map coordinates, and not yet cut to a study area. */
    public static MultiPolygon[] whole(Routes routes, Job job) {
        CellPolygons borders = new CellPolygons(routes);
        CellLayout layout = routes.network().cells().layout();
        for (int row = 0; row <= layout.height(); row++) {
            job.checkCancelled();
            for (int column = 0; column <= layout.width(); column++) {
                borders.visit(column, row);
            }
        }
        MultiPolygon[] zones = new MultiPolygon[borders.outlines.size()];
        job.forEach(
                zones.length,
                () -> site -> zones[site] = borders.outlines.get(site).polygons());
        return zones;
    }

    public static MultiPolygon[] cut(MultiPolygon[] whole, Demand demand, Job job) {
        return demand.hasStudyArea() ? Coverages.cut(whole, demand.outline(), job) : whole;
    }

    /** Finds the borders inside a cell, and along its left and its top side. */
    private void visit(int column, int row) {
        int site = routes.site(column, row);
        if (site == Routes.SPLIT) {
            join(routes.pieces(column, row), routes.pieces(column, row));
        }
        if (site == Routes.SPLIT || site != routes.site(column - 1, row)) {
            join(routes.pieces(column - 1, row), routes.pieces(column, row));
        }
        if (site == Routes.SPLIT || site != routes.site(column, row - 1)) {
            join(routes.pieces(column, row - 1), routes.pieces(column, row));
        }
    }

    /** Adds the borders where one of the first pieces lies to the left of one of the second, or above it. */
    private void join(List<Piece> before, List<Piece> after) {
        for (Piece first : before) {
            for (Piece second : after) {
                if (first.site() == second.site() || first.size() == 0 || second.size() == 0) {
                    continue;
                }
                double left = Math.max(first.left(), second.left());
                double top = Math.max(first.top(), second.top());
                double right = Math.min(first.right(), second.right());
                double bottom = Math.min(first.bottom(), second.bottom());
                if (first.right() == second.left() && top < bottom) {
                    add(first.site(), second.site(), left, top, left, bottom);
                } else if (first.bottom() == second.top() && left < right) {
                    add(first.site(), second.site(), right, top, left, top);
                }
            }
        }
    }

    /** The edge runs as a ring of positive area round the first site's zone does. */
    private void add(int site, int other, double x0, double y0, double x1, double y1) {
        if (site != Assignment.NONE) {
            outlines.get(site).add(x0, y0, x1, y1, other);
        }
        if (other != Assignment.NONE) {
            outlines.get(other).add(x1, y1, x0, y0, site);
        }
    }
}
