package org.allot.internal.coverage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.allot.internal.diagram.Diagram;
import org.allot.internal.diagram.SiteTree;
import org.allot.internal.raster.Demand;
import org.allot.internal.raster.Plane;
import org.allot.internal.raster.PlaneWalk;
import org.allot.internal.raster.Points;
import org.allot.internal.work.Job;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;

/**
 * Draws the zones of a diagram in map coordinates, cut to the outline. Most are their cell's ring as it stands, which is
 * checked. Those that cross a study area's outline, fall into parts at the raster's edge, or are thinner than rounding
 * go through an {@link Overlay} with their surroundings.
 */
public final class ZonePolygons {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private final Plane plane;
    private final CellRings cells;
    private final Demand demand;
    private final Job job;
    private final Wedges wedges;
    private final List<Piece> pieces = new ArrayList<>();

    /** A cell, or a wedge of it with its ring in the plane. */
    private record Piece(
            int cell, Coordinate site, @Nullable Points wedge) {}

    /** @param proportions for each cell, how its demand is divided between the sites at its address */
    public ZonePolygons(Diagram diagram, SiteTree sites, double[][] proportions, Plane plane, Job job) {
        this.demand = plane.demand();
        this.job = job;
        this.plane = plane;
        cells = new CellRings(diagram, plane, job);
        wedges = new Wedges(new PlaneWalk(plane), demand.total());
        CellRings.Tracer tracer = cells.tracer();
        Coordinate[] centres = new Coordinate[sites.size()];
        Coordinate[][] starts = new Coordinate[sites.size()][];
        for (int j = 0; j < centres.length; j++) {
            centres[j] = new Coordinate(sites.x(j), sites.y(j));
            if (proportions[j].length > 1) {
                starts[j] = wedges.plan(tracer.inPlane(j), centres[j], proportions[j]);
            }
        }
        for (int j = 0; j < centres.length; j++) {
            if (starts[j] == null) {
                pieces.add(new Piece(j, centres[j], null));
            } else {
                for (Points wedge :
                        Wedges.divide(wedges.withCuts(tracer.inPlane(j)).copy(), centres[j], starts[j])) {
                    pieces.add(new Piece(j, centres[j], wedge));
                }
            }
        }
    }

    /**
     * The zones, cell by cell and wedge by wedge.
     *
     * @param gapless whether they fill the outline, or leave land unserved
     */
    public List<MultiPolygon> draw(boolean gapless) {
        int count = pieces.size();
        int width = demand.counts().width();
        int height = demand.counts().height();
        MultiPolygon[] zones = new MultiPolygon[count];
        boolean[] faulty = new boolean[count];
        boolean[] cut = new boolean[count];
        boolean clip = !demand.hasStudyArea();
        job.forEach(count, () -> {
            CellRings.Tracer tracer = cells.tracer();
            return i -> {
                Piece piece = pieces.get(i);
                Points ring = inPixels(piece, tracer);
                cut[i] = clip && !ring.isWithin(width, height);
                ring = cut[i] ? ring.clipped(width, height) : ring;
                zones[i] = toMap(ring);
                faulty[i] = !cells.isMatched(piece.cell)
                        || (cut[i] && !zones[i].isEmpty() && doublesBack(ring, width, height))
                        || !isSound(zones[i], piece.site);
            };
        });
        int[] atEdge = IntStream.range(0, count).filter(i -> cut[i]).toArray();
        @Nullable Geometry outline = null;
        if (!clip) {
            outline = demand.outline();
            Coverages.keepInside(zones, faulty, outline, job);
        } else if (Arrays.stream(atEdge).anyMatch(i -> faulty[i])) {
            outline = demand.outline();
            CellRings.Tracer tracer = cells.tracer();
            for (int i : atEdge) {
                zones[i] = toMap(inPixels(pieces.get(i), tracer));
                faulty[i] = true;
            }
        }
        job.checkCancelled();
        Overlay.mend(zones, faulty, outline, gapless);
        return List.of(zones);
    }

    private Points inPixels(Piece piece, CellRings.Tracer tracer) {
        return tracer.toPixels(piece.wedge != null ? piece.wedge : wedges.withCuts(tracer.inPlane(piece.cell)));
    }

    /** A polygon with an anticlockwise shell, if the ring is sound. */
    private MultiPolygon toMap(Points ring) {
        Coordinate[] shell = new Coordinate[ring.size() + 1];
        int size = 0;
        for (int i = 0; i < shell.length && ring.size() > 0; i++) {
            int at = i == ring.size() ? 0 : i;
            Coordinate vertex = new Coordinate(ring.x(at), ring.y(at));
            demand.pixelToMap().transform(vertex, vertex);
            if (size == 0 || !vertex.equals2D(shell[size - 1])) {
                shell[size++] = vertex;
            }
        }
        if (size < 4 || ring.signedArea() == 0) {
            return FACTORY.createMultiPolygon();
        }
        shell = size < shell.length ? Arrays.copyOf(shell, size) : shell;
        if (demand.pixelToMap().getDeterminant() < 0) {
            CoordinateArrays.reverse(shell);
        }
        return FACTORY.createMultiPolygon(new Polygon[] {FACTORY.createPolygon(shell)});
    }

    /** Whether clipping has joined parts along the raster's edge, which rounding on a turned raster could hide later. */
    private static boolean doublesBack(Points ring, int width, int height) {
        for (int i = 0, previous = ring.size() - 1; i < ring.size(); previous = i++) {
            double dx = ring.x(i) - ring.x(previous);
            double dy = ring.y(i) - ring.y(previous);
            if ((dy == 0 && ring.y(i) == (dx < 0 ? 0 : height) && dx != 0)
                    || (dx == 0 && ring.x(i) == (dy < 0 ? width : 0) && dy != 0)) {
                return true;
            }
        }
        return false;
    }

    private boolean isSound(MultiPolygon zone, Coordinate site) {
        if (zone.isEmpty()) {
            return true;
        }
        Coordinate[] shell = ((Polygon) zone.getGeometryN(0)).getExteriorRing().getCoordinates();
        Coordinate centre = new Coordinate(
                plane.toPixel().x(site.x, site.y), plane.toPixel().y(site.x, site.y));
        return windsOnceRound(shell, demand.pixelToMap().transform(centre, centre))
                || (zone.isValid() && Orientation.isCCW(shell));
    }

    /** A quick proof that a ring is simple. */
    private static boolean windsOnceRound(Coordinate[] ring, Coordinate centre) {
        int turns = 0;
        for (int i = 1; i < ring.length; i++) {
            if (Orientation.index(ring[i - 1], ring[i], centre) != Orientation.COUNTERCLOCKWISE) {
                return false;
            }
            turns += ring[i - 1].y < centre.y && ring[i].y >= centre.y ? 1 : 0;
        }
        return turns == 1;
    }
}
