package org.allot.formats.internal.raster.tiff;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.allot.formats.internal.file.BulkStream;

/** Run-length decoding, TIFF 6 section 9. */
final class PackBitsStream extends BulkStream {
    private static final int PADDING = 128;

    private final InputStream stored;
    private int remaining;
    private boolean literal;
    private int repeated;

    PackBitsStream(InputStream stored) {
        this.stored = stored;
    }

    @Override
    public int read(byte[] target, int offset, int wanted) throws IOException {
        while (remaining == 0) {
            int header = stored.read();
            literal = header <= PADDING;
            repeated = literal ? 0 : stored.read();
            if (header < 0 || repeated < 0) {
                return -1;
            }
            remaining = header == PADDING ? 0 : literal ? header + 1 : 257 - header;
        }
        int count = Math.min(wanted, remaining);
        if (literal) {
            count = stored.read(target, offset, count);
        } else {
            Arrays.fill(target, offset, offset + count, (byte) repeated);
        }
        remaining -= Math.max(count, 0);
        return count;
    }
}
