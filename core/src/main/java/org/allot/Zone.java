package org.allot;

import java.util.OptionalDouble;
import org.allot.internal.measure.Moments;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.MultiPolygon;

/** The land that one site serves, and its figures. Costs are in the zoning's {@link CostUnit}. */
public final class Zone {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private final Site site;
    private final Shape shape;
    private final Price price;
    private final Nearest nearest;

    record Shape(MultiPolygon polygons, double area, Moments travel, MultiPolygon measured) {
        Shape(MultiPolygon polygons, double area, Moments travel) {
            this(polygons, area, travel, polygons);
        }
    }

    /** NaN where there is none. */
    record Price(double weight, double saving, double gain) {
        Price(double weight, double saving) {
            this(weight, saving, Double.NaN);
        }
    }

    record Nearest(double demand, double cost) {
        Nearest times(double part) {
            return new Nearest(part * demand, part * cost);
        }
    }

    Zone(Site site, Shape shape, Price price, Nearest nearest) {
        this.site = site;
        this.shape = shape;
        this.price = price;
        this.nearest = nearest;
    }

    static Zone closed(Site site) {
        return new Zone(
                site,
                new Shape(FACTORY.createMultiPolygon(), 0, new Moments()),
                new Price(Double.NaN, Double.NaN),
                new Nearest(0, 0));
    }

    public Site site() {
        return site;
    }

    /** In the grid's coordinates, cut to its extent or study area; empty for a closed site. Do not modify it. */
    public MultiPolygon geometry() {
        return shape.polygons;
    }

    /** The land whose trips make up the zone's costs. It may reach beyond the study area. */
    MultiPolygon measured() {
        return shape.measured;
    }

    /** In square metres. */
    public double area() {
        return shape.area;
    }

    public double demand() {
        return Math.max(0, shape.travel.demand());
    }

    /** Demand over capacity; empty for a closed site. */
    public OptionalDouble load() {
        return ifFinite(demand() / site.capacity());
    }

    /** Demand times the cost of its trips. */
    public double totalCost() {
        return Math.max(0, shape.travel.cost());
    }

    /** Empty without demand. */
    public OptionalDouble meanCost() {
        return ifServing(totalCost() / demand());
    }

    /** The cost of the dearest trip; empty without demand. */
    public OptionalDouble maxCost() {
        return ifServing(shape.travel.farthest());
    }

    /**
     * A point belongs to the site with the least cost minus weight. With a limit on trips or short capacity the
     * weight is also the zone's reach. Empty for a closed site.
     */
    public OptionalDouble weight() {
        return ifFinite(price.weight);
    }

    /**
     * The travel saved in all if this site took one more unit of demand. Empty for a closed site, for the only open site
     * under {@link Rule#share()}, and where capacity is short and trips have no limit.
     */
    public OptionalDouble saving() {
        return ifFinite(price.saving);
    }

    /**
     * How many more would be served if this site had one more place: 0 or 1. It holds for small changes. Empty for a closed
     * site, and unless the rule is {@link Rule#servingMostWithin}.
     */
    public OptionalDouble gain() {
        return ifFinite(price.gain);
    }

    /** The demand for which this is the nearest open site. Sites at one address divide it by capacity. */
    public double nearest() {
        return nearest.demand;
    }

    /** That demand times the cost of its trips. */
    public double nearestCost() {
        return nearest.cost;
    }

    /** √(λ₁/λ₂) of the demand's second moments about the site: 1 for a round zone; empty without demand. */
    public OptionalDouble elongation() {
        return ifServing(shape.travel.elongation());
    }

    /** The long axis of the demand, in degrees clockwise from north, from 0 up to 180; empty without demand. */
    public OptionalDouble direction() {
        return ifServing(shape.travel.direction());
    }

    private OptionalDouble ifServing(double value) {
        return demand() > 0 ? ifFinite(value) : OptionalDouble.empty();
    }

    private static OptionalDouble ifFinite(double value) {
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }
}
