package org.allot.formats.internal.raster.tiff;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.allot.formats.internal.file.FileSlice;
import org.allot.formats.internal.file.Heap;
import org.allot.formats.internal.file.UnreadableException;

/**
 * The stored numbers of one TIFF image, row by row. Reading from top to bottom decodes each tile or strip once, and
 * only those that are asked for; nothing is cached. Not thread-safe.
 */
public final class TiffImage {
    private static final int LONGEST_SIDE = 1 << 24;
    private static final int SEPARATE_PLANES = 2;

    private final Directory directory;
    private final int width;
    private final int height;
    private final int samples;
    private final int blockWidth;
    private final int blockHeight;
    private final int blocksAcross;
    private final int blocksDown;
    private final long[] offsets;
    private final long[] byteCounts;
    private final Codec codec;
    private final SampleLayout layout;
    private final byte[] rowBytes;
    private final long[] patterns;

    /** The block being read in each column of blocks. */
    private final Map<Integer, Cursor> cursors = new HashMap<>();

    private static final class Cursor {
        final int block;
        final InputStream stream;
        int nextRow;

        Cursor(int block, InputStream stream) {
            this.block = block;
            this.stream = stream;
        }
    }

    public TiffImage(Directory directory) throws IOException {
        this.directory = directory;
        boolean tiled = directory.has(Tag.TILE_WIDTH);
        width = size(directory.integer(Tag.WIDTH, 0));
        height = size(directory.integer(Tag.HEIGHT, 0));
        samples = size(directory.integer(Tag.SAMPLES_PER_PIXEL, 1));
        blockWidth = tiled ? size(directory.integer(Tag.TILE_WIDTH, 0)) : width;
        blockHeight = size(
                tiled
                        ? directory.integer(Tag.TILE_HEIGHT, 0)
                        : Math.min(height, directory.integer(Tag.ROWS_PER_STRIP, height)));
        blocksAcross = (width + blockWidth - 1) / blockWidth;
        blocksDown = (height + blockHeight - 1) / blockHeight;
        offsets = directory.integers(directory.has(Tag.TILE_OFFSETS) ? Tag.TILE_OFFSETS : Tag.STRIP_OFFSETS);
        byteCounts =
                directory.integers(directory.has(Tag.TILE_BYTE_COUNTS) ? Tag.TILE_BYTE_COUNTS : Tag.STRIP_BYTE_COUNTS);
        codec = Codec.of(directory.integer(Tag.COMPRESSION, 1));
        if (directory.integer(Tag.FILL_ORDER, 1) != 1) {
            throw new UnreadableException("its bits are stored in reverse order." + Codec.REWRITE);
        }
        int stride = directory.integer(Tag.PLANAR_CONFIGURATION, 1) == SEPARATE_PLANES ? 1 : samples;
        layout = SampleLayout.of(directory, stride, codec);
        checkBlocks((double) blocksAcross * blocksDown * (stride == 1 ? samples : 1));
        Heap.require(4.0 * layout.rowBytes(blockWidth) + 32.0 * blockWidth);
        rowBytes = new byte[Math.toIntExact(layout.rowBytes(blockWidth))];
        patterns = new long[blockWidth];
    }

    private static int size(long value) throws IOException {
        if (value < 1) {
            throw new IOException("a size is missing");
        }
        if (value > LONGEST_SIDE) {
            throw new UnreadableException("it claims " + value + " pixels on a side, and the limit is " + LONGEST_SIDE
                    + ". Cut it with gdal_translate -projwin.");
        }
        return (int) value;
    }

    private void checkBlocks(double expected) throws IOException {
        if (offsets.length != expected || byteCounts.length != expected) {
            throw new IOException("its list of tiles does not match its size");
        }
        long fileLength = directory.channel().size();
        for (int i = 0; i < offsets.length; i++) {
            if (offsets[i] < 0 || byteCounts[i] < 0 || byteCounts[i] > fileLength - offsets[i]) {
                throw new EOFException();
            }
        }
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public int blockWidth() {
        return blockWidth;
    }

    public int blockHeight() {
        return blockHeight;
    }

    /** The same image, for another thread. */
    public TiffImage twin() throws IOException {
        return new TiffImage(directory);
    }

    public int samples() {
        return samples;
    }

    /** The value that a pixel has if {@code number} is stored in it. */
    public double stored(double number) {
        return layout.stored(number);
    }

    /**
     * Reads {@code count} pixels of a row into the start of {@code values}.
     *
     * @param absent the value of pixels in blocks that a sparse file leaves out
     */
    public void read(int sample, int column, int row, int count, double absent, double[] values) throws IOException {
        boolean separate = layout.stride() == 1;
        for (int across = column / blockWidth; across <= (column + count - 1) / blockWidth; across++) {
            int left = across * blockWidth;
            int from = Math.max(column, left);
            int to = Math.min(column + count, left + blockWidth);
            int block = ((separate ? sample : 0) * blocksDown + row / blockHeight) * blocksAcross + across;
            if (byteCounts[block] == 0) {
                Arrays.fill(values, from - column, to - column, absent);
                continue;
            }
            decodeRow(across, block, row);
            layout.read(rowBytes, separate ? 0 : sample, from - left, to - left, patterns, values, from - column);
        }
    }

    private void decodeRow(int across, int block, int row) throws IOException {
        int rowInBlock = row % blockHeight;
        Cursor cursor = cursors.get(across);
        if (cursor == null || cursor.block != block || cursor.nextRow > rowInBlock) {
            if (cursor != null) {
                cursor.stream.close();
            }
            cursor = new Cursor(
                    block, codec.decode(new FileSlice(directory.channel(), offsets[block], byteCounts[block])));
            cursors.put(across, cursor);
        }
        cursor.stream.skipNBytes((long) (rowInBlock - cursor.nextRow) * rowBytes.length);
        if (cursor.stream.readNBytes(rowBytes, 0, rowBytes.length) < rowBytes.length) {
            throw new IOException("a tile holds too few pixels");
        }
        cursor.nextRow = rowInBlock + 1;
        if (codec.hasChecksum() && (cursor.nextRow == blockHeight || row == height - 1)) {
            verify(cursor.stream, (long) (blockHeight - cursor.nextRow) * rowBytes.length);
        }
    }

    /** Reads past the block's padding, since a checksum is compared only at the end of its stream. */
    private void verify(InputStream stream, long padding) throws IOException {
        for (long left = padding; stream.read() >= 0 && left > 0; ) {
            left -= 1 + stream.skip(left - 1);
        }
    }
}
