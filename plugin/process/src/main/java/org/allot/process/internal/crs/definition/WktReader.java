package org.allot.process.internal.crs.definition;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.allot.process.internal.crs.definition.MapGrid.Heading;

/** Reads WKT 2, and WKT 1 as GDAL, Esri and GeoTools mean it. What is not known is refused, never passed over. */
final class WktReader {
    private static final double PARIS = 2.33722917;
    private static final double GRAD = 0.9;

    private static final String PROJECTED = "PROJCS|PROJCRS|PROJECTEDCRS";
    private static final String GEOGRAPHIC = "GEOGCS|GEOGCRS|GEOGRAPHICCRS|GEODCRS|GEODETICCRS|BASEGEOGCRS|BASEGEODCRS";
    private static final String UNIT = "UNIT|LENGTHUNIT|ANGLEUNIT|SCALEUNIT";

    private WktReader() {}

    static WktNode horizontal(WktNode wkt) {
        if (wkt.is("COMPD_CS|COMPOUNDCRS|HVCOORDSYS|SOURCECRS")
                && !wkt.children().isEmpty()) {
            return horizontal(wkt.children().get(0));
        }
        if (wkt.is("BOUNDCRS")) {
            return horizontal(wkt.get("SOURCECRS")).with(List.of(wkt.get("ABRIDGEDTRANSFORMATION")));
        }
        boolean geocentric = wkt.is(GEOGRAPHIC)
                && wkt.find("CS")
                        .filter(cs -> !cs.text(0).equalsIgnoreCase("ellipsoidal"))
                        .isPresent();
        if (!wkt.is(PROJECTED + "|" + GEOGRAPHIC)
                || geocentric
                || wkt.find("DERIVINGCONVERSION").isPresent()) {
            throw new IllegalArgumentException("it is neither geographic nor projected");
        }
        return wkt.withoutAny("VERTCS|VERT_CS|LINUNIT");
    }

    static CrsDefinition read(WktNode whole) {
        WktNode wkt = horizontal(whole);
        boolean projected = wkt.is(PROJECTED);
        Graticule graticule = graticule(projected ? wkt.get(GEOGRAPHIC) : wkt, wkt);
        return new CrsDefinition(wkt.text(0), wkt.code(), graticule, projected ? grid(wkt, graticule) : null);
    }

    private static Graticule graticule(WktNode crs, WktNode outer) {
        WktNode datum = crs.get("DATUM|GEODETICDATUM|TRF|ENSEMBLE");
        WktNode figure = datum.get("SPHEROID|ELLIPSOID");
        Optional<WktNode> meridian = crs.find("PRIMEM|PRIMEMERIDIAN");
        return new Graticule(
                crs.text(0),
                crs.code(),
                datum.text(0).replaceFirst(" ensemble$", ""),
                datum.code(),
                new Spheroid(figure.number(1) * unit(figure).orElse(1.0), figure.number(2)),
                datum.find("TOWGS84")
                        .map(shift -> seven(IntStream.range(0, shift.values().size())
                                .mapToObj(shift::number)
                                .toList()))
                        .or(() -> outer.find("ABRIDGEDTRANSFORMATION").map(WktReader::boundShift))
                        .orElse(List.of()),
                meridian.map(prime -> prime.text(0)).orElse("Greenwich"),
                meridian.map(WktReader::longitude).orElse(0.0),
                axisUnit(crs)
                        .or(() -> meridian.flatMap(WktReader::unit))
                        .map(WktReader::degrees)
                        .orElse(1.0));
    }

    /** The standard wants it in the CRS's unit, but GDAL and Esri give degrees. The two differ only for Paris. */
    private static double longitude(WktNode meridian) {
        double stated =
                meridian.number(1) * unit(meridian).map(WktReader::degrees).orElse(1.0);
        double degrees = Math.abs(stated * GRAD - PARIS) < 1e-4 ? stated * GRAD : stated;
        return Math.abs(degrees - PARIS) < 1e-7 ? PARIS : degrees;
    }

