package org.allot.process.internal.crs.definition;

import static org.allot.process.internal.crs.definition.GridParameter.EASTING;
import static org.allot.process.internal.crs.definition.GridParameter.LATITUDE;
import static org.allot.process.internal.crs.definition.GridParameter.LONGITUDE;
import static org.allot.process.internal.crs.definition.GridParameter.NORTHING;
import static org.allot.process.internal.crs.definition.GridParameter.PARALLEL_1;
import static org.allot.process.internal.crs.definition.GridParameter.PARALLEL_2;
import static org.allot.process.internal.crs.definition.GridParameter.SCALE;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.allot.process.text.Words;

/** The .prj of ArcInfo Workstation, which old grids still carry: lines of keywords, and then the projection's numbers. */
public final class ArcInfoPrj {
    /** The EPSG codes of their geographic CRSs. */
    private static final Map<String, Integer> DATUMS = Map.of(
            "WGS84", 4326, "WGS72", 4322, "NAD27", 4267, "NAD83", 4269, "EUR", 4230, "ED50", 4230, "GDA94", 4283,
            "ETRS89", 4258, "NAS", 4267, "NAR", 4269);

    private static final Map<String, Spheroid> SPHEROIDS = Map.of(
            "GRS80", new Spheroid(6_378_137, 298.257222101),
            "GRS1980", new Spheroid(6_378_137, 298.257222101),
            "CLARKE1866", Spheroid.ofAxes(6_378_206.4, 6_356_583.8),
            "INT1909", new Spheroid(6_378_388, 297),
            "INTERNATIONAL1909", new Spheroid(6_378_388, 297),
            "BESSEL", new Spheroid(6_377_397.155, 299.1528128),
            "AIRY", new Spheroid(6_377_563.396, 299.3249646),
            "KRASOVSKY", new Spheroid(6_378_245, 298.3),
            "SPHERE", new Spheroid(6_370_997, 0));

    private final Map<String, String> words = new HashMap<>();
    private final List<Double> numbers = new ArrayList<>();
    private final IntFunction<CrsDefinition> epsg;

    private ArcInfoPrj(String text, IntFunction<CrsDefinition> epsg) {
        this.epsg = epsg;
        for (String line : text.toUpperCase(Locale.ROOT).lines().toList()) {
            String[] parts = line.replaceFirst("/\\*.*", "").strip().split("\\s+", -1);
            if (parts[0].matches("[A-Z].*")) {
                words.put(parts[0], parts.length > 1 ? parts[1] : "");
            } else if (!parts[0].isEmpty()) {
                double value = 0; // One number, or degrees, minutes and seconds.
                for (int i = 0; i < parts.length; i++) {
                    value += Math.abs(Double.parseDouble(parts[i])) / Math.pow(60, i);
                }
                numbers.add(parts[0].startsWith("-") ? -value : value);
            }
        }
    }

    public static boolean isOne(String text) {
        return text.matches("(?is)projection\\s+\\w.*");
    }

    /**
     * Reads the text of such a file.
     *
     * @param epsg finds a CRS by its code
     * @param zones finds one by the codes of its geographic CRS and its conversion
     */
    public static CrsDefinition read(
            String text, IntFunction<CrsDefinition> epsg, BiFunction<Integer, Integer, WktNode> zones) {
        return new ArcInfoPrj(text, epsg).definition(zones);
    }

    private CrsDefinition definition(BiFunction<Integer, Integer, WktNode> zones) {
        String projection = word("PROJECTION", "");
        String units = word("UNITS", projection.equals("GEOGRAPHIC") ? "DD" : "METERS");
        CrsDefinition base = base();
        if (projection.equals("GEOGRAPHIC")) {
            require(units.equals("DD") && number("XSHIFT") == 0 && number("YSHIFT") == 0, "UNITS");
            return base;
        }
        require(units.matches("METERS?|FEET|[\\d.]+"), "UNITS");
        // A number says how many units make a metre.
        double metres = units.startsWith("METER") ? 1 : units.equals("FEET") ? 1200 / 3937.0 : 1 / number("UNITS");
        Map<GridParameter, Double> values = new EnumMap<>(GridParameter.class);
        String method = projection.equals("STATEPLANE") ? statePlane(base, zones, values) : method(projection, values);
        values.merge(EASTING, number("XSHIFT") * metres, Double::sum);
        values.merge(NORTHING, number("YSHIFT") * metres, Double::sum);
        MapGrid grid = Dialects.grid(
                method, values, metres, List.of(), base.graticule().spheroid(), false);
        String name = base.name() + " / " + projection + (words.containsKey("ZONE") ? " zone " + word("ZONE", "") : "");
        return new CrsDefinition(name, "", base.graticule(), grid);
    }

