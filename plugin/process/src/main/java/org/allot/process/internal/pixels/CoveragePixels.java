package org.allot.process.internal.pixels;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.util.HashMap;
import java.util.Map;
import org.allot.InvalidInputException;
import org.allot.process.data.Pixels;
import org.geotools.api.metadata.spatial.PixelOrientation;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * The pixels of a coverage, tile by tile, with NoData and masked pixels as NaN.
 *
 * <p>GeoTools 34 moved the classes of NoData and masks from JAI to ImageN, so both are read by reflection.
 */
public final class CoveragePixels implements Pixels {
    /** A tag such as -3.402823e+38 means the largest float, though it has lost the last digits. */
    private static final double HUGE = 1e30;

    private static final double HUGE_TOLERANCE = 1e-5;

    private final GridCoverage2D coverage;
    private final RenderedImage image;
    private final @Nullable RenderedImage mask;
    private final Map<Integer, Raster> tilesOfStrip = new HashMap<>();
    private int strip = Integer.MIN_VALUE;

    public CoveragePixels(GridCoverage2D coverage) {
        this.coverage = coverage;
        image = coverage.getRenderedImage();
        Object region = property("GC_ROI");
        mask = region == null ? null : (RenderedImage) call(region, "getAsImage");
    }

    @Override
    public int width() {
        return image.getWidth();
    }

    @Override
    public int height() {
        return image.getHeight();
    }

    @Override
    public int bands() {
        return image.getSampleModel().getNumBands();
    }

    @Override
    public AffineTransformation pixelToMap() {
        if (!(coverage.getGridGeometry().getGridToCRS2D(PixelOrientation.UPPER_LEFT) instanceof AffineTransform t)) {
            throw new InvalidInputException("The demand's pixels do not lie on a regular grid. Warp it to one first.");
        }
        return AffineTransformation.translationInstance(image.getMinX(), image.getMinY())
                .compose(new AffineTransformation(
                        t.getScaleX(),
                        t.getShearX(),
                        t.getTranslateX(),
                        t.getShearY(),
                        t.getScaleY(),
                        t.getTranslateY()));
    }

    @Override
    public CoordinateReferenceSystem crs() {
        return coverage.getCoordinateReferenceSystem2D();
    }

    @Override
    public int stripEnd(int row) {
        long end = image.getTileGridYOffset() + (stripOf(row) + 1L) * image.getTileHeight() - image.getMinY();
        return (int) Math.min(end, height());
    }

    @Override
    public void read(int band, int column, int row, int width, int height, double[][] rows) {
        Rectangle block = new Rectangle(image.getMinX() + column, image.getMinY() + row, width, height);
        if (strip != stripOf(row)) {
            strip = stripOf(row);
            tilesOfStrip.clear();
        }
        double[] noData = noData(band);
        double[] line = new double[Math.min(width, image.getTileWidth())];
        int lastTile = tileColumn(block.x + width - 1);
        for (int tileColumn = tileColumn(block.x); tileColumn <= lastTile; tileColumn++) {
            Raster tile = tilesOfStrip.computeIfAbsent(tileColumn, x -> image.getTile(x, strip));
            Rectangle part = tile.getBounds().intersection(block);
            for (int y = part.y; y < part.y + part.height; y++) {
                tile.getSamples(part.x, y, part.width, 1, band, line);
                for (double value : noData) {
                    mendSign(line, part.width, value);
                    blank(line, part.width, value);
                }
                System.arraycopy(line, 0, rows[y - block.y], part.x - block.x, part.width);
            }
        }
        if (mask != null) {
            applyMask(mask, block, rows);
        }
    }

    /** GeoTools reads Int8 as unsigned and UInt32 as signed. A NoData that fits only the other type gives that away. */
    private void mendSign(double[] line, int length, double noData) {
        int type = image.getSampleModel().getDataType();
        boolean signedBytes = type == DataBuffer.TYPE_BYTE && (noData == Byte.MIN_VALUE || noData == -Byte.MAX_VALUE);
        boolean unsignedInts = type == DataBuffer.TYPE_INT && noData > Integer.MAX_VALUE && noData < 0x1p32;
        for (int i = 0; (signedBytes || unsignedInts) && i < length; i++) {
            if (signedBytes ? line[i] > Byte.MAX_VALUE : line[i] < 0) {
                line[i] += signedBytes ? -0x1p8 : 0x1p32;
            }
        }
    }

    private static void blank(double[] line, int length, double noData) {
        if (Double.isNaN(noData)) {
            return;
        }
        double tolerance = Math.abs(noData) > HUGE && Double.isFinite(noData) ? HUGE_TOLERANCE * Math.abs(noData) : 0;
        double asFloat = (float) noData;
        for (int i = 0; i < length; i++) {
            if (line[i] == noData || line[i] == asFloat || Math.abs(line[i] - noData) < tolerance) {
                line[i] = Double.NaN;
            }
        }
    }

    private static void applyMask(RenderedImage mask, Rectangle block, double[][] rows) {
        Rectangle known =
                new Rectangle(mask.getMinX(), mask.getMinY(), mask.getWidth(), mask.getHeight()).intersection(block);
        Raster valid = known.isEmpty() ? null : mask.getData(known);
        for (int y = block.y; y < block.y + block.height; y++) {
            for (int x = block.x; x < block.x + block.width; x++) {
                if (valid == null || !known.contains(x, y) || valid.getSample(x, y, 0) == 0) {
                    rows[y - block.y][x - block.x] = Double.NaN;
                }
            }
        }
    }

    private double[] noData(int band) {
        Object declared = property("GC_NODATA");
        if (declared != null) {
            return declared instanceof Number number
                    ? new double[] {number.doubleValue()}
                    : (double[]) call(declared, "getAsArray");
        }
        double[] ofBand = coverage.getSampleDimension(band).getNoDataValues();
        return ofBand == null ? new double[0] : ofBand;
    }

    private @Nullable Object property(String name) {
        Object value = coverage.getProperty(name);
        return value == null || value.getClass() == Object.class ? null : value; // AWT's "undefined" is a bare Object.
    }

    private static Object call(Object target, String method) {
        try {
            return target.getClass().getMethod(method).invoke(target);
        } catch (ReflectiveOperationException e) {
            throw new InvalidInputException("The demand marks NoData with a "
                    + target.getClass().getSimpleName() + ", which cannot be read. Give it a plain NoData value.");
        }
    }

    private int stripOf(int row) {
        return Math.floorDiv(image.getMinY() + row - image.getTileGridYOffset(), image.getTileHeight());
    }

    private int tileColumn(int x) {
        return Math.floorDiv(x - image.getTileGridXOffset(), image.getTileWidth());
    }
}
