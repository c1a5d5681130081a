package org.allot.formats.internal.file;

import java.io.IOException;
import java.io.InputStream;

/** A stream that works in blocks, and reads a single byte as a block of one. */
public abstract class BulkStream extends InputStream {
    @Override
    public final int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public abstract int read(byte[] target, int offset, int wanted) throws IOException;
}
