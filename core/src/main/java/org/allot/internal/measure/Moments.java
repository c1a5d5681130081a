package org.allot.internal.measure;

/** The demand of one zone, and its moments about the zone's site, in metres. */
public final class Moments {
    double demand;
    double cost;
    double farthestSquared;
    double xx;
    double xy;
    double yy;

    public double demand() {
        return demand;
    }

    /** Demand times distance. */
    public double cost() {
        return cost;
    }

    public double farthest() {
        return Math.sqrt(farthestSquared);
    }

    /** The root of the ratio of the principal second moments: 1 if the demand lies evenly round the site. */
    public double elongation() {
        double mean = (xx + yy) / 2;
        double spread = Math.hypot((xx - yy) / 2, xy);
        // The smaller moment of a needle is lost in rounding.
        return Math.sqrt((mean + spread) / Math.max(mean - spread, 1e-14 * mean));
    }

    /** The long axis, in degrees clockwise from north, from 0 up to 180. */
    public double direction() {
        return (180 + Math.toDegrees(Math.atan2(2 * xy, yy - xx)) / 2) % 180;
    }
}
