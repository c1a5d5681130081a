package org.allot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.allot.InvalidInputException;
import org.allot.cli.testing.Cli;
import org.allot.cli.testing.Outside;
import org.allot.formats.internal.archive.Unpacker;
import org.allot.formats.internal.file.FileNames;
import org.allot.formats.internal.file.InputFile;
import org.allot.formats.internal.layer.Features;
import org.allot.formats.internal.layer.LayerQuery;
import org.allot.formats.internal.raster.RasterFiles;
import org.allot.formats.internal.raster.Tiffs;
import org.allot.formats.internal.raster.VrtTest;
import org.allot.formats.internal.vector.LayerFiles;
import org.allot.formats.internal.vector.kml.KmlReaderTest;
import org.allot.formats.internal.vector.parquet.Parquets;
import org.allot.formats.internal.vector.table.Workbooks;
import org.allot.formats.testing.Archives;
import org.allot.formats.testing.Layers;
import org.allot.formats.testing.Samples;
import org.allot.process.data.Pixels;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Damaged files are read or refused: nothing else is thrown, and no count in them exhausts the heap. For a longer run,
 * set the property {@code fuzz.rounds}.
 */
class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 50);
    private static final int[] EXTREMES = {0, 0x7F, 0x80, 0xFF, '"', ',', '\n', '[', '9', 'e'};

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "LZW.tif",
                "PackBits.tif",
                "None.tif",
                "town.tif",
                "a.asc",
                "a.img",
                "a.shp",
                "a.shx",
                "a.dbf",
                "a.fgb",
                "a.gpkg",
                "a.geojson",
                "a.csv",
                "a.xlsx",
                "angles.csv",
                "a.kml",
                "a.vrt",
                "UNCOMPRESSED.parquet",
                "SNAPPY.parquet",
                "a.gdb/a00000009.gdbtable",
                "a.gdb/a00000009.gdbtablx",
                "a.csv.gz",
                "a.csv.bz2",
                "a.csv.xz",
                "a.csv.zst",
                "a.csv.zip",
                "a.csv.7z",
                "a.csv.tar"
            })
    void damageIsReadOrRefused(String name) throws IOException {
        Path damaged = folder.resolve(name);
        Path opened = write(damaged);
        read(opened);
        byte[] whole = Files.readAllBytes(damaged);
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < ROUNDS; round++) {
            Files.delete(damaged);
            Files.write(damaged, mutate(whole, random));
            try {
                read(opened);
            } catch (InvalidInputException e) {
                assertThat(e).hasMessageStartingWith(opened.toString());
                refused++;
            } catch (RuntimeException | OutOfMemoryError e) {
                throw new AssertionError("round " + round, e);
            }
        }
        assertThat(refused).isPositive();
    }

    /** Returns the file to open. */
    private static Path write(Path path) throws IOException {
        return switch (FileNames.extension(path)) {
            case "tif" ->
                FileNames.stem(path).equals("town")
                        ? Files.copy(Cli.POPULATION, path)
                        : Tiffs.write(path, Tiffs.image(40, 20), FileNames.stem(path), true);
            case "asc" ->
                Files.writeString(path, "ncols 2\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 1\n1 2\n3 4.5\n");
            case "csv" ->
                Files.writeString(
                        path,
                        FileNames.stem(path).equals("angles")
                                ? "a;b\n#a;#b\n1;40 24'36N, 3.7W\n2;1.5, 2.5\n"
                                : "t\nx;y;wkt;capacity\n1,5;2;\"POLYGON ((0 0,1 1,1 0))\";1.200\n3;4;;5\n");
            case "img" -> {
                Outside.gdal("gdal_translate", "-co", "COMPRESSED=YES", Cli.POPULATION, path);
                yield path;
            }
            case "xlsx" -> Workbooks.schools(path);
            case "kml" -> Files.writeString(path, KmlReaderTest.MAP);
            case "vrt" -> VrtTest.mosaic(path);
            case "parquet" -> Parquets.write(path, FileNames.stem(path), "");
            case "gdbtable", "gdbtablx" -> {
                Path source = write(path.getParent().resolveSibling("a.gpkg"));
                Outside.gdal("ogr2ogr", "-f", "OpenFileGDB", path.getParent(), source);
                yield path.getParent();
            }
            case "gz", "bz2", "xz", "zst", "zip", "7z", "tar" ->
                Archives.pack(write(path.resolveSibling(FileNames.stem(path))), FileNames.extension(path));
            case "shx", "dbf" -> write(FileNames.withExtension(path, "shp"));
            default -> new Layers().write(path, "a", Samples.polygons());
        };
    }

    private static void read(Path path) throws IOException {
        try (InputFile named = new InputFile(path, warning -> {})) {
            InputFile file = new Unpacker(named, "", false).unpack();
            if (!RasterFiles.isRaster(file)) {
                Features.of(LayerFiles.read(file, LayerQuery.of(Layers.SITES)));
                return;
            }
            Pixels pixels = RasterFiles.open(file);
            double[][] rows = new double[Math.min(pixels.height(), 200)][Math.min(pixels.width(), 300)];
            pixels.read(pixels.bands() - 1, 0, 0, rows[0].length, rows.length, rows);
        }
    }

    private static byte[] mutate(byte[] whole, Random random) {
        if (random.nextInt(10) == 0) {
            return Arrays.copyOf(whole, random.nextInt(whole.length));
        }
        byte[] bytes = whole.clone();
        for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
            // Headers, where the counts are, get most of the damage.
            int at = random.nextInt(random.nextBoolean() ? Math.min(400, bytes.length) : bytes.length);
            int value = random.nextBoolean() ? EXTREMES[random.nextInt(EXTREMES.length)] : random.nextInt(256);
            Arrays.fill(bytes, at, Math.min(bytes.length, at + (random.nextBoolean() ? 1 : 4)), (byte) value);
        }
        return bytes;
    }
}
