package org.allot.formats.internal.raster;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.allot.InvalidInputException;
import org.allot.formats.internal.file.InputFile;
import org.allot.formats.testing.Listener;
import org.allot.formats.testing.Rasters;
import org.allot.process.data.CrsText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

public class VrtTest {
    @TempDir
    Path folder;

    /** Two tiles that overlap in one pixel, where the later has no data, and a gap after them. */
    public static Path mosaic(Path file) throws IOException {
        tile(file.resolveSibling("west.asc"), "1 2 3");
        tile(file.resolveSibling("east.asc"), "-9 5 6");
        return vrt(
                file, piece("west.asc", 0, "") + piece("east.asc", 2, "<NODATA>-9</NODATA><ScaleRatio>2</ScaleRatio>"));
    }

    private static void tile(Path file, String values) throws IOException {
        Files.writeString(file, "ncols 3\nnrows 1\nxllcorner 0\nyllcorner 0\ncellsize 1\n" + values);
    }

    private static String piece(String source, double column, String more) {
        return "<ComplexSource><SourceFilename relativeToVRT='1'>" + source
                + "</SourceFilename><SourceBand>1</SourceBand>"
                + "<SrcRect xOff='0' yOff='0' xSize='3' ySize='1'/><DstRect xOff='" + column
                + "' yOff='0' xSize='3' ySize='1'/>" + more + "</ComplexSource>";
    }

    private static Path vrt(Path file, String pieces) throws IOException {
        return Files.writeString(
                file,
                "<VRTDataset rasterXSize='6' rasterYSize='1'><SRS>EPSG:3035</SRS>"
                        + "<GeoTransform>100, 10, 0, 200, 0, -10</GeoTransform><VRTRasterBand dataType='Float32' band='1'>"
                        + "<NoDataValue>-1</NoDataValue>" + pieces + "</VRTRasterBand></VRTDataset>");
    }

    @Test
    void laterPiecesCoverEarlierOnesExceptWhereTheyAreEmpty() throws IOException {
        Rasters read = Rasters.read(mosaic(folder.resolve("a.vrt")));
        assertThat(read.rows()[0]).containsExactly(1, 2, 3, 10, 12, NaN);
        assertThat(read.placement()).containsExactly(10, 0, 100, 0, -10, 200);
        assertThat(CrsText.epsg(read.pixels().crs())).hasValue(3035);
    }

    @Test
    void aVrtMayDrawOnAnotherAndItsSourcesAreInputs() throws IOException {
        mosaic(folder.resolve("a.vrt"));
        List<String> warnings = new ArrayList<>();
        try (InputFile file = new InputFile(vrt(folder.resolve("b.vrt"), piece("a.vrt", 2.7, "")), warnings::add)) {
            double[][] window = new double[1][3];
            RasterFiles.open(file).read(0, 2, 0, 3, 1, window);
            assertThat(window[0]).containsExactly(NaN, 1, 2);
            assertThat(file.parts()).contains(folder.resolve("east.asc"));
        }
        assertThat(warnings).singleElement().asString().contains("between its pixels");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            west.asc            | gone.asc                              | gone.asc: no such file
            west.asc            | a.vrt                                 | on itself
            xOff='2.0' yOff='0' xSize='3' | xOff='2' yOff='0' xSize='6' | resamples east.asc
            <SourceBand>1       | <SourceBand>2                         | no band 2
            <NODATA>            | <LUT>0:0,1:5</LUT><NODATA>            | computes
            band='1'            | subClass='VRTDerivedRasterBand'       | computed
            rasterYSize='1'     | subClass='VRTWarpedDataset'           | warps
            """)
    void whatCannotBeReadExactlyIsRefused(String was, String is, String message) throws IOException {
        Path vrt = mosaic(folder.resolve("a.vrt"));
        Files.writeString(vrt, Files.readString(vrt).replace(was, is));
        assertThatThrownBy(() -> Rasters.read(vrt))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void piecesCannotMultiplyThroughNesting() throws IOException {
        mosaic(folder.resolve("a.vrt"));
        vrt(folder.resolve("b.vrt"), piece("a.vrt", 0, "").repeat(30));
        Path outer = vrt(folder.resolve("c.vrt"), piece("b.vrt", 0, "").repeat(30));
        assertThatThrownBy(() -> Rasters.read(outer)).hasMessageContaining("100 times over");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"URL", "/vsicurl/URL", "/vsizip//vsicurl/URL", "WMS:URL", "\\\\localhost\\a", "//localhost/a"})
    void theNetworkIsNeverUsed(String source) throws IOException {
        try (Listener listener = new Listener()) {
            Path vrt = vrt(folder.resolve("a.vrt"), piece(source.replace("URL", listener.url()), 0, ""));
            assertThatThrownBy(() -> Rasters.read(vrt)).hasMessageContaining("never uses the network");
            Files.writeString(vrt, "<!DOCTYPE a SYSTEM '" + listener.url() + "'>" + Files.readString(vrt));
            assertThatThrownBy(() -> Rasters.read(vrt)).hasMessageContaining("DOCTYPE");
            assertThat(listener.wasCalled()).isFalse();
        }
    }
}
