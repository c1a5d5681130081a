package org.allot.process.internal.crs;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.allot.InvalidInputException;
import org.allot.process.internal.crs.datum.DatumShift;
import org.allot.process.internal.crs.definition.CrsDefinition;
import org.allot.process.internal.crs.definition.MapGrid;
import org.allot.process.internal.crs.definition.Spheroid;
import org.allot.process.internal.crs.projection.Chart;
import org.allot.process.internal.crs.projection.Charts;
import org.allot.process.text.Words;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * A CRS, easting first, with its ways to and from the Earth. Points that have no image come back as NaN.
 *
 * <p>Stands in for {@code CRS.findMathTransform}, which opens the EPSG database and misplaces some world projections.
 */
public final class Frame {
    private static final Frame WGS84 = of(DefaultGeographicCRS.WGS84);

    private final CoordinateReferenceSystem crs;
    private final CrsDefinition definition;
    private final Chart chart;
    private final DatumShift datum;

    /** The degrees round which the frame is in use, if that is known. */
    private final @Nullable Coordinate place;

    private final double middle;
    private final DatumShift shift;

    private Frame(
            CoordinateReferenceSystem crs,
            CrsDefinition definition,
            Chart chart,
            DatumShift datum,
            @Nullable Coordinate place) {
        this.crs = crs;
        this.definition = definition;
        this.chart = chart;
        this.datum = datum;
        this.place = place;
        middle = place == null ? Charts.middle(definition) : place.x;
        shift = place == null ? datum : datum.at(place);
    }

    public static Frame of(CoordinateReferenceSystem crs) {
        CoordinateReferenceSystem horizontal = Axes.onEarth(crs);
        if (horizontal == null) {
            throw new InvalidInputException("The CRS " + crs.getName().getCode() + " has no place on the Earth.");
        }
        CoordinateReferenceSystem eastFirst = Axes.eastFirst(horizontal);
        try {
            CrsDefinition definition = GeoToolsCrs.definition(eastFirst);
            return new Frame(eastFirst, definition, Charts.of(definition), DatumShift.of(definition.graticule()), null);
        } catch (IllegalArgumentException e) {
            throw CrsCodes.unusable(crs.getName().getCode(), e);
        }
    }

    public static Frame wgs84() {
        return WGS84;
    }

    /** This frame, continuous round a point, even across the 180th meridian, and with the datum shift for that place. */
    public Frame around(Coordinate point) {
        Coordinate degrees = chart.toDegrees(point);
        return Double.isFinite(degrees.x + degrees.y) ? new Frame(crs, definition, chart, datum, degrees) : this;
    }

    public CoordinateReferenceSystem crs() {
        return crs;
    }

    public boolean isGeographic() {
        return crs instanceof GeographicCRS;
    }

    /** Whether coordinates are WGS84 degrees as they stand. */
    public boolean isWgs84() {
        Coordinate probe = new Coordinate(10, 50);
        return isGeographic() && toDegrees(probe).equals2D(probe);
    }

    /** The length of a unit: as declared for a projected CRS, and along the equator for a geographic one. */
    public double metresPerUnit() {
        MapGrid grid = definition.grid();
        return grid != null
                ? grid.metresPerUnit()
                : Math.toRadians(definition.graticule().degreesPerUnit()) * Spheroid.WGS84.radius();
    }

    /** How far x runs once round the world if meridians are upright lines, as in degrees and Mercator; else 0. */
    public double circumference() {
        double degree = easting(1, 0) - easting(0, 0);
        double bend = Math.abs(easting(0, 50) - easting(0, 0)) + Math.abs(easting(1, 50) - easting(1, 0));
        return bend < 1e-9 * degree ? 360 * degree : 0;
    }

    /** "EPSG:3035", or the CRS's name if it has no code. */
    public String name() {
        OptionalInt code = CrsCodes.epsg(crs);
        return code.isPresent() ? "EPSG:" + code.getAsInt() : crs.getName().getCode();
    }

    /** To longitude and latitude on the CRS's own datum, which is as good as WGS84 for measuring. */
    public Coordinate toOwnDegrees(Coordinate point) {
        return chart.toDegrees(point);
    }

    public Coordinate fromOwnDegrees(Coordinate degrees) {
        return Math.abs(degrees.y) <= 90 && Math.abs(degrees.x) <= 540
                ? chart.fromDegrees(new Coordinate(Earth.unwrap(degrees.x, middle), degrees.y))
                : Chart.nowhere();
    }

    /** To WGS84 longitude and latitude. */
    public Coordinate toDegrees(Coordinate point) {
        return shift.toWgs84(toOwnDegrees(point));
    }

    public Coordinate fromDegrees(Coordinate degrees) {
        return Math.abs(degrees.y) <= 90 ? fromOwnDegrees(shift.fromWgs84(degrees)) : Chart.nowhere();
    }

    /** The way to another frame. Between equal CRSs coordinates stay the same to the last bit. */
    public UnaryOperator<Coordinate> to(Frame other) {
        if (datum.cancels(other.datum)) {
            return projectsLike(other)
                    ? point -> new Coordinate(point.x, point.y)
                    : point -> other.fromOwnDegrees(toOwnDegrees(point));
        }
        DatumShift there = shiftTowards(other);
        DatumShift back = other.shiftTowards(this);
        return point -> {
            Coordinate degrees = toOwnDegrees(point);
            return Math.abs(degrees.y) <= 90
                    ? other.fromOwnDegrees(back.fromWgs84(there.toWgs84(degrees)))
                    : Chart.nowhere();
        };
    }

    /** A sentence on how far off the way to another frame may be, or null if no datum or projection is in doubt. */
    public @Nullable String datumDoubt(Frame other) {
        for (Frame frame : List.of(this, other)) {
            MapGrid grid = frame.definition.grid();
            if (grid != null
                    && grid.method().isDisputedOn(frame.definition.graticule().spheroid())
                    && !projectsLike(other)) {
                return "Programs differ on the projection "
                        + Words.quote(grid.method().wktName()) + " on this datum, so"
                        + " positions may be kilometres from those in your GIS.";
            }
        }
        boolean harmless = shiftTowards(other).isNegligible();
        if (datum.cancels(other.datum) || (harmless && other.shiftTowards(this).isNegligible())) {
            return null;
        }
        Frame doubtful = harmless || !other.datum.isKnown() ? other : this;
        String name = Words.quote(doubtful.definition.graticule().datum());
        return doubtful.datum.isKnown()
                ? "The datum " + name + " was shifted without a grid file, so positions may differ from those in"
                        + " your GIS, usually by metres, and for a few datums by 100 m or more."
                : "The place of the datum " + name + " is not known, so positions may be off by some hundred metres."
                        + " If its CRS has an EPSG code, giving that may help.";
    }

    /** A frame that does not know where it is in use goes by the one that it meets. */
    private DatumShift shiftTowards(Frame other) {
        return place == null && other.place != null ? datum.at(other.place) : shift;
    }

    private boolean projectsLike(Frame other) {
        MapGrid grid = definition.grid();
        MapGrid others = other.definition.grid();
        return grid != null
                && others != null
                && grid.isLike(others)
                && definition.graticule().primeMeridian()
                        == other.definition.graticule().primeMeridian();
    }

    private double easting(double degreesFromMiddle, double latitude) {
        return chart.fromDegrees(new Coordinate(middle + degreesFromMiddle, latitude)).x;
    }
}
