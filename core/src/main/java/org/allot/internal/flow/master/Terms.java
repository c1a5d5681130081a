package org.allot.internal.flow.master;

import java.util.function.IntPredicate;

/**
 * What a plan must meet, in whole numbers.
 *
 * @param level what serving a unit earns, in ticks: the limit, or 0
 * @param hasReach whether demand about a site may go unserved
 * @param rounding bounds that can be met but for this much in all count as met
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Terms(long[] low, long[] high, long level, IntPredicate hasReach, long rounding) {}
