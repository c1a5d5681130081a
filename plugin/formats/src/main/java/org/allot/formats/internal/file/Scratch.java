package org.allot.formats.internal.file;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A temporary folder, removed when this is closed or the program is interrupted. */
public final class Scratch implements Closeable {
    private final Path folder;
    private final Thread onInterrupt;

    public Scratch() throws IOException {
        folder = Files.createTempDirectory("allot-");
        onInterrupt = new Thread(() -> remove(folder));
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    public Path folder() {
        return folder;
    }

    static void remove(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        } catch (IOException | UncheckedIOException e) {
            // What cannot be listed cannot be removed, and a temporary file harms nothing.
        }
    }

    @Override
    public void close() {
        remove(folder);
        try {
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and does the same.
        }
    }
}
