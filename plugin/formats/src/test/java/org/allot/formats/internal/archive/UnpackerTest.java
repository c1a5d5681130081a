package org.allot.formats.internal.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;
import org.allot.formats.internal.file.InputFile;
import org.allot.formats.testing.Archives;
import org.allot.formats.testing.Layers;
import org.allot.formats.testing.Rasters;
import org.allot.formats.testing.Samples;
import org.allot.process.data.CrsText;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZOutputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnpackerTest {
    private static final String TABLE = "lon,lat\n1,2\n";
    private static final String GRID = "ncols 2\nnrows 1\nxllcorner 0\nyllcorner 0\ncellsize 1\n3 4\n";
    private static final String PRJ = CrsText.prj(CrsText.parse("EPSG:4326"));

    private final Layers layers = new Layers();

    @TempDir
    Path folder;

    private Path zip(String... namesAndTexts) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        for (int i = 0; i < namesAndTexts.length; i += 2) {
            entries.put(namesAndTexts[i], namesAndTexts[i + 1].getBytes(UTF_8));
        }
        return Layers.zip(folder.resolve("a.zip"), entries);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gz", "bz2", "xz", "zst", "zip", "7z", "tar", "tar.gz", "gz.zip", "zip.zip"})
    void anyFormatInAnyWrapping(String suffixes) throws IOException {
        Path sites = Archives.pack(layers.write(folder.resolve("a.gpkg"), "a", Samples.points()), suffixes);
        assertThat(Layers.shapes(layers.read(sites))).isEqualTo(Layers.shapes(Samples.points()));
        Path grid = Archives.pack(Files.writeString(folder.resolve("a.asc"), GRID), suffixes);
        assertThat(Rasters.read(grid).rows()[0]).containsExactly(3, 4);
        assertThat(layers.warnings).isEmpty();
    }

    @Test
    void aDownloadIsSearchedForItsDataAndSidecars() throws IOException {
        Path download = zip(
                "x/Pop.asc",
                GRID,
                "x/pop.PRJ",
                PRJ,
                "readme.txt",
                "?",
                "sources.xlsx",
                "?",
                "__MACOSX/x/._Pop.asc",
                "?");
        assertThat(Rasters.read(download).pixels().crs()).isNotNull();
        Files.writeString(folder.resolve("b.prj"), PRJ);
        assertThat(Rasters.read(Archives.pack(Files.writeString(folder.resolve("b.asc"), GRID), "gz"))
                        .pixels()
                        .crs())
                .isNotNull();
    }

    @Test
    void oneOfSeveralIsNamedByItsPathAndLeavesNoCopy() throws IOException {
        Path zip = zip("a.csv", TABLE, "more/b.csv", "lon,lat\n3,4");
        assertThatThrownBy(() -> layers.read(zip))
                .hasMessageContaining("more/b.csv")
                .hasMessageContaining("a.zip/a.csv");
        assertThat(Unpacker.container(zip.resolve("more/b.csv"))).isEqualTo(zip);
        Path copy;
        try (InputFile file = new InputFile(zip, layers.warnings::add)) {
            InputFile member = new Unpacker(file, "more/b.csv", false).unpack();
            copy = member.path();
            assertThat(copy).hasContent("lon,lat\n3,4");
            assertThat(member.problem("fault")).hasMessage(zip.resolve("more/b.csv") + ": fault");
        }
        assertThat(copy.getParent().getParent()).doesNotExist();
    }

    @Test
    void dataThatIsPassedOverIsNamed() throws IOException {
        assertThat(Layers.shapes(layers.read(zip("a.csv", TABLE, "b.asc", GRID))))
                .containsExactly("POINT (1 2)");
        assertThat(layers.warnings).singleElement().asString().contains("read a.csv, not b.asc");
    }

    @Test
    void nothingIsWrittenOutsideTheTemporaryFolder() throws IOException {
        Path zip = zip("../" + folder.getFileName() + "/escaped.csv", TABLE);
        assertThatThrownBy(() -> layers.read(zip)).hasMessageContaining("leads out of the archive");
        assertThat(folder.resolve("escaped.csv")).doesNotExist();
    }

    /** Changes the number at this place in the record of a ZIP's only file. */
    private Path restated(int place, int value) throws IOException {
        byte[] bytes = Files.readAllBytes(zip("a.csv", TABLE));
        int entry = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(entry + place, value);
        return Files.write(folder.resolve("a.zip"), bytes);
    }

    @Test
    void aZipIsHeldToWhatItStates() {
        assertThatThrownBy(() -> layers.read(restated(16, 7))).hasMessageContaining("checksum");
        assertThatThrownBy(() -> layers.read(restated(24, 1 << 30))).hasMessageContaining("more than 256 MB");
    }

    @Test
    void aStreamIsStoppedAtTheLimit() throws IOException {
        Path zeros = Archives.pack(Files.write(folder.resolve("a.csv"), new byte[1 << 22]), "gz");
        byte[] member = Files.readAllBytes(zeros);
        for (int i = 0; i < 100; i++) {
            Files.write(zeros, member, StandardOpenOption.APPEND);
        }
        assertThatThrownBy(() -> layers.read(zeros)).hasMessageContaining("more than 256 MB");
    }

    @Test
    void aPasswordIsNotTakenForDamage() throws IOException {
        Path archive = folder.resolve("a.7z");
        try (SevenZOutputFile out = new SevenZOutputFile(archive.toFile(), "secret".toCharArray())) {
            SevenZArchiveEntry entry = new SevenZArchiveEntry();
            entry.setName("a.csv");
            out.putArchiveEntry(entry);
            out.write(new byte[100]);
            out.closeArchiveEntry();
        }
        assertThatThrownBy(() -> new Layers().read(archive)).hasMessageContaining("it has a password");
    }

    @Test
    void wrappingsAreCounted() throws IOException {
        Path deep = Archives.pack(Files.writeString(folder.resolve("a.csv"), TABLE), "gz.gz.gz.gz");
        assertThatThrownBy(() -> layers.read(deep)).hasMessageContaining("more than 3 times");
    }
}
