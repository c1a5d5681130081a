package org.allot.formats.internal.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/** A stretch of a file, read without moving the channel's position and without closing it. */
public final class FileSlice extends BulkStream {
    private final FileChannel channel;
    private final long end;
    private long position;

    public FileSlice(FileChannel channel, long start, long length) {
        this.channel = channel;
        position = start;
        end = start + length;
    }

    @Override
    public int read(byte[] target, int offset, int wanted) throws IOException {
        if (position == end) {
            return -1;
        }
        int count = channel.read(ByteBuffer.wrap(target, offset, (int) Math.min(wanted, end - position)), position);
        position += Math.max(count, 0);
        return count;
    }

    @Override
    public long skip(long wanted) {
        long count = Math.max(0, Math.min(wanted, end - position));
        position += count;
        return count;
    }
}
