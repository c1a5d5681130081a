package org.allot.formats.internal.raster.erdas;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.allot.formats.internal.file.Heap;
import org.allot.formats.internal.file.UnreadableException;
import org.jspecify.annotations.Nullable;

/** The stored numbers of one band. Reading from top to bottom decodes each block once. Not thread-safe. */
public final class BlockedBand {
    private static final int BEFORE_BLOCK_LIST = 14;
    private static final int BYTES_PER_LISTING = 14;
    private static final int LARGEST_BLOCK = 1 << 24;
    private static final int NO_RUNS = -1;

    private final Entry layer;
    private final int width;
    private final int height;
    private final PixelType type;
    private final int blockWidth;
    private final int blockHeight;
    private final ByteBuffer listings;

    /** The blocks that are decoded, which all lie in one row of blocks, by their column. */
    private final Map<Integer, double[]> decoded = new HashMap<>();

    private int decodedRow = -1;

    public BlockedBand(Entry layer) throws IOException {
        this.layer = layer;
        ByteBuffer data = layer.data();
        width = data.getInt(0);
        height = data.getInt(4);
        type = PixelType.of(data.getShort(10));
        blockWidth = data.getInt(12);
        blockHeight = data.getInt(16);
        if (Math.min(Math.min(width, height), Math.min(blockWidth, blockHeight)) < 1
                || (long) blockWidth * blockHeight > LARGEST_BLOCK) {
            throw new IOException("its size is not possible");
        }
        Entry blocks = layer.child("Edms_State");
        if (blocks == null) {
            throw new UnreadableException(
                    "its pixels are in another file (.ige). Convert it with: gdal_translate FILE out.tif");
        }
        listings = blocks.data().position(BEFORE_BLOCK_LIST);
        if (Entry.count(listings) != (long) blocksAcross() * ((height - 1) / blockHeight + 1)) {
            throw new IOException("its list of blocks does not match its size");
        }
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public @Nullable Double noData() throws IOException {
        Entry entry = layer.child("Eimg_NonInitializedValue");
        if (entry == null) {
            return null;
        }
        // A matrix of one value: the head of a list, rows, columns, the type, the kind of matrix, and the value.
        ByteBuffer data = entry.data();
        return PixelType.of(data.getShort(16)).at(data.position(20).slice().order(ByteOrder.LITTLE_ENDIAN), 0);
    }

    /** The value that a pixel has if {@code number} is stored in it. */
    public double stored(double number) {
        return type == PixelType.F32 ? (float) number : number;
    }

    /**
     * Reads a stretch of a row.
     *
     * @param absent the value of pixels in blocks that were never written
     */
    public void read(int column, int row, int count, double absent, double[] values) throws IOException {
        if (decodedRow != row / blockHeight) {
            decodedRow = row / blockHeight;
            decoded.clear();
            Heap.require(8.0 * blockHeight * ((double) count + blockWidth));
        }
        for (int from = column; from < column + count; ) {
            int across = from / blockWidth;
            double[] block = decoded.get(across);
            if (block == null) {
                block = decode(decodedRow * blocksAcross() + across, absent);
                decoded.put(across, block);
            }
            int length = Math.min(column + count - from, blockWidth - from % blockWidth);
            System.arraycopy(block, row % blockHeight * blockWidth + from % blockWidth, values, from - column, length);
            from += length;
        }
    }

    private int blocksAcross() {
        return (width - 1) / blockWidth + 1;
    }

    /** A block is listed with a file's number, its position, its size, whether it was written, and whether packed. */
    private double[] decode(int block, double absent) throws IOException {
        int listing = listings.position() + block * BYTES_PER_LISTING;
        double[] pixels = new double[blockWidth * blockHeight];
        if (listings.getShort(listing + 10) == 0) {
            Arrays.fill(pixels, absent);
            return pixels;
        }
        ByteBuffer bytes = layer.bytes(listings.getInt(listing + 2), listings.getInt(listing + 6));
        if (listings.getShort(listing + 12) == 0) {
            Arrays.setAll(pixels, i -> type.at(bytes, i));
        } else {
            unpack(bytes, pixels);
        }
        return pixels;
    }

    /** The lengths of all runs, and then their values less the lowest. Both are big-endian, unlike all else. */
    private void unpack(ByteBuffer bytes, double[] pixels) throws IOException {
        int lowest = bytes.getInt();
        int runs = bytes.getInt();
        int start = bytes.getInt();
        int bits = bytes.get();
        ByteBuffer values = runs == NO_RUNS ? bytes.slice() : bytes.slice(start, bytes.limit() - start);
        for (int run = 0, filled = 0; filled < pixels.length; run++) {
            if (run == runs) {
                throw new IOException("a block has too few pixels");
            }
            int end = Math.min(pixels.length, filled + (runs == NO_RUNS ? 1 : runLength(bytes)));
            Arrays.fill(pixels, filled, end, type.value(lowest + PixelType.field(values, run, bits)));
            filled = end;
        }
    }

    /** The two highest bits say how many more bytes it has. */
    private static int runLength(ByteBuffer bytes) {
        int first = Byte.toUnsignedInt(bytes.get());
        int length = first & 0x3f;
        for (int more = first >> 6; more > 0; more--) {
            length = length << 8 | Byte.toUnsignedInt(bytes.get());
        }
        return length;
    }
}
