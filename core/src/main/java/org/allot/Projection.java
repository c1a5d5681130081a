package org.allot;

import org.locationtech.jts.geom.Coordinate;

/**
 * Maps a raster's coordinates to a plane in which straight-line distances are metres on the ground, and back.
 *
 * <p>The map must be smooth over the raster, the sites and a margin of 5 % round them, so longitudes must not wrap. It
 * need not be fast or thread-safe: it is sampled a few thousand times on the calling thread, and interpolated.
 */
public interface Projection {
    /** For coordinates that are metres already. */
    Projection METRES = scaled(1);

    Coordinate toMetres(Coordinate map);

    Coordinate fromMetres(Coordinate metres);

    /** For plane coordinates in another unit, such as 0.3048 for feet. */
    static Projection scaled(double metresPerUnit) {
        if (!(metresPerUnit > 0 && Double.isFinite(metresPerUnit))) {
            throw new InvalidInputException("A unit must be a positive number of metres, not " + metresPerUnit + ".");
        }
        return new Projection() {
            @Override
            public Coordinate toMetres(Coordinate map) {
                return new Coordinate(map.x * metresPerUnit, map.y * metresPerUnit);
            }

            @Override
            public Coordinate fromMetres(Coordinate metres) {
                return new Coordinate(metres.x / metresPerUnit, metres.y / metresPerUnit);
            }
        };
    }
}
