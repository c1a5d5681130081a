package org.allot.formats.internal.raster;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.allot.formats.internal.file.InputFile;
import org.allot.formats.internal.file.UnreadableException;
import org.allot.process.data.Pixels;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.util.AffineTransformation;

/** A raster of any format: its stored numbers, and the metadata that says what they mean. */
final class RasterFile implements Pixels {
    private static final int PIXELS_IN_A_STRIP = 1 << 19;

    /** More would only wait for the one thread that takes the rows. */
    private static final int MOST_THREADS = 4;

    private final InputFile file;
    private final Storage storage;
    private final Metadata metadata;
    private final AffineTransformation pixelToMap;

    /** One for each thread. */
    private final List<Storage> decoders = new ArrayList<>();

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

    /** Storage in tiles or strips, which can be decoded apart from each other. */
    interface Blocks extends Storage {
        int blockWidth();

        int blockHeight();

        /** The same numbers, for another thread. */
        Storage twin() throws IOException;
    }

    RasterFile(InputFile file, Storage storage, Metadata metadata) throws IOException {
        this.file = file;
        this.storage = storage;
        decoders.add(storage);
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
    public synchronized Pixels onThreads(int threads) {
        decoders.subList(1, decoders.size()).clear();
        while (storage instanceof Blocks blocks && decoders.size() < Math.min(threads, MOST_THREADS)) {
            decoders.add(file.read(storage.format(), blocks::twin));
        }
        return this;
    }

    /** Ends with a block where it can, or two threads would each decode that block's start. */
    @Override
    public int stripEnd(int row) {
        int end = row + Math.max(1, PIXELS_IN_A_STRIP / width());
        int even = storage instanceof Blocks blocks ? end - end % blocks.blockHeight() : end;
        return Math.min(height(), even > row ? even : end);
    }

    @Override
    public synchronized void read(int band, int column, int row, int width, int height, double[][] rows) {
        Patch whole = new Patch(column, row, width, height);
        List<Patch> parts = storage instanceof Blocks blocks
                ? whole.split(blocks.blockWidth(), blocks.blockHeight(), decoders.size())
                : List.of(whole);
        Metadata.Band meaning = metadata.band(band);
        IntStream.range(0, parts.size())
                .parallel()
                .forEach(i -> file.read(storage.format(), () -> {
                    decode(decoders.get(i), band, meaning, parts.get(i), whole, rows);
                    return rows;
                }));
    }

    private static void decode(
            Storage decoder, int band, Metadata.Band meaning, Patch part, Patch whole, double[][] rows)
            throws IOException {
        NoData noData = NoData.of(meaning.noData == null ? Double.NaN : decoder.stored(meaning.noData));
        double absent = meaning.noData == null ? 0 : Double.NaN;
        double[] stored = new double[part.width()];
        int left = part.column() - whole.column();
        for (int y = part.row(); y < part.row() + part.height(); y++) {
            decoder.read(band, part.column(), y, stored.length, absent, stored);

            if (meaning.noData != null || meaning.scale != 1 || meaning.offset != 0) {
                interpret(stored, noData, meaning);
            }
            System.arraycopy(stored, 0, rows[y - whole.row()], left, stored.length);
        }
    }

    private static void interpret(double[] stored, NoData noData, Metadata.Band meaning) {
        for (int x = 0; x < stored.length; x++) {
            stored[x] = noData.matches(stored[x]) ? Double.NaN : stored[x] * meaning.scale + meaning.offset;
        }
    }
}
