package org.allot.formats.internal.raster;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.allot.formats.internal.file.FileSlice;
import org.allot.formats.internal.file.Heap;
import org.allot.formats.internal.file.InputFile;
import org.allot.formats.internal.file.UnreadableException;
import org.locationtech.jts.geom.util.AffineTransformation;

/** An Esri ASCII grid. One pass counts the values and notes where each row starts; rows are parsed when asked for. */
final class AsciiGrid implements RasterFile.Storage {
    static final String FORMAT = "ASCII grid";

    private static final String KEY = "ncols|nrows|[xy]llcorner|[xy]llcenter|cellsize|dx|dy|nodata_value";
    private static final Pattern START = Pattern.compile("(?i)(\u00EF\u00BB\u00BF)?\\s*(ncols|nrows)\\s");

    private final FileChannel channel;
    private final Map<String, Double> header = new HashMap<>();
    private final int width;
    private final long[] rowStarts;

    static boolean isAsciiGrid(String signature) {
        return START.matcher(signature).lookingAt();
    }

    private AsciiGrid(FileChannel channel, int firstByte) throws IOException {
        this.channel = channel;
        Words words = new Words(channel, firstByte, channel.size());
        while (words.next() && words.text().toLowerCase(Locale.ROOT).matches(KEY)) {
            String key = words.text().toLowerCase(Locale.ROOT);
            if (!words.next()) {
                throw new EOFException();
            }
            header.put(key, Metadata.number(words.text()));
        }
        width = size("ncols");
        int height = size("nrows");
        if (2.0 * width * height > channel.size()) {
            throw new EOFException();
        }
        Heap.require(16.0 * height);
        rowStarts = new long[height + 1];
        for (int row = 0; row < height; row++) {
            rowStarts[row] = words.start;
            for (int column = 0; column < width; column++) {
                if (words.length == 0) {
                    throw new EOFException();
                }
                words.next();
            }
        }
        if (words.length > 0) {
            throw new UnreadableException("it holds more than the " + width + " x " + height
                    + " values that its header announces. Correct ncols and nrows, or export it again.");
        }
        rowStarts[height] = channel.size();
    }

    static AsciiGrid storage(InputFile file) throws IOException {
        return new AsciiGrid(file.channel(file.path()), file.signature().startsWith("\u00EF") ? 3 : 0);
    }

    static RasterFile open(InputFile file) throws IOException {
        AsciiGrid grid = storage(file);
        double dx = grid.value(grid.header.containsKey("dx") ? "dx" : "cellsize");
        double dy = grid.value(grid.header.containsKey("dy") ? "dy" : "cellsize");
        Metadata metadata = new Metadata();
        metadata.noData = grid.header.get("nodata_value");
        metadata.pixelToMap =
                new AffineTransformation(dx, 0, grid.edge("x", dx), 0, -dy, grid.edge("y", dy) + dy * grid.height());
        return new RasterFile(file, grid, metadata);
    }

    private double edge(String axis, double cell) throws IOException {
        Double centre = header.get(axis + "llcenter");
        return centre == null ? value(axis + "llcorner") : centre - cell / 2;
    }

    private double value(String key) throws IOException {
        Double value = header.get(key);
        if (value == null) {
            throw new IOException("its header has no " + key);
        }
        return value;
    }

    private int size(String key) throws IOException {
        double value = value(key);
        if (!(value >= 1 && value < Integer.MAX_VALUE && value == Math.rint(value))) {
            throw new IOException(key + " is not a count");
        }
        return (int) value;
    }

    @Override
    public String format() {
        return FORMAT;
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public int height() {
        return rowStarts.length - 1;
    }

    @Override
    public int bands() {
        return 1;
    }

    @Override
    public double stored(double number) {
        return number;
    }

    @Override
    public void read(int band, int column, int row, int count, double absent, double[] values) throws IOException {
        Words words = new Words(channel, rowStarts[row], rowStarts[row + 1]);
        double noData = header.getOrDefault("nodata_value", Double.NaN);
        for (int x = 0; x < column + count; x++) {
            if (!words.next()) {
                throw new EOFException();
            }
            if (x >= column) {
                try {
                    double value = Metadata.number(words.text());
                    // The header and the cells may print the same Float32 with different digits.
                    values[x - column] = (float) value == (float) noData ? noData : value;
                } catch (NumberFormatException e) {
                    throw new UnreadableException("'" + words.text() + "' in row " + (row + 1) + ", column " + (x + 1)
                            + " is not a number. Correct it, or export the grid again.");
                }
            }
        }
    }

    /** Splits bytes at white space. */
    private static final class Words {
        private final InputStream in;
        private final byte[] buffer = new byte[8192];
        private final char[] word = new char[400];
        private int position;
        private int filled;
        private long offset;

        long start;
        int length;

        Words(FileChannel channel, long from, long to) {
            in = new FileSlice(channel, from, to - from);
            offset = from;
        }

        boolean next() throws IOException {
            int c = nextByte();
            while (c >= 0 && c <= ' ') {
                c = nextByte();
            }
            start = offset - 1;
            for (length = 0; c > ' '; c = nextByte()) {
                if (length == word.length) {
                    throw new IOException("its values are not separated by spaces");
                }
                word[length++] = (char) c;
            }
            return length > 0;
        }

        String text() {
            return new String(word, 0, length);
        }

        private int nextByte() throws IOException {
            if (position == filled) {
                position = 0;
                filled = Math.max(0, in.read(buffer));
                if (filled == 0) {
                    return -1;
                }
            }
            offset++;
            return Byte.toUnsignedInt(buffer[position++]);
        }
    }
}
