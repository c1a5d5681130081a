package org.allot.process.internal.crs.projection;

import org.locationtech.jts.geom.Coordinate;

/** A map between plane coordinates and longitude and latitude in degrees. Where it is not defined it gives NaN. */
public interface Chart {
    Coordinate fromDegrees(Coordinate degrees);

    Coordinate toDegrees(Coordinate point);

    static Coordinate nowhere() {
        return new Coordinate(Double.NaN, Double.NaN);
    }
}
