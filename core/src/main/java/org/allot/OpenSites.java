package org.allot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.allot.internal.flow.Islands;
import org.allot.internal.measure.Moments;
import org.allot.internal.raster.Demand;
import org.allot.internal.spare.SparePlaces;
import org.allot.internal.text.Phrases;
import org.allot.internal.transport.Quota;
import org.locationtech.jts.geom.Coordinate;

/** The sites that have capacity, and what a rule asks of each. Bounds that cannot be met are refused here. */
final class OpenSites {
    /** Of the demand: what counting it in polygons may be off. Where capacity just meets it, there is no room for a margin. */
    private static final double ROUNDING = 5e-10;

    /** The longest that a convex zone's border can be inside one pixel. */
    private static final double PIXEL_SIDES = 4;

    private final List<Site> all;
    private final int[] rows;
    private final Rule rule;
    private final Quota quota;

    OpenSites(List<Site> sites, Rule rule, double demand) {
        this.all = sites;
        this.rule = rule;
        rows = IntStream.range(0, sites.size())
                .filter(row -> sites.get(row).capacity() > 0)
                .toArray();
        if (rows.length == 0) {
            throw new InvalidInputException(
                    sites.isEmpty()
                            ? "There are no sites; at least one is needed."
                            : "Every site has capacity 0; at least one must have more.");
        }
        checkDemand(demand);
        checkMinimums(demand);
        double[] low =
                Arrays.stream(rows).mapToDouble(row -> sites.get(row).minimum()).toArray();
        double[] high = capacities();
        double capacity = Arrays.stream(high).sum();
        if (!Double.isFinite(capacity)) {
            throw new InvalidInputException("The capacities are too large to add up. Use a larger unit.");
        }
        if (rule.isNearest()) {
            // Ceilings that never bind, and keep their proportions for sites at one address.
            double least = Arrays.stream(high).min().orElseThrow();
            Arrays.setAll(high, i -> 2 * demand * Math.min(1e12, high[i] / least));
        }
        for (int i = 0; i < rows.length && rule.hasShares(); i++) {
            double share = high[i] / capacity * demand;
            low[i] = share * Math.max(0, 1 - rule.slack());
            high[i] = share * (1 + rule.slack());
        }
        quota = new Quota(low, high, rule.maxDistance());
    }

    int size() {
        return rows.length;
    }

    Site get(int index) {
        return all.get(rows[index]);
    }

    /** Each open site's place among all sites. */
    int[] rows() {
        return rows.clone();
    }

    double[] capacities() {
        return Arrays.stream(rows).mapToDouble(row -> all.get(row).capacity()).toArray();
    }

    /** Takes back what rounding alone has put beyond a site's limits. */
    void keepLimits(int index, Moments zone, double demand) {
        keepLimits(index, zone, ROUNDING, demand);
    }

    /** The same for a count in polygons. If everyone lives in one tiny pixel, the coordinates round it by far more. */
    void keepLimits(int index, Moments zone, Demand demand) {
        keepLimits(index, zone, Math.max(ROUNDING, PIXEL_SIDES * demand.coordinateRounding()), demand.total());
    }

    private void keepLimits(int index, Moments zone, double rounding, double demand) {
        zone.endAt(rule.maxDistance());
        if (rule.hasCeilings()) {
            zone.roundInto(get(index).minimum(), get(index).capacity(), rounding * demand);
        }
    }

    /** Opens a message about some open sites. */
    String named(int[] indices) {
        return Phrases.sites(Arrays.stream(indices).map(index -> rows[index]).toArray());
    }

    /** The zones of the open sites, with empty ones for the closed sites between them. */
    List<Zone> zones(IntFunction<Zone> ofOpenSite) {
        Zone[] zones = all.stream().map(Zone::closed).toArray(Zone[]::new);
        for (int i = 0; i < rows.length; i++) {
            zones[rows[i]] = ofOpenSite.apply(i);
        }
        return List.of(zones);
    }

    /** Names the open sites that a limit leaves without demand, if there are any. */
    List<String> idleWarning(List<Zone> zones, CostUnit unit) {
        int[] idle =
                Arrays.stream(rows).filter(row -> zones.get(row).demand() == 0).toArray();
        if (idle.length == 0 || !Double.isFinite(rule.maxDistance())) {
            return List.of();
        }
        String limit = plain(rule.maxDistance()) + " " + unit.symbol();
        if (idle.length == rows.length) {
            return List.of("No site has any demand within " + limit + ", so nobody is served. Allow a greater "
                    + (unit == CostUnit.METRES ? "distance" : "time") + ", or check the sites' positions.");
        }
        return List.of(Phrases.sites(idle) + (idle.length == 1 ? " serves" : " serve") + " no one: within " + limit
                + " there is no demand, or only demand that is nearer to other sites.");
    }

    /** In map coordinates. */
    List<Coordinate> positions() {
        return Positions.of(Arrays.stream(rows).mapToObj(all::get).toList());
    }

    /** With the closed ones. */
    List<Coordinate> allPositions() {
        return Positions.of(all);
    }

    /**
     * The places that a limit on trips leaves empty, if the rule weighs travel against serving; else none.
     *
     * @param rounding no more room than this is none
     */
    SparePlaces sparePlaces(IntToDoubleFunction loads, double rounding) {
        BitSet withRoom = new BitSet();
        boolean weighs = rule.hasCeilings() && !rule.servesMost() && Double.isFinite(rule.maxDistance());
        for (int i = 0; i < rows.length && weighs; i++) {
            withRoom.set(i, loads.applyAsDouble(i) < get(i).capacity() * (1 - ROUNDING) - rounding);
        }
        return new SparePlaces(withRoom, rule.maxDistance());
    }

    Rule rule() {
        return rule;
    }

    Quota quota() {
        return quota;
    }

    /** Shares are those of each island's own demand. */
    Quota quota(Islands islands) {
        return rule.hasShares() ? islands.shares(capacities(), rule.slack()) : quota;
    }

    static void checkDemand(double demand) {
        if (!(demand > 0)) {
            throw new InvalidInputException("There is no demand: every pixel that counts is 0 or NoData.");
        }
    }

    private void checkMinimums(double demand) {
        for (int row = 0; row < all.size(); row++) {
            Site site = all.get(row);
            if (site.minimum() > 0 && (!rule.hasCeilings() || Double.isFinite(rule.maxDistance()))) {
                throw new InvalidInputException("Site " + (row + 1) + " has a minimum, which only the rule at-most"
                        + " without a greatest distance can keep. Change the rule, or leave out the minimums.");
            }
            if (site.minimum() > site.capacity()) {
                throw new InvalidInputException("Site " + (row + 1) + " has a minimum of " + plain(site.minimum())
                        + " but a capacity of only " + plain(site.capacity()) + ". Lower the one or raise the other.");
            }
        }
        double minimums = all.stream().mapToDouble(Site::minimum).sum();
        if (minimums > demand * (1 + 1e-11)) {
            throw new InvalidInputException("The sites' minimums add up to " + plain(minimums)
                    + ", but the demand is only " + plain(demand) + ". Lower the minimums, or close some sites.");
        }
    }

    static String plain(double value) {
        return new BigDecimal(value, new MathContext(9)).stripTrailingZeros().toPlainString();
    }
}
