package org.allot.formats.internal.file;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;

/** The parts of a file's name. */
public final class FileNames {
    private FileNames() {}

    public static String name(Path file) {
        return Objects.toString(file.getFileName(), "");
    }

    public static String stem(Path file) {
        String name = name(file);
        int dot = name.lastIndexOf('.');
        return dot < 0 ? name : name.substring(0, dot);
    }

    /** In lower case and without the dot; empty if there is none. */
    public static String extension(Path file) {
        String name = name(file);
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    public static Path withExtension(Path file, String extension) {
        return file.resolveSibling(stem(file) + "." + extension);
    }

    public static Path folder(Path file) {
        Path absolute = file.toAbsolutePath();
        return Objects.requireNonNullElse(absolute.getParent(), absolute);
    }
}
