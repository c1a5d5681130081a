package org.allot.process.internal.crs.definition;

import java.util.Arrays;
import java.util.Map;

/**
 * What a projected CRS adds to its graticule.
 *
 * @param values angles in degrees, with longitudes from the prime meridian, and lengths in metres
 * @param x where the first coordinate grows, as GIS files hold it
 */
public record MapGrid(
        ProjectionMethod method, Map<GridParameter, Double> values, double metresPerUnit, Heading x, Heading y) {
    /** The direction of an axis. */
    public enum Heading {
        EAST,
        NORTH,
        WEST,
        SOUTH;

        /** The part of an offset that lies along this axis. */
        public double of(double east, double north) {
            return (this == EAST || this == NORTH ? 1 : -1) * (isUpright() ? north : east);
        }

        boolean isUpright() {
            return this == NORTH || this == SOUTH;
        }
    }

    public double get(GridParameter parameter) {
        return values.getOrDefault(parameter, parameter == GridParameter.SCALE ? 1.0 : 0.0);
    }

    public double radians(GridParameter parameter) {
        return Math.toRadians(get(parameter));
    }

    public boolean isEastNorth() {
        return x == Heading.EAST && y == Heading.NORTH;
    }

    /** Whether they differ by no more than the rounding of their texts. */
    public boolean isLike(MapGrid other) {
        return method == other.method && x == other.x && y == other.y && hasNumbersOf(other, 1e-12);
    }

    /** Whether it is the same projection with another unit or parameter, beyond what few digits would explain. */
    public boolean isEditOf(MapGrid other) {
        return method == other.method && !hasNumbersOf(other, 1e-7);
    }

    private boolean hasNumbersOf(MapGrid other, double share) {
        return isClose(metresPerUnit, other.metresPerUnit, share)
                && Arrays.stream(GridParameter.values()).allMatch(key -> isClose(get(key), other.get(key), share));
    }

    private static boolean isClose(double a, double b, double share) {
        return Math.abs(a - b) <= share * Math.abs(a);
    }
}
