package org.allot.formats.internal.raster.erdas;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.allot.formats.internal.file.FileSlice;
import org.allot.formats.internal.file.Heap;
import org.jspecify.annotations.Nullable;

/** A node of the file's tree. Its type fixes the layout of its data. */
public final class Entry {
    // Where an entry keeps its fields.
    private static final int NEXT = 0;
    private static final int FIRST_CHILD = 12;
    private static final int DATA = 16;
    private static final int DATA_SIZE = 20;
    private static final int TYPE = 88;
    private static final int END = 120;

    private final FileChannel channel;
    private final ByteBuffer fields;

    private Entry(FileChannel channel, int position) throws IOException {
        this.channel = channel;
        fields = bytes(position, END);
    }

    public static Entry root(FileChannel channel) throws IOException {
        int header = bytes(channel, 16, 4).getInt();
        return new Entry(channel, bytes(channel, header, 12).getInt(8));
    }

    public List<Entry> children(String type) throws IOException {
        List<Entry> found = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        for (int position = fields.getInt(FIRST_CHILD); position != 0; ) {
            if (!seen.add(position)) {
                throw new IOException("its entries run in a circle");
            }
            Entry child = new Entry(channel, position);
            if (text(child.fields.slice(TYPE, END - TYPE)).equals(type)) {
                found.add(child);
            }
            position = child.fields.getInt(NEXT);
        }
        return found;
    }

    public @Nullable Entry child(String type) throws IOException {
        List<Entry> found = children(type);
        return found.isEmpty() ? null : found.get(0);
    }

    public ByteBuffer data() throws IOException {
        return bytes(fields.getInt(DATA), fields.getInt(DATA_SIZE));
    }

    /** Steps over the head of a list, whose items follow at once, and gives their number. */
    public static int count(ByteBuffer data) {
        int count = data.getInt();
        data.getInt();
        return count;
    }

    /** Reads a list of characters. */
    public static String string(ByteBuffer data) {
        int length = count(data);
        String text = text(data.slice(data.position(), length));
        data.position(data.position() + length);
        return text;
    }

    ByteBuffer bytes(int position, int length) throws IOException {
        return bytes(channel, position, length);
    }

    /** Positions are unsigned. */
    private static ByteBuffer bytes(FileChannel channel, int position, int length) throws IOException {
        long start = Integer.toUnsignedLong(position);
        if (length < 0 || start + length > channel.size()) {
            throw new EOFException();
        }
        Heap.require(2.0 * length);
        return ByteBuffer.wrap(new FileSlice(channel, start, length).readNBytes(length))
                .order(ByteOrder.LITTLE_ENDIAN);
    }

    private static String text(ByteBuffer bytes) {
        return StandardCharsets.ISO_8859_1.decode(bytes).toString().split("\0", -1)[0];
    }
}
