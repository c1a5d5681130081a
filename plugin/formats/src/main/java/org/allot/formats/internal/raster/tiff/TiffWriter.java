package org.allot.formats.internal.raster.tiff;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** Writes one band of Float64 as deflated strips, and then its directory. */
public final class TiffWriter {
    private static final int HEADER = 8;
    private static final int ASCII = 2;
    private static final int SHORT = 3;
    private static final int LONG = 4;
    private static final int DOUBLE = 12;

    private final FileChannel channel;
    private final int width;
    private final List<Long> offsets = new ArrayList<>();
    private final List<Long> byteCounts = new ArrayList<>();
    private final Map<Tag, Field> fields = new EnumMap<>(Tag.class);

    private record Field(int type, int count, ByteBuffer values) {}

    public TiffWriter(FileChannel channel, int width, int height, int rowsPerStrip) throws IOException {
        this.channel = channel;
        this.width = width;
        channel.position(HEADER);
        longs(Tag.WIDTH, List.of((long) width));
        longs(Tag.HEIGHT, List.of((long) height));
        longs(Tag.ROWS_PER_STRIP, List.of((long) rowsPerStrip));
        shorts(Tag.BITS_PER_SAMPLE, Double.SIZE);
        shorts(Tag.SAMPLE_FORMAT, 3);
        shorts(Tag.SAMPLES_PER_PIXEL, 1);
        shorts(Tag.COMPRESSION, 8);
        shorts(Tag.PHOTOMETRIC, 1);
    }

    public void shorts(Tag tag, int... values) {
        ByteBuffer buffer = buffer(2 * values.length);
        for (int value : values) {
            buffer.putShort((short) value);
        }
        fields.put(tag, new Field(SHORT, values.length, buffer.flip()));
    }

    public void doubles(Tag tag, double... values) {
        ByteBuffer buffer = buffer(8 * values.length);
        buffer.asDoubleBuffer().put(values);
        fields.put(tag, new Field(DOUBLE, values.length, buffer));
    }

    public void text(Tag tag, String text) {
        ByteBuffer bytes = StandardCharsets.US_ASCII.encode(text + "\0");
        fields.put(tag, new Field(ASCII, bytes.remaining(), bytes));
    }

    private void longs(Tag tag, List<Long> values) {
        ByteBuffer buffer = buffer(4 * values.size());
        values.forEach(value -> buffer.putInt(value.intValue()));
        fields.put(tag, new Field(LONG, values.size(), buffer.flip()));
    }

    /** Appends the first {@code count} rows as the next strip. */
    public void strip(double[][] rows, int count) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        ByteBuffer row = ByteBuffer.allocate(8 * width).order(ByteOrder.LITTLE_ENDIAN);
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (DeflaterOutputStream out = new DeflaterOutputStream(packed, deflater, 1 << 14)) {
            for (int y = 0; y < count; y++) {
                row.asDoubleBuffer().put(rows[y], 0, width);
                out.write(row.array());
            }
        } finally {
            deflater.end();
        }
        offsets.add(append(ByteBuffer.wrap(packed.toByteArray())));
        byteCounts.add((long) packed.size());
    }

    public void finish() throws IOException {
        longs(Tag.STRIP_OFFSETS, offsets);
        longs(Tag.STRIP_BYTE_COUNTS, byteCounts);
        ByteBuffer directory = buffer(2 + 12 * fields.size() + 4).putShort((short) fields.size());
        for (Map.Entry<Tag, Field> entry : fields.entrySet()) {
            Field field = entry.getValue();
            directory
                    .putShort((short) entry.getKey().number())
                    .putShort((short) field.type)
                    .putInt(field.count);
            if (field.values.remaining() <= 4) {
                directory.put(buffer(4).put(field.values).clear());
            } else {
                directory.putInt((int) append(field.values));
            }
        }
        long start = append(directory.clear());
        channel.position(0);
        append(buffer(HEADER)
                .putShort((short) 0x4949)
                .putShort((short) 42)
                .putInt((int) start)
                .flip());
    }

    /** Writes at the next even position, and returns it. */
    private long append(ByteBuffer bytes) throws IOException {
        long start = channel.position() + channel.position() % 2;
        if (start + bytes.remaining() >= 1L << 32) {
            throw new IOException("the GeoTIFF would exceed 4 GB");
        }
        channel.position(start);
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
        return start;
    }

    private static ByteBuffer buffer(int length) {
        return ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
    }
}
