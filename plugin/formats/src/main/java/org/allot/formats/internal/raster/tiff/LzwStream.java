package org.allot.formats.internal.raster.tiff;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.allot.formats.internal.file.BulkStream;

/**
 * LZW decoding, TIFF 6 section 13. Every entry of the table is a stretch of what was decoded since the table was last
 * cleared, so a code costs one array copy and no allocation.
 */
final class LzwStream extends BulkStream {
    private static final int CLEAR = 256;
    private static final int END = 257;
    private static final int FIRST_ENTRY = 258;
    private static final int ENTRIES = 4096;

    private final InputStream stored;
    private final byte[] input = new byte[4096];
    private int inputPosition;
    private int inputLength;
    private int bits;
    private int bitCount;

    /** Entry e is text[starts[e]] to text[starts[e + 1]], both included: one code's bytes and the next one's first. */
    private final int[] starts = new int[ENTRIES + 1];

    private int entries = FIRST_ENTRY;
    private byte[] text = new byte[1 << 14];
    private int decoded;
    private int delivered;
    private boolean ended;

    LzwStream(InputStream stored) {
        this.stored = stored;
    }

    @Override
    public int read(byte[] target, int offset, int wanted) throws IOException {
        while (decoded - delivered < wanted && !ended) {
            int code = nextCode();
            if (code == END) {
                ended = true;
            } else if (code == CLEAR) {
                System.arraycopy(text, delivered, text, 0, decoded - delivered);
                decoded -= delivered;
                delivered = 0;
                entries = FIRST_ENTRY;
            } else {
                append(code);
            }
        }
        int count = Math.min(wanted, decoded - delivered);
        System.arraycopy(text, delivered, target, offset, count);
        delivered += count;
        return count == 0 && wanted > 0 ? -1 : count;
    }

    private void append(int code) throws IOException {
        if (code >= entries || entries > ENTRIES) {
            throw new IOException("an LZW code is not in the table");
        }
        if (decoded + ENTRIES > text.length) {
            text = Arrays.copyOf(text, 2 * text.length);
        }
        starts[entries++] = decoded;
        if (code < CLEAR) {
            text[decoded++] = (byte) code;
        } else {
            int length = starts[code + 1] - starts[code];
            System.arraycopy(text, starts[code], text, decoded, length);
            // Copied last, because for the newest entry this is the first byte of the copy itself.
            text[decoded + length] = text[starts[code + 1]];
            decoded += length + 1;
        }
    }

    private int nextCode() throws IOException {
        int width = Math.min(12, Integer.SIZE - Integer.numberOfLeadingZeros(entries));
        while (bitCount < width) {
            if (inputPosition == inputLength) {
                inputPosition = 0;
                inputLength = stored.read(input);
                if (inputLength < 0) {
                    return END;
                }
            }
            bits = bits << 8 | Byte.toUnsignedInt(input[inputPosition++]);
            bitCount += 8;
        }
        bitCount -= width;
        return bits >>> bitCount & (1 << width) - 1;
    }
}
