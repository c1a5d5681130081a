package org.allot.internal.cells;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.UnaryOperator;
import org.allot.InvalidInputException;
import org.allot.internal.raster.Demand;
import org.allot.internal.raster.PlaneMap;
import org.allot.internal.raster.Points;
import org.allot.internal.raster.RingCounter;
import org.allot.internal.raster.RunningSums;
import org.allot.internal.work.Job;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * A grid of cells, and the demand in each. On the demand's pixels a cell is the quadrilateral between its corners. That
 * is the shape whose demand is counted and also the one that is drawn, so zones hold what their cells do in any CRS.
 */
public final class Cells {
    /** A corner this near a pixel's side is on it: two files give one grid with different last digits. */
    private static final double ON_SIDE = 1e-7;

    /** Less than this share of all demand in one cell is the rounding of the running sums. */
    private static final double NOISE = 1e-14;

    /** Of the cells' extent on the demand's map. A smooth map is sampled far better than this, and one that jumps worse. */
    private static final double TEAR = 1e-3;

    private static final int OUTLINE_STEPS = 64;

    private final Demand demand;
    private final CellLayout layout;
    private final Envelope window;
    private final PlaneMap toPixel;
    private final RunningSums counts;
    private final BitSet[] onRaster;

    public Cells(Demand demand, CellLayout layout, Job job) {
        this.demand = demand;
        this.layout = layout;
        window = window(demand, layout);
        UnaryOperator<Coordinate> exact =
                at -> demand.mapToPixel().transform(layout.toMap().apply(at), new Coordinate());
        toPixel = PlaneMap.sample(window, exact);
        checkUntorn(exact);
        onRaster = new BitSet[layout.height()];
        if (areThePixels()) {
            counts = demand.inside();
            BitSet all = new BitSet();
            all.set(0, layout.width());
            Arrays.fill(onRaster, all);
        } else {
            Arrays.setAll(onRaster, row -> new BitSet(0));
            counts = overlay(job);
        }
    }

    public CellLayout layout() {
        return layout;
    }

    public Demand source() {
        return demand;
    }

    /** The demand in a cell and in the study area. */
    public double demand(int cell) {
        return counts.countAt(cell / layout.width(), cell % layout.width());
    }

    /** Whether a cell overlaps the demand's raster. Others carry paths, but lie in no zone. */
    public boolean isOnRaster(int cell) {
        return onRaster[cell / layout.width()].get(cell % layout.width());
    }

    RunningSums counts() {
        return counts;
    }

    /** Whether rows and columns are straight on the demand's map. */
    boolean isStraight() {
        return toPixel.isAffine();
    }

    /** Adds the image on the demand's pixels of a point of a cell that is on the raster. */
    void addImage(double x, double y, Points image) {
        double left = Math.floor(x);
        double top = Math.floor(y);
        double s = x - left;
        double t = y - top;
        double column = 0;
        double row = 0;
        for (int down = 0; down <= (t > 0 ? 1 : 0); down++) {
            for (int right = 0; right <= (s > 0 ? 1 : 0); right++) {
                double share = (right == 1 ? s : 1 - s) * (down == 1 ? t : 1 - t);
                column += share * snapped(toPixel.x(left + right, top + down));
                row += share * snapped(toPixel.y(left + right, top + down));
            }
        }
        image.add(column, row);
    }

    /** Makes a ring the image of a rectangle within one cell. */
    Points image(double left, double top, double right, double bottom, Points ring) {
        ring.clear();
        addImage(left, top, ring);
        addImage(right, top, ring);
        addImage(right, bottom, ring);
        addImage(left, bottom, ring);
        return ring;
    }

    Coordinate onMap(Points image, int index) {
        Coordinate point = new Coordinate(image.x(index), image.y(index));
        return demand.pixelToMap().transform(point, point);
    }