    /** Empty for a shift by a grid file. */
    private static List<Double> boundShift(WktNode shift) {
        String method = GridParameter.plain(shift.get("METHOD").text(0));
        if (!method.matches("(geocentrictranslation|positionvector|coordinateframe).*")) {
            return List.of();
        }
        List<Double> values = new ArrayList<>();
        for (WktNode parameter : shift.all("PARAMETER")) {
            double value = parameter.number(1);
            boolean turnedBack = values.size() >= 3 && method.startsWith("coordinateframe");
            values.add(values.size() == 6 ? (value - 1) * 1e6 : turnedBack ? -value : value);
        }
        return seven(values);
    }

    private static List<Double> seven(List<Double> values) {
        return IntStream.range(0, 7)
                .mapToObj(i -> i < values.size() ? values.get(i) + 0.0 : 0.0)
                .toList();
    }

    private static MapGrid grid(WktNode crs, Graticule graticule) {
        WktNode conversion = crs.find("CONVERSION").orElse(crs);
        String method = method(conversion.get("PROJECTION|METHOD"), crs, graticule);
        double metres = metres(axisUnit(crs).orElse(1.0));
        Map<GridParameter, Double> values = new EnumMap<>(GridParameter.class);
        for (WktNode parameter : conversion.all("PARAMETER")) {
            GridParameter key = GridParameter.named(parameter.text(0)).orElseThrow(() -> Dialects.unknown(method));
            double unit = key.isAngle()
                    ? unit(parameter).map(WktReader::degrees).orElse(graticule.degreesPerUnit())
                    : unit(parameter).map(WktReader::metres).orElse(key.isLength() ? metres : 1);
            values.put(key, parameter.number(1) * unit);
        }
        boolean web = crs.text(0).matches("(?i)WGS.?(19)?84.{1,3}(Pseudo|Web).Mercator|Google.*Mercator")
                || extendedBy(crs, "+a=6378137 +b=6378137");
        return Dialects.grid(method, values, metres, axes(crs, graticule), graticule.spheroid(), web);
    }

    /** Two projections have a twin on the sphere that goes by the same name. */
    private static String method(WktNode projection, WktNode crs, Graticule graticule) {
        if (projection.code().matches("EPSG:(1027|9821)")) {
            return ProjectionMethod.AZIMUTHAL_EQUAL_AREA_SPHERICAL.wktName();
        }
        // The orthographic on the ellipsoid is "Local" to Esri.
        boolean spherical = graticule.name().startsWith("GCS_") || extendedBy(crs, "+f=0 ");
        return spherical && projection.text(0).equals("Orthographic")
                ? ProjectionMethod.ORTHOGRAPHIC_SPHERICAL.wktName()
                : projection.text(0);
    }

    private static List<Heading> axes(WktNode crs, Graticule graticule) {
        List<Heading> axes = crs.all("AXIS").stream()
                .limit(2)
                .map(axis -> axis.text(1).toUpperCase(Locale.ROOT))
                .filter(direction -> direction.matches("EAST|NORTH|WEST|SOUTH"))
                .map(Heading::valueOf)
                .toList();
        // Esri's dialect cannot say that the two cadastral grids of old Austria count southwards and westwards.
        return axes.isEmpty() && graticule.datum().matches("(D_)?(Gusterberg|St\\.?_Stephen)_.*")
                ? List.of(Heading.SOUTH, Heading.WEST)
                : axes;
    }

    /** GDAL adds a PROJ string where WKT 1 cannot say enough. */
    private static boolean extendedBy(WktNode crs, String terms) {
        return crs.all("EXTENSION").toString().contains(terms);
    }

    private static Optional<Double> axisUnit(WktNode crs) {
        return unit(crs).or(() -> crs.find("AXIS").flatMap(WktReader::unit));
    }

    private static Optional<Double> unit(WktNode owner) {
        Optional<Double> size = owner.find(UNIT).map(unit -> unit.number(1));
        if (size.isPresent() && size.get() <= 0) {
            throw new IllegalArgumentException("one of its units has no size");
        }
        return size;
    }

    /** WKT gives the usual units to a few digits only. */
    private static double degrees(double radians) {
        return snap(snap(Math.toDegrees(radians), 1), GRAD);
    }

    private static double metres(double metres) {
        return snap(metres, 1200 / 3937.0);
    }

    private static double snap(double value, double exact) {
        return Math.abs(value / exact - 1) < 1e-8 ? exact : value;
    }
}
