package org.allot.process.data;

import org.allot.Zoning;
import org.allot.process.option.Options;
import org.allot.process.option.RuleOption;

/**
 * How capacity relates to demand. Only the user knows whether they count the same thing, so all hosts guess alike.
 *
 * @param given whether the user gave capacities; if not, all are 1
 * @param overall the served demand for each unit of capacity
 */
public record CapacityUse(boolean given, double overall) {
    /** The least load that shows as more than 100 %. */
    public static final double OVER = 1.005;

    /** Beyond this factor, capacity plainly counts something else, such as beds for residents. */
    private static final double PLAUSIBLE = 20;

    public static CapacityUse of(Zoning zoning, Options options) {
        double capacity = zoning.zones().stream()
                .mapToDouble(zone -> zone.site().capacity())
                .sum();
        return new CapacityUse(
                options.has(RuleOption.CAPACITY) || options.has(RuleOption.DEFAULT_CAPACITY),
                zoning.served() / capacity);
    }

    public boolean mayShareUnit() {
        return given && overall <= PLAUSIBLE && overall >= 1 / PLAUSIBLE;
    }
}