    private String statePlane(
            CrsDefinition base, BiFunction<Integer, Integer, WktNode> zones, Map<GridParameter, Double> values) {
        require(number("FIPSZONE") > 0, "ZONE");
        boolean nad83 = base.code().equals("EPSG:4269");
        // EPSG numbers the zones after their FIPS codes.
        WktNode zone = zones.apply(nad83 ? 4269 : 4267, (int) number("FIPSZONE") + (nad83 ? 10_030 : 10_000));
        MapGrid grid = Objects.requireNonNull(CrsDefinition.read(zone).grid());
        values.putAll(grid.values());
        return grid.method().wktName();
    }

    private String method(String projection, Map<GridParameter, Double> values) {
        switch (projection) {
            case "UTM" -> {
                double zone = number("ZONE");
                if (zone == 0 && numbers.size() >= 2) { // A longitude and a latitude in the zone
                    zone = Math.copySign(Math.floor(numbers.get(0) / 6) + 31, numbers.get(1));
                }
                require(zone != 0 && Math.abs(zone) <= 60, "ZONE");
                values.putAll(Map.of(LONGITUDE, 6 * Math.abs(zone) - 183, SCALE, 0.9996, EASTING, 500_000.0));
                values.put(NORTHING, zone < 0 && number("YSHIFT") == 0 ? 1e7 : 0);
                return "Transverse_Mercator";
            }
            case "TRANSVERSE" -> {
                fill(values, SCALE, LONGITUDE, LATITUDE);
                return "Transverse_Mercator";
            }
            case "ALBERS", "LAMBERT" -> {
                fill(values, PARALLEL_1, PARALLEL_2, LONGITUDE, LATITUDE);
                return projection.equals("ALBERS") ? projection : "Lambert_Conformal_Conic";
            }
            case "LAMBERT_AZIMUTHAL" -> {
                if (numbers.size() == 5) {
                    numbers.remove(0); // The radius, which base() has taken.
                }
                fill(values, LONGITUDE, LATITUDE);
                return "Lambert_Azimuthal_Equal_Area";
            }
            case "MERCATOR", "POLYCONIC", "POLAR" -> {
                fill(values, LONGITUDE, LATITUDE);
                return projection.equals("POLAR") ? "Polar_Stereographic" : projection;
            }
            default -> throw Dialects.unknown(projection);
        }
    }

    /** Every list ends with the false easting and northing, in metres. */
    private void fill(Map<GridParameter, Double> values, GridParameter... keys) {
        require(numbers.size() == keys.length + 2, "PARAMETERS");
        for (int i = 0; i < numbers.size(); i++) {
            values.put(i < keys.length ? keys[i] : i == keys.length ? EASTING : NORTHING, numbers.get(i));
        }
    }

    private CrsDefinition base() {
        if (word("PROJECTION", "").equals("LAMBERT_AZIMUTHAL") && numbers.size() == 5) {
            return unnamed(new Spheroid(numbers.get(0) == 0 ? 6_370_997 : numbers.get(0), 0));
        }
        // A datum may have a region after it, as in NAS_C.
        String datum = word("DATUM", word("SPHEROID", words.containsKey("FIPSZONE") ? "NAD27" : ""))
                .replaceFirst("_[A-Z]$", "")
                .replaceAll("_19|_", "");
        Integer code = DATUMS.get(datum);
        if (code != null) {
            return epsg.apply(code);
        }
        // Without either, ArcInfo takes Clarke's spheroid of 1866.
        Spheroid spheroid = SPHEROIDS.get(word("SPHEROID", datum.isEmpty() ? "CLARKE1866" : ""));
        if (spheroid == null) {
            throw notKnown("DATUM");
        }
        return unnamed(spheroid);
    }

    private CrsDefinition unnamed(Spheroid spheroid) {
        String datum = word("DATUM", "unknown");
        return new CrsDefinition(
                datum, "", new Graticule(datum, "", datum, "", spheroid, List.of(), "Greenwich", 0, 1), null);
    }

    private String word(String key, String otherwise) {
        return words.getOrDefault(key, otherwise);
    }

    private double number(String key) {
        return Double.parseDouble(word(key, "0"));
    }

    private void require(boolean understood, String key) {
        if (!understood) {
            throw notKnown(key);
        }
    }

    private IllegalArgumentException notKnown(String key) {
        return new IllegalArgumentException("Allot cannot use its " + Words.quote((key + " " + word(key, "")).strip()));
    }
}
