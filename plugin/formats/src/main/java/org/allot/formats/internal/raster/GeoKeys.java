package org.allot.formats.internal.raster;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import javax.measure.Quantity;
import javax.measure.Unit;
import org.allot.formats.internal.file.InputFile;
import org.allot.formats.internal.raster.tiff.Directory;
import org.allot.formats.internal.raster.tiff.Tag;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;

/** A GeoTIFF's CRS: an EPSG code, a WKT in the citation, or a projection spelled out key by key. */
final class GeoKeys {
    static final int MODEL_TYPE = 1024;
    static final int RASTER_TYPE = 1025;
    static final int GEOGRAPHIC_CRS = 2048;
    static final int PROJECTED_CRS = 3072;
    static final int PROJECTED_CITATION = 3073;

    static final int PROJECTED = 1;
    static final int GEOGRAPHIC = 2;
    static final int USER_DEFINED = 32767;
    static final String WKT_PREFIX = "ESRI PE String = ";

    private static final int LINEAR_UNIT = 3076;
    private static final int LINEAR_UNIT_SIZE = 3077;
    private static final int PIXEL_IS_POINT = 2;

    /** By EPSG's codes: the metre, the kilometre, and the feet, yards, links and chains of old surveys. */
    private static final Map<Integer, Double> METRES_IN_UNIT = Map.ofEntries(
            Map.entry(9001, 1.0),
            Map.entry(9002, 0.3048),
            Map.entry(9003, 1200 / 3937.0),
            Map.entry(9005, 0.3047972654),
            Map.entry(9031, 1.0000135965),
            Map.entry(9036, 1000.0),
            Map.entry(9037, 0.9143917962),
            Map.entry(9039, 0.201166195164),
            Map.entry(9040, 0.914398414616029),
            Map.entry(9041, 0.304799471538676),
            Map.entry(9042, 20.1167651215526),
            Map.entry(9062, 20.1167824943759),
            Map.entry(9084, 0.914398530744441),
            Map.entry(9094, 0.304799710181509),
            Map.entry(9097, 20.1168),
            Map.entry(9098, 0.201168),
            Map.entry(9301, 20.116756));

    private final Map<Integer, Integer> codes = new HashMap<>();
    private final Map<Integer, double[]> numbers = new HashMap<>();
    private final Map<Integer, String> texts = new HashMap<>();
    private final String text;

    GeoKeys(Directory directory) throws IOException {
        text = directory.text(Tag.GEO_TEXT);
        long[] entries = directory.integers(Tag.GEO_KEYS);
        double[] doubles = directory.doubles(Tag.GEO_DOUBLES);
        // After a header of four numbers, each key is: its number, the tag that holds its value or 0, count, value.
        for (int i = 4; i + 3 < entries.length; i += 4) {
            int value = (char) entries[i + 3];
            int count = (char) entries[i + 2];
            if (entries[i + 1] == 0) {
                codes.put((int) entries[i], value);
            } else if (entries[i + 1] == Tag.GEO_DOUBLES.number()) {
                if (count == 0 || value + count > doubles.length) {
                    throw new IOException("a number of its CRS is missing");
                }
                numbers.put((int) entries[i], Arrays.copyOfRange(doubles, value, value + count));
            } else if (entries[i + 1] == Tag.GEO_TEXT.number() && value + count <= text.length()) {
                texts.put((int) entries[i], text.substring(value, value + count));
            }
        }
    }

    /** Whether the geotransform places the centres of pixels, and not their corners. */
    boolean placesCentres() {
        return code(RASTER_TYPE) == PIXEL_IS_POINT;
    }

    @Nullable
    CoordinateReferenceSystem crs(InputFile file) {
        int model = code(MODEL_TYPE);
        boolean geographic = model == GEOGRAPHIC || (model == 0 && code(PROJECTED_CRS) == 0);
        int code = code(geographic ? GEOGRAPHIC_CRS : PROJECTED_CRS);
        int start = text.indexOf(WKT_PREFIX);
        String cited =
                start < 0 ? "" : text.substring(start + WKT_PREFIX.length()).split("\\|", 2)[0];
        if (isRegistered(code)) {
            CoordinateReferenceSystem crs = file.crs("EPSG:" + code, cited);
            if (crs != null && !geographic && overridesUnitOf(crs)) {
                file.warn("it names EPSG:" + code + " but another unit of length, so its CRS is ignored.");
                return null;
            }
            return crs;
        }
        if (!cited.isEmpty() || (model != PROJECTED && model != GEOGRAPHIC)) {
            return file.crs(cited);
        }
        Optional<String> spelt = new CustomCrs(this).wkt(geographic);
        if (spelt.isEmpty()) {
            file.warn("its CRS, 'a custom projection', is not understood and is ignored.");
        }
        return file.crs(spelt.orElse(""));
    }

    private boolean overridesUnitOf(CoordinateReferenceSystem crs) {
        double own = inSystemUnit(crs.getCoordinateSystem().getAxis(0).getUnit());
        return code(LINEAR_UNIT) != 0 && Math.abs(metresPerUnit().orElse(own) / own - 1) > 1e-8;
    }

    private static <Q extends Quantity<Q>> double inSystemUnit(Unit<Q> unit) {
        return unit.getConverterTo(unit.getSystemUnit()).convert(1.0);
    }

    /** Empty for a unit that is not known. */
    OptionalDouble metresPerUnit() {
        Double known = code(LINEAR_UNIT) == 0 ? Double.valueOf(1) : METRES_IN_UNIT.get(code(LINEAR_UNIT));
        return known == null ? number(LINEAR_UNIT_SIZE) : OptionalDouble.of(known);
    }

    static boolean isRegistered(int code) {
        return code > 0 && code != USER_DEFINED;
    }

    /** 0 if the key is absent. */
    int code(int key) {
        return codes.getOrDefault(key, 0);
    }

    /** Empty if the key is absent. */
    String text(int key) {
        return texts.getOrDefault(key, "");
    }

    double[] numbers(int key) {
        return numbers.getOrDefault(key, new double[0]);
    }

    /** The value of the first of these keys that is present. */
    OptionalDouble number(int... keys) {
        return Arrays.stream(keys)
                .filter(numbers::containsKey)
                .mapToDouble(key -> numbers(key)[0])
                .findFirst();
    }
}
