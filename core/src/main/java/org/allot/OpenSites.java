package org.allot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.allot.internal.transport.Quota;
import org.locationtech.jts.geom.Coordinate;

/** The sites that have capacity, and what a rule asks of each. Bounds that cannot be met are refused here. */
final class OpenSites {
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
        double[] high = Arrays.stream(rows)
                .mapToDouble(row -> sites.get(row).capacity())
                .toArray();
        double capacity = Arrays.stream(high).sum();
        if (!Double.isFinite(capacity)) {
            throw new InvalidInputException("The capacities are too large to add up. Use a larger unit.");
        }
        for (int i = 0; i < rows.length && !rule.hasCeilings(); i++) {
            double share = high[i] / capacity * demand;
            low[i] = share * Math.max(0, 1 - rule.slack());
            high[i] = share * (1 + rule.slack());
        }
        quota = new Quota(low, high, rule.maxDistance());
    }

    /** Closed sites included. */
    List<Site> all() {
        return all;
    }

    int size() {
        return rows.length;
    }

    Site get(int index) {
        return all.get(rows[index]);
    }

    /** An open site's place among all sites. */
    int row(int index) {
        return rows[index];
    }

    /** In map coordinates. */
    List<Coordinate> positions() {
        return Positions.of(Arrays.stream(rows).mapToObj(all::get).toList());
    }

    Rule rule() {
        return rule;
    }

    Quota quota() {
        return quota;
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
