package org.allot.cli.raster;

import it.geosolutions.imageio.plugins.tiff.GeoTIFFTagSet;
import it.geosolutions.imageio.plugins.tiff.TIFFField;
import it.geosolutions.imageio.plugins.tiff.TIFFTag;
import it.geosolutions.imageioimpl.plugins.tiff.TIFFImageMetadata;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.measure.Quantity;
import javax.measure.Unit;
import org.allot.cli.file.InputFile;
import org.allot.cli.raster.tiff.Directory;
import org.allot.cli.raster.tiff.Tag;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.EngineeringCRS;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffIIOMetadataDecoder;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffMetadata2CRSAdapter;
import org.geotools.util.factory.Hints;
import org.jspecify.annotations.Nullable;

/** A GeoTIFF's CRS: an EPSG code, a WKT in the citation, or a projection spelled out key by key. */
final class GeoKeys {
    static final int MODEL_TYPE = 1024;
    static final int RASTER_TYPE = 1025;
    static final int GEOGRAPHIC_CRS = 2048;
    static final int PROJECTED_CRS = 3072;
    static final int PROJECTED_CITATION = 3073;
    static final int LINEAR_UNIT = 3076;

    static final int PROJECTED = 1;
    static final int GEOGRAPHIC = 2;
    static final int USER_DEFINED = 32767;
    static final String WKT_PREFIX = "ESRI PE String = ";

    private static final int PIXEL_IS_POINT = 2;
    private static final Map<Integer, Double> METRES_IN_UNIT = Map.of(9001, 1.0, 9002, 0.3048, 9003, 1200 / 3937.0);

    private final Directory directory;
    private final long[] entries;
    private final Map<Integer, Integer> codes = new HashMap<>();

    GeoKeys(Directory directory) throws IOException {
        this.directory = directory;
        entries = directory.integers(Tag.GEO_KEYS);
        // After a header of four numbers, each key is: its number, the tag that holds its value or 0, count, value.
        for (int i = 4; i + 3 < entries.length; i += 4) {
            if (entries[i + 1] == 0) {
                codes.put((int) entries[i], (int) entries[i + 3]);
            }
        }
    }

    /** Whether the geotransform places the centres of pixels, and not their corners. */
    boolean placesCentres() {
        return code(RASTER_TYPE) == PIXEL_IS_POINT;
    }

    @Nullable
    CoordinateReferenceSystem crs(InputFile file) throws IOException {
        int model = code(MODEL_TYPE);
        boolean geographic = model == GEOGRAPHIC || (model == 0 && code(PROJECTED_CRS) == 0);
        int code = code(geographic ? GEOGRAPHIC_CRS : PROJECTED_CRS);
        if (code > 0 && code != USER_DEFINED) {
            CoordinateReferenceSystem crs = file.crs("EPSG:" + code);
            if (crs != null && !geographic && overridesUnitOf(crs)) {
                file.warn("it names EPSG:" + code + " but another unit of length, so its CRS is ignored.");
                return null;
            }
            return crs;
        }
        String text = directory.text(Tag.GEO_TEXT);
        int start = text.indexOf(WKT_PREFIX);
        if (start >= 0) {
            int end = text.indexOf('|', start);
            return file.crs(text.substring(start + WKT_PREFIX.length(), end < 0 ? text.length() : end));
        }
        return model == PROJECTED || model == GEOGRAPHIC ? spelledOut(file, text) : null;
    }

    private boolean overridesUnitOf(CoordinateReferenceSystem crs) {
        Double stated = METRES_IN_UNIT.get(code(LINEAR_UNIT));
        var unit = crs.getCoordinateSystem().getAxis(0).getUnit();
        return stated != null && Math.abs(inSystemUnit(unit) / stated - 1) > 1e-9;
    }

    private static <Q extends Quantity<Q>> double inSystemUnit(Unit<Q> unit) {
        return unit.getConverterTo(unit.getSystemUnit()).convert(1.0);
    }

    private @Nullable CoordinateReferenceSystem spelledOut(InputFile file, String text) throws IOException {
        TIFFImageMetadata metadata = new TIFFImageMetadata(new ArrayList<>(List.of(GeoTIFFTagSet.getInstance())));
        char[] shorts = new char[entries.length];
        for (int i = 0; i < shorts.length; i++) {
            shorts[i] = (char) entries[i];
        }
        double[] doubles = directory.doubles(Tag.GEO_DOUBLES);
        add(metadata, Tag.GEO_KEYS, TIFFTag.TIFF_SHORT, shorts.length, shorts);
        add(metadata, Tag.GEO_DOUBLES, TIFFTag.TIFF_DOUBLE, doubles.length, doubles);
        add(metadata, Tag.GEO_TEXT, TIFFTag.TIFF_ASCII, 1, new String[] {text});
        try {
            CoordinateReferenceSystem crs = new GeoTiffMetadata2CRSAdapter(
                            new Hints(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, true))
                    .createCoordinateSystem(new GeoTiffIIOMetadataDecoder(metadata));
            return crs instanceof EngineeringCRS ? null : crs;
        } catch (Exception e) {
            file.warn("its custom CRS is not understood and is ignored.");
            return null;
        }
    }

    private static void add(TIFFImageMetadata metadata, Tag tag, int type, int count, Object values) {
        if (count > 0) {
            metadata.getRootIFD()
                    .addTIFFField(new TIFFField(GeoTIFFTagSet.getInstance().getTag(tag.number()), type, count, values));
        }
    }

    private int code(int key) {
        return codes.getOrDefault(key, 0);
    }
}
