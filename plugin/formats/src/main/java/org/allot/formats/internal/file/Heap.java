package org.allot.formats.internal.file;

/** Refuses what cannot fit in memory before it is allocated. */
public final class Heap {
    private static final long MEGABYTE = 1 << 20;

    private Heap() {}

    public static void require(double bytes) throws UnreadableException {
        if (bytes > Runtime.getRuntime().maxMemory()) {
            throw new UnreadableException(
                    "reading it takes at least " + Math.round(bytes / MEGABYTE) + " MB of memory. " + remedy());
        }
    }

    public static String remedy() {
        return "Java may use " + Runtime.getRuntime().maxMemory() / MEGABYTE
                + " MB: allow more, for example with JAVA_OPTS=-Xmx16g, or cut the input to the area you study.";
    }
}
