package org.allot.formats.internal.file;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.allot.InvalidInputException;

/**
 * The outputs of one run. Each is drafted in a hidden folder beside its target, and all are renamed into place once all
 * are whole. An error, a full disk or Ctrl-C before that leaves every old file as it was.
 */
public final class OutputDrafts implements AutoCloseable {
    private final boolean overwrite;
    private final Map<Path, Path> draftFolders = new HashMap<>();
    private final Map<Path, Path> drafts = new LinkedHashMap<>();
    private final Thread onInterrupt = new Thread(this::discard);
    private boolean discarded;

    /** Writes a file. */
    @FunctionalInterface
    public interface Writing {
        void write(Path draft) throws IOException;
    }

    public OutputDrafts(boolean overwrite) {
        this.overwrite = overwrite;
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    /**
     * Checks that a file can be written, before any work is spent on it.
     *
     * @param companions names of files beside it that belong to it: those that are not written again are removed
     */
    public synchronized void reserve(Path target, List<String> companions) {
        try {
            if (!Files.isDirectory(FileNames.folder(target))) {
                throw problem(target, "its folder does not exist. Create it, or choose another.");
            }
            for (String name : companions) {
                reserve(target.resolveSibling(name));
            }
            reserve(target);
        } catch (IOException e) {
            throw unwritable(target, e);
        }
    }

    /** Reserves a file such as a style, unless another output has the name or one exists, which may be the user's own. */
    public synchronized boolean reserveIfFree(Path target) {
        try {
            if (!Files.isDirectory(FileNames.folder(target))
                    || Files.exists(target)
                    || drafts.containsKey(place(target))) {
                return false;
            }
            reserve(target);
            return true;
        } catch (IOException e) {
            throw unwritable(target, e);
        }
    }

    private void reserve(Path target) throws IOException {
        if (Files.exists(target) && !Files.isRegularFile(target)) {
            throw problem(target, "this is a folder or a device. Name a file.");
        }
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw problem(target, "it is write-protected. Choose another name.");
        }
        Path place = place(target);
        if (drafts.containsKey(place)) {
            throw problem(target, "it is named for two outputs. Give each its own name.");
        }
        Path folder = FileNames.folder(place);
        if (!draftFolders.containsKey(folder)) {
            draftFolders.put(folder, Files.createTempDirectory(folder, ".allot-"));
        }
        drafts.put(place, Objects.requireNonNull(draftFolders.get(folder)).resolve(FileNames.name(place)));
    }

    /** Refuses to replace an input ever, and any other file without --overwrite. */
    public synchronized void protect(List<Path> inputs) {
        List<Path> existing = drafts.keySet().stream().filter(Files::exists).toList();
        for (Path target : existing) {
            try {
                for (Path input : inputs) {
                    if (Files.isSameFile(input, target)) {
                        throw problem(input, "this is an input, which is never replaced. Choose another output.");
                    }
                }
            } catch (IOException e) {
                throw unwritable(target, e);
            }
        }
        if (!overwrite && !existing.isEmpty()) {
            throw problem(
                    existing.get(existing.size() - 1),
                    "it exists already. Add --overwrite to replace it, or choose another name.");
        }
    }

    /** Writes the draft of a reserved file. */
    public void write(Path target, Writing writing) {
        try {
            writing.write(draft(target));
        } catch (IOException e) {
            throw unwritable(target, e);
        }
    }

    /** Where to write a reserved file or companion. */
    public Path draft(Path target) throws IOException {
        return Objects.requireNonNull(drafts.get(place(target)));
    }

    /** Puts all drafts in place. Ctrl-C waits for this, and if one rename fails the others are undone. */
    public synchronized void commit() {
        if (discarded) {
            throw new CancellationException();
        }
        protect(List.of());
        List<Path> replaced = new ArrayList<>();
        for (Map.Entry<Path, Path> entry : drafts.entrySet()) {
            try {
                replace(entry.getKey(), entry.getValue());
                replaced.add(entry.getKey());
            } catch (IOException e) {
                replaced.forEach(this::restore);
                throw unwritable(entry.getKey(), e);
            }
        }
    }

    private static void replace(Path target, Path draft) throws IOException {
        boolean written = Files.exists(draft);
        if (written) {
            try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
        }
        if (Files.exists(target)) {
            keep(target, backup(draft));
            if (written && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                keepPermissions(target, draft);
            }
        }
        if (written) {
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } else {
            Files.deleteIfExists(target);
        }
    }

    private static void keep(Path target, Path backup) throws IOException {
        try {
            Files.createLink(backup, target);
        } catch (IOException | UnsupportedOperationException noHardLinks) {
            Files.copy(target, backup);
        }
    }

    private static void keepPermissions(Path target, Path draft) throws IOException {
        var permissions = Files.getPosixFilePermissions(target);
        if (!permissions.equals(Files.getPosixFilePermissions(draft))) {
            Files.setPosixFilePermissions(draft, permissions);
        }
    }

    private void restore(Path target) {
        Path backup = backup(Objects.requireNonNull(drafts.get(target)));
        try {
            if (Files.exists(backup)) {
                Files.move(backup, target, StandardCopyOption.ATOMIC_MOVE);
            } else {
                Files.deleteIfExists(target);
            }
        } catch (IOException e) {
            draftFolders.remove(FileNames.folder(target));
            throw problem(target, "it could not be restored after a failed write. Its old content is " + backup + ".");
        }
    }

    private static Path backup(Path draft) {
        return draft.resolveSibling(FileNames.name(draft) + ".old");
    }

    /** A link is written through, not replaced. */
    private static Path place(Path target) throws IOException {
        return Files.exists(target)
                ? target.toRealPath()
                : FileNames.folder(target).toRealPath().resolve(FileNames.name(target));
    }

    private synchronized void discard() {
        discarded = true;
        draftFolders.values().forEach(Scratch::remove);
        draftFolders.clear();
    }

    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and does the same.
        }
    }

    private static InvalidInputException unwritable(Path target, IOException e) {
        if (e instanceof UnreadableException) {
            return problem(target, String.valueOf(e.getMessage()));
        }
        String reason = e instanceof AccessDeniedException
                ? "permission denied"
                : e instanceof FileSystemException fault ? fault.getReason() : e.getMessage();
        return problem(
                target,
                "it cannot be written" + (reason == null ? "" : " (" + reason + ")")
                        + ". Check that the disk has room, the folder is yours and no other program has the file open.");
    }

    private static InvalidInputException problem(Path file, String message) {
        return new InvalidInputException(file + ": " + message);
    }
}
