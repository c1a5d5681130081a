package org.allot.formats.internal.raster;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.allot.InvalidInputException;
import org.allot.formats.internal.file.InputFile;
import org.allot.formats.testing.Rasters;
import org.allot.process.data.CrsText;
import org.allot.process.data.Pixels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RasterFilesTest {
    private static final String HEADER = "ncols 3\nnrows 2\nxllcorner 100\nyllcorner 180\ncellsize 10\n";

    @TempDir
    Path folder;

    private Path grid(String text) throws IOException {
        return Files.writeString(folder.resolve("grid.txt"), text);
    }

    @ParameterizedTest
    @CsvSource({
        "None,false",
        "None,true",
        "LZW,false",
        "LZW,true",
        "PackBits,false",
        "PackBits,true",
        "ZLib,false",
        "Deflate,true"
    })
    void anyWindowInAnyOrderHoldsWhatWasWritten(String codec, boolean tiled) throws IOException {
        BufferedImage image = Tiffs.image(1000, 50);
        try (InputFile file = new InputFile(Tiffs.write(folder.resolve("a.tif"), image, codec, tiled), warning -> {})) {
            Pixels pixels = RasterFiles.open(file);
            assertThat(pixels.pixelToMap().getMatrixEntries()).containsExactly(10, 0, 100, 0, -10, 200);
            Random random = new Random(2);
            for (int window = 0; window < 30; window++) {
                int column = random.nextInt(1000);
                int row = random.nextInt(50);
                double[][] rows = new double[1 + random.nextInt(50 - row)][1 + random.nextInt(1000 - column)];
                pixels.read(0, column, row, rows[0].length, rows.length, rows);
                for (int y = 0; y < rows.length; y++) {
                    assertThat(rows[y])
                            .isEqualTo(image.getRaster()
                                    .getSamples(column, row + y, rows[y].length, 1, 0, (double[]) null));
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"true, 2", "true, 3", "false, 2", "false, 9"})
    void threadsDecodeTheSamePixels(boolean tiled, int threads) throws IOException {
        BufferedImage image = Tiffs.image(150, 130);
        try (InputFile file =
                new InputFile(Tiffs.write(folder.resolve("a.tif"), image, "Deflate", tiled), warning -> {})) {
            Pixels pixels = RasterFiles.open(file).onThreads(threads);
            double[][] rows = new double[41][111];
            for (int top = 7; top < 130; top += rows.length) {
                pixels.read(0, 35, top, 111, rows.length, rows);
                for (int y = 0; y < rows.length; y++) {
                    assertThat(rows[y])
                            .containsExactly(image.getRaster().getSamples(35, top + y, 111, 1, 0, new double[111]));
                }
            }
        }
    }

    @Test
    void onlyTheTilesOfAWindowAreDecodedAndDamageIsNoticed() throws IOException {
        Path path = Tiffs.write(folder.resolve("a.tif"), Tiffs.image(64, 40), "Deflate", true);
        byte[] bytes = Files.readAllBytes(path);
        bytes[bytes.length - 1] ^= 1; // the last tile's checksum
        try (InputFile file = new InputFile(Files.write(path, bytes), warning -> {})) {
            Pixels pixels = RasterFiles.open(file);
            double[][] rows = new double[40][64];
            pixels.read(0, 0, 0, 32, 40, rows);
            assertThat(rows[5][0]).isEqualTo(1);
            assertThatThrownBy(() -> pixels.read(0, 0, 0, 64, 40, rows)).hasMessageContaining("damaged");
        }
    }

    @Test
    void everyTruncationIsRefused() throws IOException {
        byte[] whole = Files.readAllBytes(Path.of("../../test-data/town/population.tif"));
        for (int length = 1; length < whole.length; length += 97) {
            Path part = Files.write(folder.resolve("a.tif"), Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> Rasters.read(part)).isInstanceOf(InvalidInputException.class);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                HEADER + "NODATA_value -9999\n1 2.5 -9999\n0 4 5\n",
                HEADER + "nodata_value nan\n 1 2.5 nan 0\n4\t5e0",
                "\uFEFFNCOLS 3\r\nNROWS 2\r\nXLLCENTER 105,0\r\nYLLCENTER 185\r\nDX 10\r\nDY 10\r\nNODATA_VALUE -3,402823e+38\r\n"
                        + "1 2,5 -3,4028234663852886e+38\r\n0 4 5\r\n\u001a"
            })
    void asciiGrids(String text) throws IOException {
        Rasters raster = Rasters.read(grid(text));
        assertThat(raster.rows()).isEqualTo(new double[][] {{1, 2.5, NaN}, {0, 4, 5}});
        assertThat(raster.placement()).containsExactly(10, 0, 100, 0, -10, 200);
    }

    @ParameterizedTest
    @CsvSource({
        "1 2 3 4 5, truncated",
        "1 2 3 4 5 6 7, more than the 3 x 2",
        "1 2 3 4 x 6, 'row 2, column 2'",
        "1 2 3 4 5 6f, 'row 2, column 3'"
    })
    void badAsciiGrids(String values, String message) {
        assertThatThrownBy(() -> Rasters.read(grid(HEADER + values))).hasMessageContaining(message);
    }

    @Test
    void anAuxiliaryFileOverridesTheHeader() throws IOException {
        Path auxiliary = Files.writeString(folder.resolve("grid.txt.aux.xml"), """
                <PAMDataset><SRS>EPSG:3035</SRS><GeoTransform>5, 2, 0, 7, 0, -2</GeoTransform>
                <PAMRasterBand band="1"><NoDataValue>6</NoDataValue><Scale>0.5</Scale><Offset>1</Offset></PAMRasterBand>
                </PAMDataset>""");
        Path grid = grid(HEADER + "2 4 6 8 10 0");
        Rasters raster = Rasters.read(grid);
        assertThat(raster.rows()).isEqualTo(new double[][] {{2, 3, NaN}, {5, 6, 1}});
        assertThat(raster.placement()).containsExactly(2, 0, 5, 0, -2, 7);
        assertThat(CrsText.epsg(raster.pixels().crs())).hasValue(3035);
        Files.writeString(auxiliary, "<!DOCTYPE a [<!ENTITY b '2'>]><PAMDataset>&b;</PAMDataset>");
        assertThatThrownBy(() -> Rasters.read(grid)).hasMessageContaining("grid.txt.aux.xml beside it is damaged");
    }

    @ParameterizedTest
    @ValueSource(strings = {"EPSG:4326", "EPSG:25832", "ESRI:54009"})
    void aWrittenRasterKeepsItsRotationAndCrs(String crs) throws IOException {
        Files.writeString(
                folder.resolve("grid.txt.aux.xml"),
                "<PAMDataset><SRS>" + crs + "</SRS><GeoTransform>5, 2, 1, 7, 1, -2</GeoTransform></PAMDataset>");
        try (InputFile file = new InputFile(grid(HEADER + "1 2 3 4 5 0.1"), warning -> {})) {
            GeoTiffWriter.write(RasterFiles.open(file), folder.resolve("a.tif"));
        }
        Rasters raster = Rasters.read(folder.resolve("a.tif"));
        assertThat(raster.rows()).isEqualTo(new double[][] {{1, 2, 3}, {4, 5, 0.1}});
        assertThat(raster.placement()).containsExactly(2, 1, 5, 1, -2, 7);
        assertThat(raster.pixels().crs().getName().getCode())
                .isEqualTo(CrsText.parse(crs).getName().getCode());
    }
}
