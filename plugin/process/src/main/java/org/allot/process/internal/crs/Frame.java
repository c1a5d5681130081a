package org.allot.process.internal.crs;

import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.allot.InvalidInputException;
import org.allot.process.text.Words;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * A CRS, easting first, with its ways to and from the Earth. Points that have no image come back as NaN.
 *
 * <p>Stands in for {@code CRS.findMathTransform}, which opens the EPSG database and misplaces some world projections.
 */
public final class Frame {
    private final CoordinateReferenceSystem crs;
    private final GeographicCRS base;
    private final Chart chart;
    private final double middle;

    /** Found on first use, since that may open the EPSG database, and shared with the frames made from this one. */
    private final AtomicReference<DatumShift> shift;

    private Frame(
            CoordinateReferenceSystem crs,
            GeographicCRS base,
            Chart chart,
            double middle,
            AtomicReference<DatumShift> shift) {
        this.shift = shift;
        this.crs = crs;
        this.base = base;
        this.chart = chart;
        this.middle = middle;
    }

    public static Frame of(CoordinateReferenceSystem crs) {
        CoordinateReferenceSystem horizontal = Axes.onEarth(crs);
        if (horizontal == null) {
            throw new InvalidInputException("The CRS " + crs.getName().getCode() + " has no place on the Earth.");
        }
        CoordinateReferenceSystem eastFirst = Axes.eastFirst(horizontal);
        if (eastFirst instanceof ProjectedCRS projected) {
            return new Frame(projected, projected.getBaseCRS(), Charts.of(projected), 0, new AtomicReference<>());
        }
        GeographicCRS geographic = (GeographicCRS) eastFirst;
        return new Frame(geographic, geographic, Charts.of(geographic), 0, new AtomicReference<>());
    }

    public static Frame wgs84() {
        return of(DefaultGeographicCRS.WGS84);
    }

    /** This frame, giving coordinates that are continuous round a point, even across the 180th meridian. */
    public Frame around(Coordinate point) {
        double longitude = chart.toDegrees(point).x;
        return Double.isFinite(longitude) ? new Frame(crs, base, chart, longitude, shift) : this;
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
        return crs instanceof ProjectedCRS projected
                ? Charts.metresPerUnit(projected)
                : Math.toRadians(chart.toDegrees(new Coordinate(0, 1)).y) * Earth.RADIUS;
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
                : Charts.nowhere();
    }

    /** To WGS84 longitude and latitude. */
    public Coordinate toDegrees(Coordinate point) {
        return shift().toWgs84(toOwnDegrees(point));
    }

    public Coordinate fromDegrees(Coordinate degrees) {
        return Math.abs(degrees.y) <= 90 ? fromOwnDegrees(shift().fromWgs84(degrees)) : Charts.nowhere();
    }

    /** The way to another frame. Between equal CRSs coordinates stay the same to the last bit. */
    public UnaryOperator<Coordinate> to(Frame other) {
        if (!isGeographic() && CRS.equalsIgnoreMetadata(crs, other.crs) && projectsLike(other)) {
            return point -> new Coordinate(point.x, point.y);
        }
        if (sharesDatumWith(other)) {
            return point -> other.fromOwnDegrees(toOwnDegrees(point));
        }
        return point -> other.fromDegrees(toDegrees(point));
    }

    /** A sentence on how far off the way to another frame may be, or null if no datum is in doubt. */
    public @Nullable String datumDoubt(Frame other) {
        if (sharesDatumWith(other) || shift().cancels(other.shift())) {
            return null;
        }
        Frame doubtful = shift().isNone() || !other.shift().isKnown() ? other : this;
        String datum = Words.quote(doubtful.base.getDatum().getName().getCode());
        return doubtful.shift().isKnown()
                ? "The datum " + datum + " was shifted without a grid file, so positions may differ from those in"
                        + " your GIS, usually by metres, and for a few datums by 100 m or more."
                : "The place of the datum " + datum + " is not known, so positions may be off by some hundred metres."
                        + " If its CRS has an EPSG code, giving that may help.";
    }

    /** GeoTools finds some projections equal whose standard parallels differ. */
    private boolean projectsLike(Frame other) {
        Coordinate probe = new Coordinate(10, 50);
        double apart = chart.fromDegrees(probe).distance(other.chart.fromDegrees(probe));
        return Double.isNaN(apart) || apart < 1;
    }

    private double easting(double degreesFromMiddle, double latitude) {
        return chart.fromDegrees(new Coordinate(middle + degreesFromMiddle, latitude)).x;
    }

    private boolean sharesDatumWith(Frame other) {
        return CRS.equalsIgnoreMetadata(base.getDatum(), other.base.getDatum());
    }

    private DatumShift shift() {
        DatumShift known = shift.get();
        if (known == null) {
            known = DatumShift.of(base);
            shift.set(known);
        }
        return known;
    }
}
