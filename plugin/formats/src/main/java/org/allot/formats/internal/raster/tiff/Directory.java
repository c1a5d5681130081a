package org.allot.formats.internal.raster.tiff;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.allot.formats.internal.file.Heap;

/** The tags of one image in a TIFF or BigTIFF. No count is trusted before it is checked against the file's length. */
public final class Directory {
    /** Bytes in one value of each field type. */
    private static final int[] TYPE_SIZE = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

    private static final int FLOAT = 11;
    private static final int DOUBLE = 12;
    private static final int BIG_TIFF = 43;
    private static final int MOST_IMAGES = 1000;

    private final FileChannel channel;
    private final ByteOrder order;
    private final Map<Integer, Field> fields = new HashMap<>();

    private record Field(int type, long count, long position) {}

    private Directory(FileChannel channel, ByteOrder order) {
        this.channel = channel;
        this.order = order;
    }

    public static boolean isTiff(String signature) {
        return signature.matches("(?s)(II[*+]\0|MM\0[*+]).*");
    }

    /** The main image, then its overviews, masks and further pages. */
    public static List<Directory> readAll(FileChannel channel) throws IOException {
        boolean little =
                new Directory(channel, ByteOrder.BIG_ENDIAN).bytes(0, 1).get() == 'I';
        ByteOrder order = little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        Directory header = new Directory(channel, order);
        int word = header.bytes(2, 2).getShort() == BIG_TIFF ? 8 : 4;
        long next = unsigned(header.bytes(word, word), word);
        List<Directory> images = new ArrayList<>();
        Set<Long> seen = new HashSet<>();
        while (next != 0 && images.size() < MOST_IMAGES && seen.add(next)) {
            Directory image = new Directory(channel, order);
            next = image.readFields(next, word);
            images.add(image);
        }
        if (images.isEmpty()) {
            throw new IOException("it holds no image");
        }
        return images;
    }

    /** Returns the position of the next directory. */
    private long readFields(long start, int word) throws IOException {
        int countSize = word == 8 ? 8 : 2;
        long count = unsigned(bytes(start, countSize), countSize);
        if (count < 0 || count > Character.MAX_VALUE) {
            throw new IOException("a directory has too many tags");
        }
        ByteBuffer entries = bytes(start + countSize, count * (4 + 2L * word) + word);
        for (int i = 0; i < count; i++) {
            int tag = entries.getChar();
            int type = entries.getChar();
            long values = unsigned(entries, word);
            long inline = start + countSize + entries.position();
            long offset = unsigned(entries, word);
            if (type < TYPE_SIZE.length && TYPE_SIZE[type] > 0 && values > 0) {
                fields.put(tag, new Field(type, values, values <= word / TYPE_SIZE[type] ? inline : offset));
            }
        }
        return unsigned(entries, word);
    }

    public boolean has(Tag tag) {
        return fields.containsKey(tag.number());
    }

    /** The first value of a tag. */
    public long integer(Tag tag, long absent) throws IOException {
        return has(tag) ? integers(tag)[0] : absent;
    }

    /** Empty if the tag is absent. */
    public long[] integers(Tag tag) throws IOException {
        Field field = fields.get(tag.number());
        if (field == null) {
            return new long[0];
        }
        ByteBuffer values = values(field);
        long[] result = new long[(int) field.count];
        for (int i = 0; i < result.length; i++) {
            result[i] = unsigned(values, TYPE_SIZE[field.type]);
        }
        return result;
    }

    /** Empty if the tag is absent. */
    public double[] doubles(Tag tag) throws IOException {
        Field field = fields.get(tag.number());
        if (field == null) {
            return new double[0];
        }
        if (field.type != DOUBLE && field.type != FLOAT) {
            throw new IOException("tag " + tag.number() + " has the wrong type");
        }
        ByteBuffer values = values(field);
        double[] result = new double[(int) field.count];
        for (int i = 0; i < result.length; i++) {
            result[i] = field.type == DOUBLE ? values.getDouble() : values.getFloat();
        }
        return result;
    }

    /** One character for each byte, since GeoTIFF indexes its text by byte. Empty if the tag is absent. */
    public String text(Tag tag) throws IOException {
        Field field = fields.get(tag.number());
        return field == null
                ? ""
                : StandardCharsets.ISO_8859_1.decode(values(field)).toString().replace('\0', ' ');
    }

    ByteOrder order() {
        return order;
    }

    FileChannel channel() {
        return channel;
    }

    private ByteBuffer values(Field field) throws IOException {
        if (field.count > channel.size()) {
            throw new EOFException();
        }
        Heap.require(16.0 * field.count);
        return bytes(field.position, field.count * TYPE_SIZE[field.type]);
    }

    private ByteBuffer bytes(long position, long length) throws IOException {
        if (position < 0 || length > channel.size() - position) {
            throw new EOFException();
        }
        ByteBuffer buffer = ByteBuffer.allocate(Math.toIntExact(length)).order(order);
        while (buffer.hasRemaining()) {
            if (channel.read(buffer, position + buffer.position()) < 0) {
                throw new EOFException();
            }
        }
        return buffer.flip();
    }

    private static long unsigned(ByteBuffer buffer, int size) {
        return switch (size) {
            case 1 -> Byte.toUnsignedLong(buffer.get());
            case 2 -> buffer.getChar();
            case 4 -> Integer.toUnsignedLong(buffer.getInt());
            default -> buffer.getLong();
        };
    }
}
