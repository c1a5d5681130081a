package org.allot.process.internal.crs.projection;

import static org.allot.process.internal.crs.definition.GridParameter.EASTING;
import static org.allot.process.internal.crs.definition.GridParameter.HEIGHT;
import static org.allot.process.internal.crs.definition.GridParameter.LATITUDE;
import static org.allot.process.internal.crs.definition.GridParameter.LONGITUDE;
import static org.allot.process.internal.crs.definition.GridParameter.NORTHING;
import static org.allot.process.internal.crs.definition.GridParameter.PARALLEL_1;
import static org.allot.process.internal.crs.definition.GridParameter.SCALE;

import org.allot.process.internal.crs.definition.CrsDefinition;
import org.allot.process.internal.crs.definition.Graticule;
import org.allot.process.internal.crs.definition.GridParameter;
import org.allot.process.internal.crs.definition.MapGrid;
import org.allot.process.internal.crs.definition.Spheroid;
import org.locationtech.jts.geom.Coordinate;

/** The chart of a CRS, to degrees from Greenwich on its own datum. */
public final class Charts {
    private Charts() {}

    /**
     * The chart that a definition describes.
     *
     * @throws IllegalArgumentException if the parameters make no projection
     */
    public static Chart of(CrsDefinition crs) {
        Graticule graticule = crs.graticule();
        MapGrid grid = crs.grid();
        return grid == null
                ? new Angles(graticule.degreesPerUnit(), graticule.primeMeridian())
                : new Placed(bare(grid, graticule.spheroid()), middle(crs), grid);
    }

    /** The meridian round which the chart is continuous. */
    public static double middle(CrsDefinition crs) {
        MapGrid grid = crs.grid();
        return crs.graticule().primeMeridian() + (grid == null ? 0 : grid.get(LONGITUDE));
    }

    /** In metres, round the meridian 0, without scale or false origin. Where PROJ takes a sphere, so does this. */
    private static Chart bare(MapGrid grid, Spheroid earth) {
        double origin = grid.radians(LATITUDE);
        double parallel = grid.radians(PARALLEL_1);
        return switch (grid.method()) {
            case TRANSVERSE_MERCATOR, TRANSVERSE_MERCATOR_SOUTH -> new TransverseMercator(earth, origin);
            case MERCATOR_1SP, MERCATOR_2SP -> StraightParallels.mercator(earth, parallel);
            case WEB_MERCATOR -> StraightParallels.mercator(earth.sphere(), 0);
            case EQUIRECTANGULAR -> StraightParallels.equirectangular(earth.radius(), origin, parallel);
            case MILLER -> StraightParallels.miller(earth.authalicSphere().radius());
            case GALL -> StraightParallels.gall(earth.radius());
            case SINUSOIDAL -> StraightParallels.sinusoidal(earth);
            case NATURAL_EARTH -> StraightParallels.naturalEarth(earth.radius());
            case ROBINSON -> Robinson.chart(earth.radius());
            case CYLINDRICAL_EQUAL_AREA, CYLINDRICAL_EQUAL_AREA_SPHERICAL ->
                EqualAreaChart.cylindrical(earth, parallel);
            case EQUAL_EARTH -> EqualAreaChart.equalEarth(earth);
            case MOLLWEIDE -> EqualAreaChart.mollweide(earth.sphere());
            case ECKERT_IV -> EqualAreaChart.eckertIv(earth.sphere());
            case ECKERT_VI -> EqualAreaChart.eckertVi(earth.sphere());
            case ORTHOGRAPHIC -> OneWayChart.orthographic(earth, origin);
            case CASSINI -> OneWayChart.cassini(earth, origin);
            case ORTHOGRAPHIC_SPHERICAL -> OneWayChart.orthographic(earth.sphere(), origin);
            case BONNE -> OneWayChart.bonne(earth, parallel);
            case WINKEL_TRIPEL -> OneWayChart.winkelTripel(earth.radius(), parallel);
            case COLOMBIA_URBAN -> OneWayChart.colombiaUrban(earth, origin, grid.get(HEIGHT));
            case LABORDE -> OneWayChart.laborde(earth, origin, grid.radians(GridParameter.AZIMUTH));
            default -> GeoToolsChart.of(grid, earth);
        };
    }

    private record Angles(double unit, double primeMeridian) implements Chart {
        @Override
        public Coordinate fromDegrees(Coordinate degrees) {
            return new Coordinate((degrees.x - primeMeridian) / unit, degrees.y / unit);
        }

        @Override
        public Coordinate toDegrees(Coordinate point) {
            return new Coordinate(point.x * unit + primeMeridian, point.y * unit);
        }
    }

    /** Gives a bare projection its meridian, scale, false origin, unit and axes. */
    private record Placed(Chart bare, double meridian, MapGrid grid) implements Chart {
        @Override
        public Coordinate fromDegrees(Coordinate degrees) {
            Coordinate metres = bare.fromDegrees(new Coordinate(degrees.x - meridian, degrees.y));
            double east = (metres.x * grid.get(SCALE) + grid.get(EASTING)) / grid.metresPerUnit();
            double north = (metres.y * grid.get(SCALE) + grid.get(NORTHING)) / grid.metresPerUnit();
            return new Coordinate(grid.x().of(east, north), grid.y().of(east, north));
        }

        @Override
        public Coordinate toDegrees(Coordinate point) {
            double east = (point.x * grid.x().of(1, 0) + point.y * grid.y().of(1, 0)) * grid.metresPerUnit();
            double north = (point.x * grid.x().of(0, 1) + point.y * grid.y().of(0, 1)) * grid.metresPerUnit();
            Coordinate degrees = bare.toDegrees(new Coordinate(
                    (east - grid.get(EASTING)) / grid.get(SCALE), (north - grid.get(NORTHING)) / grid.get(SCALE)));
            return new Coordinate(degrees.x + meridian, degrees.y);
        }
    }
}
