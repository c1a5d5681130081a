package org.allot.formats.internal.raster;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.OptionalInt;
import org.allot.formats.internal.raster.tiff.Tag;
import org.allot.formats.internal.raster.tiff.TiffWriter;
import org.allot.process.data.CrsText;
import org.allot.process.data.Pixels;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;

/** Writes the first band of a raster as a GeoTIFF, a strip at a time. */
public final class GeoTiffWriter {
    private static final int PIXELS_IN_A_STRIP = 1 << 17;

    private GeoTiffWriter() {}

    public static void write(Pixels pixels, Path file) throws IOException {
        int width = pixels.width();
        int height = pixels.height();
        int rowsPerStrip = Math.min(height, Math.max(1, PIXELS_IN_A_STRIP / width));
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            TiffWriter tiff = new TiffWriter(channel, width, height, rowsPerStrip);
            double[][] rows = new double[rowsPerStrip][width];
            for (int row = 0; row < height; row += rowsPerStrip) {
                int count = Math.min(rowsPerStrip, height - row);
                pixels.read(0, 0, row, width, count, rows);
                tiff.strip(rows, count);
            }
            tiff.text(Tag.GDAL_NODATA, "nan");
            place(tiff, pixels.pixelToMap().getMatrixEntries());
            CoordinateReferenceSystem crs = pixels.crs();
            if (crs != null) {
                describe(tiff, crs);
            }
            tiff.finish();
        }
    }

    private static void place(TiffWriter tiff, double[] m) {
        if (m[1] == 0 && m[3] == 0 && m[0] > 0 && m[4] < 0) {
            tiff.doubles(Tag.PIXEL_SCALE, m[0], -m[4], 0);
            tiff.doubles(Tag.TIE_POINTS, 0, 0, 0, m[2], m[5], 0);
        } else {
            tiff.doubles(Tag.TRANSFORMATION, m[0], m[1], 0, m[2], m[3], m[4], 0, m[5], 0, 0, 0, 0, 0, 0, 0, 1);
        }
    }

    private static void describe(TiffWriter tiff, CoordinateReferenceSystem crs) {
        OptionalInt code = CrsText.epsg(crs);
        if (code.isPresent() && code.getAsInt() < GeoKeys.USER_DEFINED) {
            boolean degrees = crs instanceof GeographicCRS;
            int key = degrees ? GeoKeys.GEOGRAPHIC_CRS : GeoKeys.PROJECTED_CRS;
            keys(tiff, degrees ? GeoKeys.GEOGRAPHIC : GeoKeys.PROJECTED, key, 0, 1, code.getAsInt());
        } else {
            // GDAL and ArcGIS both read a WKT from the citation, which can state any CRS.
            String citation = GeoKeys.WKT_PREFIX + CrsText.wkt(crs).replace('|', ' ') + "|";
            tiff.text(Tag.GEO_TEXT, citation);
            keys(tiff, GeoKeys.USER_DEFINED, GeoKeys.PROJECTED_CITATION, Tag.GEO_TEXT.number(), citation.length(), 0);
        }
    }

    /** Version 1.1.0 with three keys: the model, "pixel is area", and the one that names the CRS. */
    private static void keys(TiffWriter tiff, int model, int key, int location, int count, int value) {
        tiff.shorts(
                Tag.GEO_KEYS,
                1,
                1,
                0,
                3,
                GeoKeys.MODEL_TYPE,
                0,
                1,
                model,
                GeoKeys.RASTER_TYPE,
                0,
                1,
                1,
                key,
                location,
                count,
                value);
    }
}
