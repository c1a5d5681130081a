package org.allot.formats.internal.raster;

import java.io.IOException;
import org.allot.formats.internal.file.InputFile;
import org.allot.formats.internal.file.UnreadableException;
import org.allot.process.data.Pixels;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.util.AffineTransformation;

/** A raster of any format: its stored numbers, and the metadata that says what they mean. */
final class RasterFile implements Pixels {
    private static final int PIXELS_IN_A_STRIP = 1 << 19;

    private final InputFile file;
    private final Storage storage;
    private final Metadata metadata;
    private final AffineTransformation pixelToMap;

    /** The numbers as a format stores them. */
    interface Storage {
        String format();

        int width();

        int height();

        int bands();

        /** What a pixel holds if {@code number} is stored in it. */
        double stored(double number);

        /** Fills the start of {@code values}; masked pixels are NaN, and those left out are {@code absent}. */
        void read(int band, int column, int row, int count, double absent, double[] values) throws IOException;
    }

    RasterFile(InputFile file, Storage storage, Metadata metadata) throws IOException {
        this.file = file;
        this.storage = storage;
        this.metadata = metadata;
        metadata.readSidecars(file);
        AffineTransformation placement = metadata.pixelToMap;
        if (placement == null) {
            throw new UnreadableException("it has no geotransform, so its pixels have no place on the map. Give it "
                    + "one with gdal_translate -a_ullr, or with gdalwarp if it has control points.");
        }
        double size = Math.abs(placement.getDeterminant());
        double[] matrix = placement.getMatrixEntries();
        if (!(size > 0 && Double.isFinite(size + matrix[2] + matrix[5]))) {
            throw new IOException("its pixels have no size or no position");
        }
        pixelToMap = placement;
    }

    @Override
    public int width() {
        return storage.width();
    }

    @Override
    public int height() {
        return storage.height();
    }

    @Override
    public int bands() {
        return storage.bands();
    }

    @Override
    public AffineTransformation pixelToMap() {
        return new AffineTransformation(pixelToMap);
    }

    @Override
    public @Nullable CoordinateReferenceSystem crs() {
        return metadata.crs;
    }

    @Override
    public int stripEnd(int row) {
        return Math.min(height(), row + Math.max(1, PIXELS_IN_A_STRIP / width()));
    }

    @Override
    public synchronized void read(int band, int column, int row, int width, int height, double[][] rows) {
        Metadata.Band meaning = metadata.band(band);
        NoData noData = NoData.of(meaning.noData == null ? Double.NaN : storage.stored(meaning.noData));
        double absent = meaning.noData == null ? 0 : Double.NaN;
        file.read(storage.format(), () -> {
            for (int y = 0; y < height; y++) {
                double[] values = rows[y];
                storage.read(band, column, row + y, width, absent, values);
                for (int x = 0; x < width; x++) {
                    double value = values[x];
                    values[x] = noData.matches(value) ? Double.NaN : value * meaning.scale + meaning.offset;
                }
            }
            return rows;
        });
    }
}
