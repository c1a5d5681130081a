package org.allot;

import java.util.OptionalDouble;
import org.locationtech.jts.geom.LineString;

/**
 * A stretch of the network that zones were drawn on. Stretches meet only at their ends, and one ends wherever demand or a
 * site joins, so its flow is the same all along it.
 *
 * @param line in the demand's map coordinates
 * @param minutes along the line; empty where that way is closed
 * @param backMinutes the same against the line
 * @param flow the demand that passes, in both directions together
 */
public record UsedStreet(
        LineString line, double metres, OptionalDouble minutes, OptionalDouble backMinutes, double flow) {}
