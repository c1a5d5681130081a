package org.allot.formats.internal.raster;

import java.io.IOException;
import java.util.Set;
import org.allot.InvalidInputException;
import org.allot.formats.internal.file.FileNames;
import org.allot.formats.internal.file.InputFile;
import org.allot.formats.internal.file.Xml;
import org.allot.formats.internal.raster.tiff.Directory;
import org.allot.process.data.Pixels;

/** Opens a raster by what it holds, whatever it is called. */
public final class RasterFiles {
    private static final Set<String> READ = Set.of("tif", "tiff", "asc", "img", "vrt");
    private static final Set<String> NOT_READ =
            Set.of("nc", "hdf", "h5", "jp2", "png", "jpg", "jpeg", "adf", "bil", "grd", "sdat", "rst");

    private RasterFiles() {}

    /** Whether this is meant as a raster, and not as a layer. */
    public static boolean isRaster(InputFile file) {
        String extension = FileNames.extension(file.path());
        String signature = file.signature();
        return Directory.isTiff(signature)
                || AsciiGrid.isAsciiGrid(signature)
                || Erdas.isErdas(signature)
                || Vrt.isVrt(signature)
                || READ.contains(extension)
                || NOT_READ.contains(extension);
    }

    /** The pixels are decoded when they are read, which they can be until {@code file} is closed. */
    public static Pixels open(InputFile file) {
        String signature = file.signature();
        if (Directory.isTiff(signature)) {
            return file.read(GeoTiff.FORMAT, () -> GeoTiff.open(file));
        }
        if (AsciiGrid.isAsciiGrid(signature)) {
            return file.read(AsciiGrid.FORMAT, () -> AsciiGrid.open(file));
        }
        if (Erdas.isErdas(signature)) {
            return file.read(Erdas.FORMAT, () -> Erdas.open(file));
        }
        if (Vrt.isVrt(signature)) {
            return file.read(Vrt.FORMAT, () -> Vrt.open(file));
        }
        throw unknown(file);
    }

    /** Only the numbers, for a source of a VRT. */
    static RasterFile.Storage storage(InputFile file, VrtSources sources) throws IOException {
        String signature = file.signature();
        if (Directory.isTiff(signature)) {
            return GeoTiff.storage(file);
        }
        if (AsciiGrid.isAsciiGrid(signature)) {
            return AsciiGrid.storage(file);
        }
        if (Erdas.isErdas(signature)) {
            return new Erdas(file);
        }
        if (Vrt.isVrt(signature)) {
            return new Vrt(file, Xml.parse(file, null), sources);
        }
        throw unknown(file);
    }

    private static InvalidInputException unknown(InputFile file) {
        return file.problem("this is neither a GeoTIFF nor an ASCII grid, nor an ERDAS image or a VRT. If it is a "
                + "raster of another format, convert it with: gdal_translate FILE out.tif");
    }
}
