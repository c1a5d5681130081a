package org.allot.report.internal.page;

import org.allot.Projection;
import org.allot.process.data.Globe;
import org.locationtech.jts.geom.Coordinate;

/**
 * The plane of web map tiles, shrunk so that its units are metres at one latitude.
 *
 * @param centre in degrees; longitudes run on past the 180th meridian from here
 */
record Mercator(Globe globe, Coordinate centre) implements Projection {
    private static final double EARTH_RADIUS = 6_378_137;

    /** Tiles end at 85°; what lies beyond must still have a place. */
    private static final double LAST_LATITUDE = 89;

    /** The side of the square that holds all tiles, in this plane. */
    double world() {
        return 2 * Math.PI * radius();
    }

    @Override
    public Coordinate toMetres(Coordinate map) {
        Coordinate degrees = globe.toDegrees().apply(map);
        double longitude = centre.x + Math.IEEEremainder(degrees.x - centre.x, 360);
        double latitude = Math.toRadians(Math.max(-LAST_LATITUDE, Math.min(LAST_LATITUDE, degrees.y)));
        return new Coordinate(
                radius() * Math.toRadians(longitude), radius() * Math.log(Math.tan(Math.PI / 4 + latitude / 2)));
    }

    @Override
    public Coordinate fromMetres(Coordinate metres) {
        return globe.fromDegrees()
                .apply(new Coordinate(
                        Math.toDegrees(metres.x / radius()),
                        Math.toDegrees(Math.atan(Math.sinh(metres.y / radius())))));
    }

    private double radius() {
        return EARTH_RADIUS * Math.cos(Math.toRadians(centre.y));
    }
}
