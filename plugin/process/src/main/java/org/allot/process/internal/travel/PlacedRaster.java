package org.allot.process.internal.travel;

import java.util.function.ObjIntConsumer;
import org.allot.InvalidInputException;
import org.allot.process.data.Pixels;
import org.allot.process.internal.crs.Axes;
import org.allot.process.internal.crs.Footprint;
import org.allot.process.internal.crs.Frame;
import org.allot.process.internal.run.Run;
import org.allot.process.option.DemandOption;
import org.allot.process.text.Words;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.NoninvertibleTransformationException;

/**
 * The first band of a raster of terrain, with its place on the Earth.
 *
 * @param name such as "friction raster (--friction)"
 * @param pixelToMap easting first
 */
record PlacedRaster(
        String name,
        Pixels pixels,
        AffineTransformation pixelToMap,
        AffineTransformation mapToPixel,
        Footprint footprint) {
    private static final int BLOCK_PIXELS = 1 << 21;

    /** Of a pixel: what the width of a world raster may differ from 360 degrees. */
    private static final double SEAM = 0.1;

    /** A raster that goes round the world is joined at its edge, if that runs through the region. */
    static PlacedRaster of(String name, Pixels pixels, CoordinateReferenceSystem crs, Footprint region, Run run) {
        if (pixels.bands() > 1) {
            run.warn("The " + name + " has " + Words.count(pixels.bands(), "band") + ", and the first was used.");
        }
        PlacedRaster raster = of(name, pixels, crs);
        double world = raster.frame().circumference();
        boolean closes = Math.abs(raster.footprint.envelope().getWidth() - world) < SEAM * world / pixels.width();
        if (closes && region.goesRound()) {
            run.warn("The " + name + " goes round the world, and no path crosses its edge. If people must, as in Fiji,"
                    + " name the region with " + run.options().name(DemandOption.AREA) + ".");
        } else if (closes && raster.boxOf(region).getWidth() > world / 2) {
            Coordinate middle = region.frame().to(raster.frame()).apply(region.centre());
            int opposite = (int) raster.mapToPixel.transform(middle, middle).x + pixels.width() / 2;
            return of(name, new RolledPixels(pixels, Math.floorMod(opposite, pixels.width())), crs);
        }
        return raster;
    }

    private static PlacedRaster of(String name, Pixels pixels, CoordinateReferenceSystem crs) {
        AffineTransformation pixelToMap = new AffineTransformation(pixels.pixelToMap());
        if (Axes.isNorthFirst(crs)) {
            pixelToMap.compose(Axes.swapping());
        }
        try {
            return new PlacedRaster(
                    name,
                    pixels,
                    pixelToMap,
                    pixelToMap.getInverse(),
                    new Footprint(Frame.of(crs), pixelToMap, pixels.width(), pixels.height()));
        } catch (NoninvertibleTransformationException e) {
            throw new InvalidInputException("The pixels of the " + name + " have no size. Georeference it first.");
        }
    }

    Frame frame() {
        return footprint.frame();
    }

    /** A region's box in this raster's CRS; null in JTS's sense if it has no place there. */
    Envelope boxOf(Footprint region) {
        return LineLayer.box(region, frame());
    }

    /** Refuses a raster that lies elsewhere, and warns if its datum is in doubt. */
    void checkOverlaps(Footprint region, String what, String remedy, Run run) {
        Envelope own = footprint.envelope();
        Envelope wanted = boxOf(region);
        if (!own.intersects(wanted)) {
            throw new InvalidInputException("The " + name + " misses " + what + ". In " + frame().name() + " it runs "
                    + span(own) + (wanted.isNull() ? "" : ", and " + what + " " + span(wanted)) + ". " + remedy);
        }
        String doubt = frame().datumDoubt(region.frame());
        if (doubt != null) {
            run.warn(doubt + " This concerns the " + name + ".");
        }
    }

    /** Hands over each row of a window with its number in the raster, in an array that is used again. */
    void read(int left, int top, int right, int bottom, Run run, ObjIntConsumer<double[]> listener) {
        double[][] block = {};
        for (int row = top; row < bottom; ) {
            run.stopIfCancelled();
            int count = Math.min(Math.min(bottom, pixels.stripEnd(row)) - row, 1 + BLOCK_PIXELS / (right - left));
            if (block.length < count) {
                block = new double[count][right - left];
            }
            pixels.read(0, left, row, right - left, count, block);
            for (int i = 0; i < count; i++) {
                listener.accept(block[i], row++);
            }
        }
    }

    private static String span(Envelope box) {
        return "from " + Words.position(new Coordinate(box.getMinX(), box.getMinY())) + " to "
                + Words.position(new Coordinate(box.getMaxX(), box.getMaxY()));
    }
}
