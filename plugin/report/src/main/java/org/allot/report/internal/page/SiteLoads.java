package org.allot.report.internal.page;

import java.util.stream.DoubleStream;
import org.allot.Zone;
import org.allot.process.data.CapacityUse;
import org.allot.process.option.RuleOption;
import org.allot.report.internal.style.Scale;

/** Each site's demand against what its rule measures it by, and against its capacity where that may differ. */
final class SiteLoads {
    /** Half of the last digit that a percentage shows. */
    private static final double UNSEEN = CapacityUse.OVER - 1;

    final String rule;
    final CapacityUse use;

    /** Whether 100 % is the capacity; if not, it is the site's share. */
    final boolean ofCapacity;

    /** The highest load that the rule allows. */
    final double limit;

    final Measure load;
    final Measure nearest;
    final Measure againstCapacity;
    final Measure nearestAgainstCapacity;

    SiteLoads(Partition zones) {
        rule = zones.options().choice(RuleOption.RULE);
        use = CapacityUse.of(zones.zoning(), zones.options());
        ofCapacity = rule.equals("at-most") || (rule.equals("nearest") && use.mayShareUnit());
        limit = 1 + zones.options().number(RuleOption.SLACK).orElse(0);
        double full = ofCapacity ? 1 : use.overall();
        load = measure(zones, ofCapacity ? "Load" : "Load, of share", full, false);
        nearest = measure(zones, ofCapacity ? "Load if nearest" : "Of share if nearest", full, true);
        againstCapacity = measure(zones, "Load, of capacity", 1, false);
        nearestAgainstCapacity = measure(zones, "Of capacity if nearest", 1, true);
    }

    /** Whether 100 % of a share could be mistaken for a site that is just full. */
    boolean needsCapacityToo() {
        return !ofCapacity && use.mayShareUnit();
    }

    String bound() {
        if (ofCapacity) {
            return "capacity";
        }
        return limit > 1 ? "share plus " + Unit.PERCENT.format(limit - 1) : "share";
    }

    static long over(Measure loads, double limit) {
        return DoubleStream.of(loads.known())
                .filter(value -> value >= limit + UNSEEN)
                .count();
    }

    long full() {
        return DoubleStream.of(load.known())
                .filter(value -> value >= 1 - UNSEEN)
                .count();
    }

    private static Measure measure(Partition zones, String title, double full, boolean nearest) {
        return zones.measure(
                        title,
                        Unit.PERCENT,
                        zone -> demand(zone, nearest) / (full * zone.site().capacity()))
                .colouredBy(Scale.LOAD);
    }

    private static double demand(Zone zone, boolean nearest) {
        return nearest ? zone.nearest() : zone.demand();
    }
}
