package org.allot.internal.measure;

import org.allot.internal.raster.PixelFrame;

/** The demand of one zone, its cost, and its moments about the zone's site, in metres. */
public final class Moments {
    double demand;
    double cost;
    double farthestSquared;
    double xx;
    double xy;
    double yy;

    /** Adds demand that is spread over a parallelogram, seen from the site, and whose trips all cost the same. */
    public void add(double amount, double trip, PixelFrame at) {
        demand += amount;
        cost += amount * trip;
        farthestSquared = Math.max(farthestSquared, trip * trip);
        addSpread(amount, at);
    }

    void addSpread(double amount, PixelFrame at) {
        xx += amount * (at.x * at.x + (at.ax * at.ax + at.bx * at.bx) * (1.0 / 12));
        xy += amount * (at.x * at.y + (at.ax * at.ay + at.bx * at.by) * (1.0 / 12));
        yy += amount * (at.y * at.y + (at.ay * at.ay + at.by * at.by) * (1.0 / 12));
    }

    public double demand() {
        return demand;
    }

    /** Demand times the cost of a trip. */
    public double cost() {
        return cost;
    }

    public double farthest() {
        return Math.sqrt(farthestSquared);
    }

    /** Takes the demand to the nearer of two limits if it passes that by no more than the given rounding. */
    public void roundInto(double least, double most, double rounding) {
        double within = Math.max(least, Math.min(most, demand));
        demand = Math.abs(within - demand) <= rounding ? within : demand;
    }

    /**
     * For a zone that is drawn inside a circle. The meter takes pixels for parallelograms, which under a curved
     * projection puts their corners a little off.
     */
    public void endAt(double reach) {
        farthestSquared = Math.min(farthestSquared, reach * reach);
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
