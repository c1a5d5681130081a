package org.allot.formats.internal.raster;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.allot.formats.testing.Rasters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EmptyPixelsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"9999.9, 9999.900390625", "-9999.900390625, -9999.9", "-0.1, -0.100000001", "2147483647, 2.14748365e+09"
    })
    void anAsciiGridsNoDataMatchesAsFloat32(String declared, String cell) throws IOException {
        String header = "ncols 2\nnrows 1\nxllcorner 0\nyllcorner 0\ncellsize 1\nNODATA_value " + declared;
        Path grid = Files.writeString(folder.resolve("a.asc"), header + "\n" + cell + " 9999.91");
        assertThat(Rasters.read(grid).rows()[0]).containsExactly(NaN, 9999.91);
    }

    private Path fourBands(int first, int second) throws IOException {
        BufferedImage image = new BufferedImage(2, 1, BufferedImage.TYPE_4BYTE_ABGR);
        image.getRaster().setPixels(0, 0, 2, 1, new int[] {7, 1, 1, first, 8, 1, 1, second});
        return Tiffs.write(folder.resolve("a.tif"), image, "None", false);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3})
    void aFourthBandOfCountsIsNoMask(int count) throws IOException {
        Path stack = fourBands(0, count);
        assertThat(Rasters.read(stack).rows()[0]).containsExactly(7, 8);
        assertThat(Rasters.read(stack, 3).rows()[0]).containsExactly(0, count);
    }

    @Test
    void aTrueAlphaBandIsOne() throws IOException {
        assertThat(Rasters.read(fourBands(0, 255)).rows()[0]).containsExactly(NaN, 8);
    }
}
