package org.allot.internal.cells;

import java.util.Arrays;
import org.allot.internal.measure.Moments;
import org.allot.internal.raster.PixelFrame;
import org.locationtech.jts.geom.Coordinate;

/** The demand, cost, shape and area of each zone, added up over its pieces. */
public final class CellFigures {
    private final Moments[] moments;
    private final double[] areas;

    /** @param sites in map coordinates */
    public CellFigures(Routes routes, Coordinate[] sites) {
        CellLayout layout = routes.network().cells().layout();
        moments = new Moments[sites.length];
        areas = new double[sites.length];
        Arrays.setAll(moments, site -> new Moments());
        Coordinate[] centres = Arrays.stream(sites).map(layout.fromMap()).toArray(Coordinate[]::new);
        PixelFrame frame = new PixelFrame();
        routes.forEachServed((piece, cell) -> {
            layout.metric().sides(cell / layout.width(), cell % layout.width(), frame);
            areas[piece.site()] += piece.size() * Math.abs(frame.signedArea());
            if (piece.demand() > 0) {
                fit(frame, piece, centres[piece.site()]);
                moments[piece.site()].add(piece.demand(), piece.cost(), frame);
            }
        });
    }

    public Moments moments(int site) {
        return moments[site];
    }

    /** In square metres, before the cut to a study area. */
    public double area(int site) {
        return areas[site];
    }

    /** Turns the frame of a cell into that of its piece, as seen from the site. */
    private static void fit(PixelFrame frame, Piece piece, Coordinate site) {
        double across = (piece.left() + piece.right()) / 2 - site.x;
        double down = (piece.top() + piece.bottom()) / 2 - site.y;
        frame.x = across * frame.ax + down * frame.bx;
        frame.y = across * frame.ay + down * frame.by;
        frame.ax *= piece.right() - piece.left();
        frame.ay *= piece.right() - piece.left();
        frame.bx *= piece.bottom() - piece.top();
        frame.by *= piece.bottom() - piece.top();
    }
}
