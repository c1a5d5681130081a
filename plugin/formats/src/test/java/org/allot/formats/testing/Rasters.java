package org.allot.formats.testing;

import java.io.IOException;
import java.nio.file.Path;
import org.allot.formats.internal.archive.Unpacker;
import org.allot.formats.internal.file.InputFile;
import org.allot.formats.internal.raster.RasterFiles;
import org.allot.process.data.Pixels;

/** A whole raster in memory. */
@SuppressWarnings("ArrayRecordComponent")
public record Rasters(Pixels pixels, double[][] rows) {
    public static Rasters read(Path path) throws IOException {
        return read(path, 0);
    }

    public static Rasters read(Path path, int band) throws IOException {
        try (InputFile file = new InputFile(path, warning -> {})) {
            Pixels pixels = RasterFiles.open(new Unpacker(file, "", true).unpack());
            double[][] rows = new double[pixels.height()][pixels.width()];
            pixels.read(band, 0, 0, pixels.width(), pixels.height(), rows);
            return new Rasters(pixels, rows);
        }
    }

    public double[] placement() {
        return pixels.pixelToMap().getMatrixEntries();
    }
}
