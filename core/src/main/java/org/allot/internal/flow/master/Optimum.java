package org.allot.internal.flow.master;

/**
 * What the master ends with, by site.
 *
 * @param weights in ticks
 * @param excess how far each load lies beyond its bounds; all 0 unless no plan can meet them
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Optimum(long[] weights, long[] loads, long[] excess, int rounds) {}
