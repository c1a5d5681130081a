package org.allot.internal.flow;

/**
 * A plan that splits no unit. It is the best that a search has found, which need not be the best there is.
 *
 * @param assignment by unit, without splits; its weights, levels and gap are those of {@code relaxed}
 * @param relaxed the optimum if units may be split, whose cost is a lower bound
 * @param misses by site: how far its load lies above its bounds, or with a minus below them
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record WholeUnits(Assignment assignment, Assignment relaxed, double[] misses) {}
