package org.allot.process.internal.crs.definition;

import static org.allot.process.internal.crs.definition.GridParameter.AZIMUTH;
import static org.allot.process.internal.crs.definition.GridParameter.LATITUDE;
import static org.allot.process.internal.crs.definition.GridParameter.PARALLEL_1;
import static org.allot.process.internal.crs.definition.GridParameter.PARALLEL_2;
import static org.allot.process.internal.crs.definition.GridParameter.SCALE;
import static org.allot.process.internal.crs.definition.GridParameter.SEMI_MAJOR;
import static org.allot.process.internal.crs.definition.GridParameter.SEMI_MINOR;
import static org.allot.process.internal.crs.definition.GridParameter.SKEW;
import static org.allot.process.internal.crs.definition.GridParameter.SPHERE_TYPE;
import static org.allot.process.internal.crs.definition.GridParameter.X_SCALE;
import static org.allot.process.internal.crs.definition.GridParameter.Y_SCALE;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.allot.process.internal.crs.definition.MapGrid.Heading;
import org.allot.process.text.Words;

/** Puts a projection in GDAL's terms. The dialects give one name to several projections, and turn axes by parameters. */
final class Dialects {
    private static final List<Heading> EAST_NORTH = List.of(Heading.EAST, Heading.NORTH);

    private final String name;
    private final Map<GridParameter, Double> values;
    private ProjectionMethod method;
    private List<Heading> axes;

    private Dialects(String name, Map<GridParameter, Double> values, List<Heading> stated) {
        this.name = name;
        this.values = values;
        method = ProjectionMethod.named(name).orElseThrow(() -> unknown(name));
        // GIS files put an easting before a northing, and leave all other orders.
        // At a pole both axes run along meridians, and say nothing.
        boolean square =
                stated.size() == 2 && stated.get(0).isUpright() != stated.get(1).isUpright();
        axes = square && !stated.containsAll(EAST_NORTH) ? stated : EAST_NORTH;
    }

    /** @param web whether the CRS's name or an extension says that a Mercator is that of web maps */
    static MapGrid grid(
            String name,
            Map<GridParameter, Double> values,
            double unit,
            List<Heading> axes,
            Spheroid spheroid,
            boolean web) {
        Dialects grid = new Dialects(name, values, axes);
        grid.settleSphere(spheroid, web);
        grid.settleMethod();
        return new MapGrid(grid.method, Collections.unmodifiableMap(values), unit, grid.axes.get(0), grid.axes.get(1));
    }

    static IllegalArgumentException unknown(String method) {
        return new IllegalArgumentException("Allot cannot compute its projection, " + Words.quote(method));
    }

    private void settleSphere(Spheroid spheroid, boolean web) {
        double ownMinor = spheroid.radius() * (1 - spheroid.flattening());
        double major = take(SEMI_MAJOR, spheroid.radius());
        double minor = take(SEMI_MINOR, ownMinor);
        boolean mercator = method == ProjectionMethod.MERCATOR_1SP || method == ProjectionMethod.MERCATOR_2SP;
        if (mercator && (web || (minor == major && minor != ownMinor))) {
            method = ProjectionMethod.WEB_MERCATOR;
        }
        require(take(SPHERE_TYPE, 0) == 0
                && Math.abs(major - spheroid.radius()) < 0.01
                && (Math.abs(minor - ownMinor) < 0.01 || method == ProjectionMethod.WEB_MERCATOR));
    }

    private void settleMethod() {
        switch (method) {
            case TRANSVERSE_MERCATOR_SOUTH ->
                axes = axes.equals(EAST_NORTH) ? List.of(Heading.WEST, Heading.SOUTH) : axes;
            case BONNE -> values.put(PARALLEL_1, get(PARALLEL_1, take(LATITUDE, 0)));
            case MERCATOR_1SP, MERCATOR_2SP, WEB_MERCATOR -> {
                // Older GDAL gave the latitude of true scale as the origin.
                double parallel = take(PARALLEL_1, 0) + take(LATITUDE, 0);
                boolean scaled = get(SCALE, 1) != 1;
                require(parallel == 0 || (method != ProjectionMethod.WEB_MERCATOR && !scaled));
                if (method != ProjectionMethod.WEB_MERCATOR) {
                    method = parallel == 0 ? ProjectionMethod.MERCATOR_1SP : ProjectionMethod.MERCATOR_2SP;
                }
                if (parallel != 0) {
                    values.put(PARALLEL_1, parallel);
                }
            }
            case LAMBERT_1SP, LAMBERT_2SP -> settleLambert();
            case ALBERS, EQUIDISTANT_CONIC -> values.putIfAbsent(PARALLEL_2, get(PARALLEL_1, 0));
            case HOTINE, HOTINE_CENTRE -> values.putIfAbsent(SKEW, get(AZIMUTH, 0));
            case ORTHOGRAPHIC -> require(take(AZIMUTH, 0) == 0 && take(SCALE, 1) == 1);
            case KROVAK -> settleKrovak();
            case POLAR_STEREOGRAPHIC -> values.put(LATITUDE, take(PARALLEL_1, get(LATITUDE, 90)));
            case STEREOGRAPHIC ->
                method = Math.abs(get(LATITUDE, 0)) == 90 ? ProjectionMethod.POLAR_STEREOGRAPHIC : method;
            case CYLINDRICAL_EQUAL_AREA -> values.putIfAbsent(PARALLEL_1, name.equalsIgnoreCase("Behrmann") ? 30.0 : 0);
            case WINKEL_TRIPEL -> values.putIfAbsent(PARALLEL_1, Math.toDegrees(Math.acos(2 / Math.PI)));
            default -> {}
        }
        require(!values.containsKey(X_SCALE) && !values.containsKey(Y_SCALE) && get(SCALE, 1) != 0);
    }

    /** Esri has one Lambert, with one parallel or two and a scale for either. */
    private void settleLambert() {
        double origin = get(LATITUDE, get(PARALLEL_1, 0));
        double first = take(PARALLEL_1, origin);
        double second = take(PARALLEL_2, first);
        values.put(LATITUDE, origin);
        if (first == origin && second == origin) {
            method = ProjectionMethod.LAMBERT_1SP;
        } else {
            values.put(PARALLEL_1, first);
            values.put(PARALLEL_2, second);
            method = get(SCALE, 1) == 1 ? ProjectionMethod.LAMBERT_2SP : ProjectionMethod.LAMBERT_MICHIGAN;
            values.remove(SCALE, 1.0);
        }
    }

    /** Esri mirrors and turns the southing and westing of the original to get an easting and a northing. */
    private void settleKrovak() {
        if (values.containsKey(X_SCALE)) {
            List<Double> turn = List.of(take(X_SCALE, 1), take(Y_SCALE, 1), take(SKEW, 0));
            boolean original = turn.equals(List.of(1.0, 1.0, 0.0));
            require(original || turn.equals(List.of(-1.0, 1.0, 90.0)));
            axes = original ? List.of(Heading.SOUTH, Heading.WEST) : EAST_NORTH;
        }
    }

    private double get(GridParameter key, double otherwise) {
        return values.getOrDefault(key, otherwise);
    }

    private double take(GridParameter key, double otherwise) {
        Double value = values.remove(key);
        return value == null ? otherwise : value;
    }

    private void require(boolean understood) {
        if (!understood) {
            throw new IllegalArgumentException("Allot cannot compute this variant of " + Words.quote(name));
        }
    }
}
