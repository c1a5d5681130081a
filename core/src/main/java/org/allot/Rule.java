package org.allot;

/** How capacities bound the sites' loads. Within those bounds, the zones have the least total travel. */
public final class Rule {
    private enum Bound {
        SHARE,
        CEILING,
        CEILING_SERVING_MOST,
        NONE
    }

    private final Bound bound;
    private final double slack;
    private final double maxDistance;

    private Rule(Bound bound, double slack, double maxDistance) {
        this.bound = bound;
        this.slack = slack;
        this.maxDistance = maxDistance;
    }

    /** All demand is divided in proportion to capacity. */
    public static Rule share() {
        return shareWithSlack(0);
    }

    /** As {@link #share()}, but each load may differ from its share by a fraction of it, such as 0.1 for 10 %. */
    public static Rule shareWithSlack(double slack) {
        if (!(slack >= 0 && Double.isFinite(slack))) {
            throw new InvalidInputException("The slack is " + slack + "; it must be 0 or more, such as 0.1 for 10 %.");
        }
        return new Rule(Bound.SHARE, slack, Double.POSITIVE_INFINITY);
    }

    /**
     * Capacity is a ceiling in the demand's own unit, and {@link Site#minimum()} a floor. Where capacity is short, every
     * site is full and the demand that is cheapest to serve is served.
     */
    public static Rule atMost() {
        return new Rule(Bound.CEILING, 0, Double.POSITIVE_INFINITY);
    }

    /**
     * As {@link #atMost()}, but nobody travels farther than the limit, in metres or in the unit of the
     * {@link Travel}. This minimises travel plus that limit for each unit left unserved, so it may serve fewer than the
     * most that could be served. Sites may have no minimum.
     */
    public static Rule atMostWithin(double limit) {
        return new Rule(Bound.CEILING, 0, checked(limit));
    }

    /**
     * As {@link #atMostWithin}, but serves as many as possible, and then those at the least travel. Zones have a
     * {@link Zone#gain()} in place of a weight and a saving. With straight lines, they are made of small cells.
     */
    public static Rule servingMostWithin(double limit) {
        return new Rule(Bound.CEILING_SERVING_MOST, 0, checked(limit));
    }

    /** Everyone goes to the nearest open site, whatever its capacity. Sites at one address divide its demand by capacity. */
    public static Rule nearest() {
        return new Rule(Bound.NONE, 0, Double.POSITIVE_INFINITY);
    }

    /** As {@link #nearest()}, but whoever is farther than the limit from every site is unserved. */
    public static Rule nearestWithin(double limit) {
        return new Rule(Bound.NONE, 0, checked(limit));
    }

    private static double checked(double limit) {
        if (!(limit > 0 && Double.isFinite(limit))) {
            throw new InvalidInputException(
                    "The greatest distance or time is " + limit + "; it must be a positive number.");
        }
        return limit;
    }

    boolean hasCeilings() {
        return bound == Bound.CEILING || servesMost();
    }

    boolean servesMost() {
        return bound == Bound.CEILING_SERVING_MOST;
    }

    boolean hasShares() {
        return bound == Bound.SHARE;
    }

    boolean isNearest() {
        return bound == Bound.NONE;
    }

    double slack() {
        return slack;
    }

    /** Infinite if there is none. */
    double maxDistance() {
        return maxDistance;
    }
}
