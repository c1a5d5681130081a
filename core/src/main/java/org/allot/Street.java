package org.allot;

import org.locationtech.jts.geom.LineString;

/**
 * One line of a street network.
 *
 * @param line in the demand's map coordinates
 * @param speed in km/h along the line; 0 where that way is closed
 * @param backSpeed the same against the line
 * @param joinable false for a motorway, bridge, tunnel or ferry, which nobody joins from the side
 */
public record Street(LineString line, double speed, double backSpeed, boolean joinable) {
    public Street {
        if (!(Math.min(speed, backSpeed) >= 0 && Double.isFinite(speed + backSpeed))) {
            throw new InvalidInputException(
                    "A street has the speeds " + speed + " and " + backSpeed + "; each must be 0 km/h or more.");
        }
    }

    /** An ordinary street, open both ways. */
    public Street(LineString line, double speed) {
        this(line, speed, speed, true);
    }
}
