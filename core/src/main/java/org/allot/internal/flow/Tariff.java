package org.allot.internal.flow;

import java.util.function.IntPredicate;

/**
 * What a plan's sites are worth, in the unit of results; see {@link Assignment}.
 *
 * @param hasReach by site
 */
record Tariff(double[] weights, double[] levels, IntPredicate hasReach) {}
