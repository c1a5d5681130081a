package org.allot.formats.internal.vector.geodatabase;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import org.allot.formats.internal.file.FileSlice;
import org.allot.formats.internal.file.Heap;

/** The ways in which a geodatabase stores numbers and text. */
final class GdbBytes {
    private GdbBytes() {}

    static ByteBuffer at(FileChannel channel, long start, long length) throws IOException {
        if (start < 0 || length < 0 || start + length > channel.size()) {
            throw new EOFException();
        }
        Heap.require(2.0 * length);
        return ByteBuffer.wrap(new FileSlice(channel, start, length).readAllBytes())
                .order(ByteOrder.LITTLE_ENDIAN);
    }

    /** A length of four bytes, and as many after it. */
    static ByteBuffer block(FileChannel channel, long start) throws IOException {
        return at(
                channel,
                start + Integer.BYTES,
                at(channel, start, Integer.BYTES).getInt());
    }

    /** Seven bits to a byte, the lowest first. */
    static long unsigned(ByteBuffer bytes) {
        long value = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = bytes.get();
            value |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return value;
            }
        }
    }

    /** The same, but the seventh bit of the first byte is the sign. */
    static long signed(ByteBuffer bytes) {
        byte first = bytes.get();
        long size = (first & 0x3F) | (first < 0 ? unsigned(bytes) << 6 : 0);
        return (first & 0x40) == 0 ? size : -size;
    }

    /** The next bytes, which are then passed over. */
    static ByteBuffer take(ByteBuffer bytes, long length) throws IOException {
        if (length < 0 || length > bytes.remaining()) {
            throw new IOException("a value is longer than its row");
        }
        ByteBuffer taken = bytes.slice(bytes.position(), (int) length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.position(bytes.position() + (int) length);
        return taken;
    }

    static String text(ByteBuffer bytes, long length, Charset charset) throws IOException {
        return charset.decode(take(bytes, length)).toString();
    }
}
