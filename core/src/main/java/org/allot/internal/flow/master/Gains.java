package org.allot.internal.flow.master;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** Counts the parcels that would gain by moving, and keeps the few that would gain most. */
final class Gains {
    private final int kept;
    private final PriorityQueue<Gain> greatest = new PriorityQueue<>(Comparator.comparingDouble(Gain::gain));
    private double threshold;
    private int count;

    Gains(int kept) {
        this.kept = kept;
        threshold = kept > 0 ? 0 : Double.POSITIVE_INFINITY;
    }

    void add(int parcel, double gain) {
        count++;
        if (gain > threshold) {
            greatest.add(new Gain(parcel, gain));
            if (greatest.size() > kept) {
                threshold = greatest.remove().gain;
            }
        }
    }

    int count() {
        return count;
    }

    IntStream greatest() {
        return greatest.stream().mapToInt(Gain::parcel).sorted();
    }

    private record Gain(int parcel, double gain) {}
}
