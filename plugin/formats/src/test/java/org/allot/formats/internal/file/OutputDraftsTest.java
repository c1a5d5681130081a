package org.allot.formats.internal.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputDraftsTest {
    @TempDir
    Path folder;

    private static void draft(OutputDrafts outputs, Path file) {
        outputs.reserve(file, List.of());
        outputs.write(file, draft -> Files.writeString(draft, "new"));
    }

    @Test
    void aFailedWriteLeavesEveryOldFile() throws IOException {
        Path first = Files.writeString(folder.resolve("first"), "old");
        Path second = folder.resolve("second");
        try (OutputDrafts outputs = new OutputDrafts(true)) {
            draft(outputs, first);
            outputs.reserve(second, List.of());
            assertThatThrownBy(() -> outputs.write(second, draft -> {
                        Files.writeString(draft, "half");
                        throw new IOException("No space left on device");
                    }))
                    .hasMessageContainingAll("second", "No space left");
        }
        assertThat(folder.toFile().list()).containsExactly("first");
        assertThat(first).hasContent("old");
    }

    @Test
    void aFailedRenameUndoesThoseBeforeIt() throws IOException {
        Path replaced = Files.writeString(folder.resolve("replaced"), "old");
        try (OutputDrafts outputs = new OutputDrafts(true)) {
            for (String name : List.of("replaced", "added", "blocked")) {
                draft(outputs, folder.resolve(name));
            }
            Files.createDirectories(folder.resolve("blocked/inside"));
            assertThatThrownBy(outputs::commit).hasMessageContaining("blocked");
        }
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("replaced", "blocked");
        assertThat(replaced).hasContent("old");
    }

    @Test
    void aFileThatAppearsDuringTheRunIsNotReplaced() throws IOException {
        Path file = folder.resolve("a");
        try (OutputDrafts outputs = new OutputDrafts(false)) {
            draft(outputs, file);
            Files.writeString(file, "theirs");
            assertThatThrownBy(outputs::commit).hasMessageContaining("--overwrite");
        }
        assertThat(file).hasContent("theirs");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void linksAndPermissionsSurvive() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);
        try (OutputDrafts outputs = new OutputDrafts(true)) {
            draft(outputs, link);
            assertThatThrownBy(() -> draft(outputs, file)).hasMessageContaining("two outputs");
            outputs.commit();
        }
        assertThat(link).isSymbolicLink().hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }
}