    /** Cells on both sides of the edge of the demand's map would be stretched across all of it. */
    private void checkUntorn(UnaryOperator<Coordinate> exact) {
        Envelope extent = new Envelope();
        double worst = 0;
        for (int i = 0; i < OUTLINE_STEPS && !toPixel.isAffine(); i++) {
            for (int j = 0; j < OUTLINE_STEPS; j++) {
                double x = window.getMinX() + window.getWidth() * (i + 0.5) / OUTLINE_STEPS;
                double y = window.getMinY() + window.getHeight() * (j + 0.5) / OUTLINE_STEPS;
                Coordinate pixel = exact.apply(new Coordinate(x, y));
                double error = Math.hypot(pixel.x - toPixel.x(x, y), pixel.y - toPixel.y(x, y));
                if (Double.isFinite(error)) {
                    extent.expandToInclude(pixel);
                    worst = Math.max(worst, error);
                }
            }
        }
        if (worst > TEAR * extent.maxExtent()) {
            throw new InvalidInputException("The travel raster and the demand meet at the edge of a map, such as the"
                    + " 180th meridian or a pole. Give a study area, or put both into one CRS that suits the region.");
        }
    }

    private boolean areThePixels() {
        int width = layout.width();
        int height = layout.height();
        return toPixel.isAffine()
                && width == demand.counts().width()
                && height == demand.counts().height()
                && staysPut(0, 0)
                && staysPut(width, 0)
                && staysPut(0, height);
    }

    private boolean staysPut(int x, int y) {
        return snapped(toPixel.x(x, y)) == x && snapped(toPixel.y(x, y)) == y;
    }

    private RunningSums overlay(Job job) {
        RunningSums.Builder sums = new RunningSums.Builder(layout.width(), layout.height());
        int top = (int) window.getMinY();
        job.forEach((int) window.getHeight(), () -> {
            RingCounter counter = new RingCounter(demand);
            double[] row = new double[layout.width()];
            return index -> {
                fill(top + index, counter, row);
                sums.set(top + index, row);
            };
        });
        return sums.build();
    }

    private void fill(int row, RingCounter counter, double[] amounts) {
        RunningSums pixels = demand.inside();
        int first = (int) window.getMinX();
        Points ring = image(first, row, first, row + 1, new Points());
        Envelope box = new Envelope();
        for (int column = first; column < window.getMaxX(); column++) {
            // The last cell's right side is this one's left.
            ring.set(0, ring.x(1), ring.y(1));
            ring.set(3, ring.x(2), ring.y(2));
            ring.set(1, snapped(toPixel.x(column + 1, row)), snapped(toPixel.y(column + 1, row)));
            ring.set(2, snapped(toPixel.x(column + 1, row + 1)), snapped(toPixel.y(column + 1, row + 1)));
            box.setToNull();
            for (int corner = 0; corner < ring.size(); corner++) {
                box.expandToInclude(ring.x(corner), ring.y(corner));
            }
            int left = (int) Math.max(0, box.getMinX());
            int top = (int) Math.max(0, box.getMinY());
            int right = (int) Math.min(pixels.width(), Math.ceil(box.getMaxX()));
            int bottom = (int) Math.min(pixels.height(), Math.ceil(box.getMaxY()));
            boolean overlaps = left < right && top < bottom;
            double count = overlaps && isPopulated(pixels, left, top, right, bottom) ? counter.count(ring) : 0;
            onRaster[row].set(column, overlaps);
            amounts[column] = count > NOISE * pixels.total() ? count : 0;
        }
    }

    private static boolean isPopulated(RunningSums pixels, int left, int top, int right, int bottom) {
        for (int row = top; row < bottom; row++) {
            if (pixels.at(row).next(left, right) < right) {
                return true;
            }
        }
        return false;
    }

    private static double snapped(double at) {
        double side = Math.rint(at);
        return Math.abs(at - side) < ON_SIDE ? side : at;
    }

    /** The cells round the demand. Farther ones may have no place in its CRS. */
    private static Envelope window(Demand demand, CellLayout layout) {
        Envelope box = new Envelope();
        for (int i = 0; i <= OUTLINE_STEPS; i++) {
            for (int j = 0; j <= OUTLINE_STEPS; j++) {
                Coordinate at = new Coordinate(
                        demand.counts().width() * (double) i / OUTLINE_STEPS,
                        demand.counts().height() * (double) j / OUTLINE_STEPS);
                Coordinate cell = layout.fromMap().apply(demand.pixelToMap().transform(at, at));
                if (cell.isValid()) {
                    box.expandToInclude(Math.floor(cell.x), Math.floor(cell.y));
                }
            }
        }
        box.expandBy(2 + Math.floor(box.maxExtent() / 1000));
        Envelope window = box.intersection(new Envelope(0, layout.width(), 0, layout.height()));
        if (window.getArea() == 0) {
            throw new InvalidInputException("The travel raster misses the demand. Check the CRS of both.");
        }
        return window;
    }
}
