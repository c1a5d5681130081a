package org.allot.process.internal.pixels;

import java.awt.Image;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.PixelInterleavedSampleModel;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.awt.image.SampleModel;
import java.awt.image.WritableRaster;
import java.util.Vector;
import org.allot.process.data.Pixels;
import org.geotools.api.metadata.spatial.PixelOrientation;
import org.geotools.coverage.GridSampleDimension;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.GridCoverageFactory;
import org.geotools.coverage.grid.GridEnvelope2D;
import org.geotools.coverage.grid.GridGeometry2D;
import org.geotools.referencing.operation.transform.AffineTransform2D;
import org.jspecify.annotations.Nullable;

/** One band of pixels as an image whose strips are made on request. Plain AWT, so that it suits JAI and ImageN alike. */
public final class PixelsImage implements RenderedImage {
    private final Pixels pixels;

    private PixelsImage(Pixels pixels) {
        this.pixels = pixels;
    }

    /** A coverage of doubles, for pixels whose strips are all of one height. */
    public static GridCoverage2D coverage(String name, Pixels pixels) {
        double[] m = pixels.pixelToMap().getMatrixEntries();
        GridGeometry2D grid = new GridGeometry2D(
                new GridEnvelope2D(0, 0, pixels.width(), pixels.height()),
                PixelOrientation.UPPER_LEFT,
                new AffineTransform2D(m[0], m[3], m[1], m[4], m[2], m[5]),
                pixels.crs(),
                null);
        GridSampleDimension[] bands = {new GridSampleDimension(name)};
        return new GridCoverageFactory().create(name, new PixelsImage(pixels), grid, bands, null, null);
    }

    @Override
    public Raster getTile(int tileX, int tileY) {
        return getData(new Rectangle(0, tileY * getTileHeight(), getWidth(), getTileHeight()));
    }

    @Override
    public Raster getData() {
        return getData(new Rectangle(getWidth(), getHeight()));
    }

    @Override
    public Raster getData(Rectangle box) {
        return copyData(Raster.createWritableRaster(layout(box.width, box.height), new Point(box.x, box.y)));
    }

    @Override
    public WritableRaster copyData(@Nullable WritableRaster raster) {
        WritableRaster target =
                raster != null ? raster : Raster.createWritableRaster(layout(getWidth(), getHeight()), null);
        Rectangle box = target.getBounds().intersection(new Rectangle(getWidth(), getHeight()));
        double[][] line = new double[1][Math.max(0, box.width)];
        for (int y = box.y; y < box.y + box.height && box.width > 0; y++) {
            pixels.read(0, box.x, y, box.width, 1, line);
            target.setSamples(box.x, y, box.width, 1, 0, line[0]);
        }
        return target;
    }

    @Override
    public SampleModel getSampleModel() {
        return layout(getWidth(), getTileHeight());
    }

    @Override
    public ColorModel getColorModel() {
        return new ComponentColorModel(
                ColorSpace.getInstance(ColorSpace.CS_GRAY), false, false, Transparency.OPAQUE, DataBuffer.TYPE_DOUBLE);
    }

    @Override
    public int getWidth() {
        return pixels.width();
    }

    @Override
    public int getHeight() {
        return pixels.height();
    }

    @Override
    public int getTileWidth() {
        return getWidth();
    }

    @Override
    public int getTileHeight() {
        return pixels.stripEnd(0);
    }

    @Override
    public int getNumXTiles() {
        return 1;
    }

    @Override
    public int getNumYTiles() {
        return (getHeight() - 1) / getTileHeight() + 1;
    }

    @Override
    public int getMinX() {
        return 0;
    }

    @Override
    public int getMinY() {
        return 0;
    }

    @Override
    public int getMinTileX() {
        return 0;
    }

    @Override
    public int getMinTileY() {
        return 0;
    }

    @Override
    public int getTileGridXOffset() {
        return 0;
    }

    @Override
    public int getTileGridYOffset() {
        return 0;
    }

    @Override
    public @Nullable Vector<RenderedImage> getSources() {
        return null;
    }

    @Override
    public Object getProperty(String name) {
        return Image.UndefinedProperty;
    }

    @Override
    public String @Nullable [] getPropertyNames() {
        return null;
    }

    private static SampleModel layout(int width, int height) {
        return new PixelInterleavedSampleModel(DataBuffer.TYPE_DOUBLE, width, height, 1, width, new int[] {0});
    }
}
