package org.allot.process.internal.crs.definition;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A horizontal CRS, whatever the dialect that it came in.
 *
 * @param code such as "EPSG:3035", or empty
 * @param grid null if the CRS is geographic
 */
public record CrsDefinition(
        String name,
        String code,
        Graticule graticule,
        @Nullable MapGrid grid) {
    /**
     * Reads a definition from its text.
     *
     * @throws IllegalArgumentException with the reason, if it is not understood
     */
    public static CrsDefinition read(WktNode wkt) {
        return WktReader.read(wkt);
    }

    /** The geographic or projected CRS that an element is or holds, without its heights. */
    public static WktNode horizontal(WktNode wkt) {
        return WktReader.horizontal(wkt);
    }

    /** In GDAL's dialect of WKT 1. */
    public WktNode wkt() {
        WktNode geographic = geographic();
        if (grid == null) {
            return geographic.with(authority(code));
        }
        List<WktNode> parts = new ArrayList<>();
        grid.values().forEach((key, value) -> parts.add(parameter(grid, key, value)));
        parts.add(WktNode.of("UNIT", unitName(grid.metresPerUnit()), grid.metresPerUnit()));
        parts.add(axis(grid.x()));
        parts.add(axis(grid.y()));
        return WktNode.of(
                        "PROJCS",
                        name,
                        geographic.with(authority(graticule.code())),
                        WktNode.of("PROJECTION", grid.method().wktName()))
                .with(parts)
                .with(authority(code));
    }

    private WktNode geographic() {
        Spheroid spheroid = graticule.spheroid();
        WktNode datum = WktNode.of(
                "DATUM",
                graticule.datum(),
                WktNode.of("SPHEROID", spheroidName(spheroid), spheroid.radius(), spheroid.inverseFlattening()));
        if (!graticule.toWgs84().isEmpty() && graticule.datumCode().isEmpty()) {
            datum = datum.with(List.of(WktNode.of("TOWGS84", graticule.toWgs84().toArray())));
        }
        double unit = graticule.degreesPerUnit();
        return WktNode.of(
                "GEOGCS",
                graticule.name().replaceFirst("^GCS_", ""), // PROJ would take it all for Esri's dialect.
                datum.with(authority(graticule.datumCode())),
                WktNode.of("PRIMEM", graticule.primeMeridianName(), graticule.primeMeridian()),
                WktNode.of("UNIT", unit == 1 ? "degree" : unit == 0.9 ? "grad" : "unit", Math.toRadians(unit)));
    }

    private WktNode parameter(MapGrid grid, GridParameter key, double value) {
        double unit = key.isAngle() ? graticule.degreesPerUnit() : key.isLength() ? grid.metresPerUnit() : 1;
        return WktNode.of("PARAMETER", grid.method().wktName(key), value / unit);
    }

    private static WktNode axis(MapGrid.Heading heading) {
        String name = switch (heading) {
            case EAST -> "Easting";
            case NORTH -> "Northing";
            case WEST -> "Westing";
            case SOUTH -> "Southing";
        };
        return WktNode.of("AXIS", name, heading);
    }

    private static List<WktNode> authority(String code) {
        return code.isEmpty() ? List.of() : List.of(WktNode.of("AUTHORITY", (Object[]) code.split(":", 2)));
    }

    private static String unitName(double metres) {
        return metres == 1 ? "metre" : metres == 0.3048 ? "foot" : metres == 1200 / 3937.0 ? "US survey foot" : "unit";
    }

    private static String spheroidName(Spheroid spheroid) {
        return spheroid.equals(Spheroid.WGS84) ? "WGS 84" : "unnamed";
    }
}
