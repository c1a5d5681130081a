package org.allot.process.internal.crs.projection;

import static org.allot.process.internal.crs.definition.GridParameter.LATITUDE;
import static org.allot.process.internal.crs.definition.GridParameter.PARALLEL_1;

import org.allot.process.internal.crs.definition.GridParameter;
import org.allot.process.internal.crs.definition.MapGrid;
import org.allot.process.internal.crs.definition.ProjectionMethod;
import org.allot.process.internal.crs.definition.Spheroid;
import org.geotools.api.parameter.GeneralParameterDescriptor;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.MathTransformFactory;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.operation.DefaultMathTransformFactory;
import org.locationtech.jts.geom.Coordinate;

/** A projection that GeoTools computes. */
public record GeoToolsChart(MathTransform projection) implements Chart {
    private static final double NEGLIGIBLE_MISS = 1e-5;
    private static final double GREATEST_MISS = 1e5;
    private static final int MOST_TRIES = 12;

    /** Bare, as {@link Charts} wants it. */
    static Chart of(MapGrid grid, Spheroid earth) {
        ProjectionMethod method = grid.method();
        Spheroid figure = switch (method) {
            case VAN_DER_GRINTEN -> earth.authalicSphere();
            case GNOMONIC -> earth.sphere();
            default -> earth;
        };
        // A factory shares projections that it finds equal, and does not compare the parallels of this one.
        MathTransformFactory factory = method == ProjectionMethod.EQUIDISTANT_CONIC
                ? new DefaultMathTransformFactory()
                : ReferencingFactoryFinder.getMathTransformFactory(null);
        try {
            ParameterValueGroup values = factory.getDefaultParameters(name(method));
            for (GeneralParameterDescriptor descriptor : values.getDescriptor().descriptors()) {
                String name = descriptor.getName().getCode();
                GridParameter.named(name)
                        .ifPresent(key -> values.parameter(name).setValue(value(grid, figure, key)));
            }
            return new GeoToolsChart(factory.createParameterizedTransform(values));
        } catch (FactoryException | IllegalArgumentException e) {
            throw new IllegalArgumentException("its parameters do not fit its projection, " + method.wktName(), e);
        }
    }

    /** What GeoTools calls the projection, or the one from which it is derived. */
    public static String name(ProjectionMethod method) {
        return switch (method) {
            case HOTINE_CENTRE -> "Oblique_Mercator";
            case LAMBERT_MICHIGAN, LAMBERT_BELGIUM -> ProjectionMethod.LAMBERT_2SP.wktName();
            case AZIMUTHAL_EQUAL_AREA_SPHERICAL -> ProjectionMethod.AZIMUTHAL_EQUAL_AREA.wktName();
            case POLAR_STEREOGRAPHIC -> "Polar Stereographic (variant B)";
            case EQUIRECTANGULAR -> "Equidistant_Cylindrical";
            case TRANSVERSE_MERCATOR_SOUTH -> "Transverse Mercator (South Orientated)";
            case VAN_DER_GRINTEN -> "World_Van_der_Grinten_I";
            default -> method.wktName();
        };
    }

    private static double value(MapGrid grid, Spheroid figure, GridParameter key) {
        return switch (key) {
            case SEMI_MAJOR -> figure.radius();
            case SEMI_MINOR -> figure.radius() * (1 - figure.flattening());
            case LONGITUDE, EASTING, NORTHING -> 0;
            case SCALE, X_SCALE, Y_SCALE -> 1;
            case PARALLEL_1 -> grid.get(grid.method() == ProjectionMethod.POLAR_STEREOGRAPHIC ? LATITUDE : PARALLEL_1);
            default -> grid.get(key);
        };
    }

    @Override
    public Coordinate fromDegrees(Coordinate degrees) {
        return apply(false, new Coordinate(Math.IEEEremainder(degrees.x, 360), degrees.y));
    }

    @Override
    public Coordinate toDegrees(Coordinate point) {
        // GeoTools' inverses are series that miss by up to metres far from the centre; aim off by as much.
        Coordinate aim = point;
        Coordinate degrees = apply(true, aim);
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            Coordinate back = fromDegrees(degrees);
            double miss = back.distance(point);
            if (!(miss > NEGLIGIBLE_MISS && miss < GREATEST_MISS)) {
                break;
            }
            aim = new Coordinate(aim.x + point.x - back.x, aim.y + point.y - back.y);
            degrees = apply(true, aim);
        }
        return degrees;
    }

    private Coordinate apply(boolean inverse, Coordinate point) {
        double[] xy = {point.x, point.y};
        try {
            if (Double.isFinite(point.x + point.y)) {
                (inverse ? projection.inverse() : projection).transform(xy, 0, xy, 0, 1);
                return new Coordinate(xy[0], xy[1]);
            }
            return Chart.nowhere();
        } catch (TransformException | IllegalArgumentException | AssertionError e) {
            // GeoTools fails to word its warning on a wild angle, and with assertions on checks its own round trip.
            return Chart.nowhere();
        }
    }
}
