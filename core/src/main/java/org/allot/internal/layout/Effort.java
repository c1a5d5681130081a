package org.allot.internal.layout;

/**
 * When a descent stops.
 *
 * @param leastGain of a plain step, as a share of the travel to the sites that move
 */
public record Effort(int rounds, double leastGain) {}
