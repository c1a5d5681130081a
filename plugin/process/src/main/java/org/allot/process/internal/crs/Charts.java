package org.allot.process.internal.crs;

import java.util.Locale;
import javax.measure.Quantity;
import javax.measure.Unit;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.api.referencing.datum.PrimeMeridian;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.locationtech.jts.geom.Coordinate;

/** The charts of GeoTools' CRSs, to degrees from Greenwich on the CRS's own datum. */
final class Charts {
    private Charts() {}

    static Chart of(GeographicCRS crs) {
        double unit = degreesPer(crs.getCoordinateSystem().getAxis(0).getUnit());
        PrimeMeridian prime = crs.getDatum().getPrimeMeridian();
        return new Angles(
                unit,
                Math.toDegrees(inSystemUnit(prime.getGreenwichLongitude(), prime.getAngularUnit())),
                Axes.isNorthFirst(crs));
    }

    static Chart of(ProjectedCRS crs) {
        String method =
                crs.getConversionFromBase().getMethod().getName().getCode().toLowerCase(Locale.ROOT);
        if (method.matches("equal.earth")) {
            return EqualAreaChart.equalEarth(placement(crs));
        }
        if (method.matches(".*cylindrical.equal.area.*|behrmann")) {
            double parallel = method.equals("behrmann") ? 30 : parameter(crs, "standard_parallel_1");
            return EqualAreaChart.cylindrical(placement(crs), parallel);
        }
        if (method.equals("mollweide")) {
            return EqualAreaChart.mollweide(placement(crs));
        }
        return new Projected(
                of(crs.getBaseCRS()),
                crs.getConversionFromBase().getMathTransform(),
                parameter(crs, "central_meridian") == 0
                        && method.matches("(?!.*(transverse|oblique)).*(mercator|cylindrical|carree).*"));
    }

    static double metresPerUnit(ProjectedCRS crs) {
        return inSystemUnit(crs.getCoordinateSystem().getAxis(0).getUnit());
    }

    /** Applies a transform, with NaN where it fails. */
    static Coordinate apply(MathTransform transform, boolean inverse, Coordinate point) {
        double[] xy = {point.x, point.y};
        try {
            if (Double.isFinite(point.x + point.y)) {
                (inverse ? transform.inverse() : transform).transform(xy, 0, xy, 0, 1);
                return new Coordinate(xy[0], xy[1]);
            }
            return nowhere();
        } catch (TransformException | IllegalArgumentException | AssertionError e) {
            // GeoTools fails to word its warning on a wild angle, and with assertions on checks its own round trip.
            return nowhere();
        }
    }

    static Coordinate nowhere() {
        return new Coordinate(Double.NaN, Double.NaN);
    }

    private static EqualAreaChart.Placement placement(ProjectedCRS crs) {
        Ellipsoid ellipsoid = crs.getDatum().getEllipsoid();
        double ratio = ellipsoid.getSemiMinorAxis() / ellipsoid.getSemiMajorAxis();
        double unit = metresPerUnit(crs);
        return new EqualAreaChart.Placement(
                ellipsoid.getSemiMajorAxis() * inSystemUnit(ellipsoid.getAxisUnit()) / unit,
                Math.sqrt(1 - ratio * ratio),
                parameter(crs, "central_meridian"),
                parameter(crs, "false_easting") / unit,
                parameter(crs, "false_northing") / unit);
    }

    /** In degrees or metres, and 0 if the projection has no such parameter. */
    private static double parameter(ProjectedCRS crs, String name) {
        for (GeneralParameterValue general :
                crs.getConversionFromBase().getParameterValues().values()) {
            if (general instanceof ParameterValue<?> value
                    && general.getDescriptor().getName().getCode().equalsIgnoreCase(name)) {
                Unit<?> unit = value.getUnit();
                return value.doubleValue() * (name.startsWith("false") ? inSystemUnit(unit) : degreesPer(unit));
            }
        }
        return 0;
    }

    private static double degreesPer(Unit<?> unit) {
        double degrees = Math.toDegrees(inSystemUnit(unit));
        return Math.abs(degrees - 1) < 1e-8 ? 1 : degrees; // WKT gives the degree to a few digits only.
    }

    private static <Q extends Quantity<Q>> double inSystemUnit(Unit<Q> unit) {
        return inSystemUnit(1, unit);
    }

    /** Not always a product: EPSG packs degrees, minutes and seconds into the digits of one number. */
    private static <Q extends Quantity<Q>> double inSystemUnit(double value, Unit<Q> unit) {
        return unit.getConverterTo(unit.getSystemUnit()).convert(value);
    }

    private record Angles(double unit, double primeMeridian, boolean northFirst) implements Chart {
        @Override
        public Coordinate fromDegrees(Coordinate degrees) {
            Coordinate point = new Coordinate((degrees.x - primeMeridian) / unit, degrees.y / unit);
            return northFirst ? Axes.swap(point) : point;
        }

        @Override
        public Coordinate toDegrees(Coordinate point) {
            Coordinate eastFirst = northFirst ? Axes.swap(point) : point;
            return new Coordinate(eastFirst.x * unit + primeMeridian, eastFirst.y * unit);
        }
    }

    /** A cylinder round Greenwich runs on past the 180th meridian; other projections want longitudes within it. */
    private record Projected(Chart base, MathTransform projection, boolean runsOn) implements Chart {
        private static final double NEGLIGIBLE_MISS = 1e-5;
        private static final double GREATEST_MISS = 1e4;

        @Override
        public Coordinate fromDegrees(Coordinate degrees) {
            double within = Earth.unwrap(degrees.x, 0);
            Coordinate point = apply(projection, false, base.fromDegrees(new Coordinate(within, degrees.y)));
            if (runsOn && within != degrees.x) {
                point.x += (degrees.x - within) / 360 * circumference();
            }
            return point;
        }

        @Override
        public Coordinate toDegrees(Coordinate point) {
            // GeoTools' inverses are series that miss by up to metres far from the centre; aim off by as much.
            Coordinate degrees = roughDegrees(point);
            Coordinate back = fromDegrees(degrees);
            double miss = back.distance(point);
            return miss > NEGLIGIBLE_MISS && miss < GREATEST_MISS
                    ? roughDegrees(new Coordinate(2 * point.x - back.x, 2 * point.y - back.y))
                    : degrees;
        }

        private Coordinate roughDegrees(Coordinate point) {
            if (!runsOn) {
                return base.toDegrees(apply(projection, true, point));
            }
            double turns = Math.rint((point.x - fromDegrees(new Coordinate(0, 0)).x) / circumference());
            Coordinate degrees =
                    base.toDegrees(apply(projection, true, new Coordinate(point.x - turns * circumference(), point.y)));
            degrees.x += 360 * turns;
            return degrees;
        }

        private double circumference() {
            return 360 * (fromDegrees(new Coordinate(1, 0)).x - fromDegrees(new Coordinate(0, 0)).x);
        }
    }
}
