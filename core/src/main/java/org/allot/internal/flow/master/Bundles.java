package org.allot.internal.flow.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.allot.internal.flow.graph.Numbering;

/**
 * The moves of parcels that one round may make. Those between the same two hubs, whose reduced costs have the same sign and
 * power of two, are one bundle at their mean cost. So the master stays small, and is exact where it matters: near 0.
 */
final class Bundles {
    private final Hubs hubs;
    private final ParcelList parcels;
    private final Numbering keys = new Numbering();
    private final List<Bundle> bundles = new ArrayList<>();
    /** By parcel; -1 if it cannot move. */
    private final int[] bundleOf;

    Bundles(Hubs hubs, ParcelList parcels) {
        this.hubs = hubs;
        this.parcels = parcels;
        bundleOf = new int[parcels.count()];
        Arrays.fill(bundleOf, -1);
    }

    void add(int parcel, int to, long reducedCost) {
        int from = parcels.hub(parcel);
        int power = 64 - Long.numberOfLeadingZeros(Math.abs(reducedCost));
        int number = keys.of(((long) from << 35) | ((long) to << 7) | (reducedCost < 0 ? 64 + power : power));
        if (number == bundles.size()) {
            bundles.add(new Bundle(from, to, reducedCost));
        }
        bundles.get(number).add(parcels.amount(parcel), reducedCost);
        bundleOf[parcel] = number;
    }

    void addTo(Circulation circulation) {
        for (Bundle bundle : bundles) {
            long cost = bundle.mean() + hubs.potential(bundle.from) - hubs.potential(bundle.to);
            bundle.arc = circulation.add(bundle.from, bundle.to, cost, bundle.amount);
        }
    }

    /** Moves what the solved circulation says, the cheapest of each bundle first. Potentials must not have changed. */
    void make(Circulation circulation, Alternative alternative) {
        long[] left = bundles.stream().mapToLong(b -> circulation.flow(b.arc)).toArray();
        List<Candidate> contested = new ArrayList<>();
        for (int parcel = 0; parcel < bundleOf.length; parcel++) {
            int bundle = bundleOf[parcel];
            if (bundle >= 0 && left[bundle] > 0 && alternative.find(parcel)) {
                if (left[bundle] == bundles.get(bundle).amount) {
                    parcels.move(parcel, alternative.hub, alternative.cost);
                } else {
                    contested.add(new Candidate(parcel, alternative.cost, alternative.reducedCost()));
                }
            }
        }
        contested.sort(Comparator.comparingLong(Candidate::reducedCost));
        for (Candidate move : contested) {
            int bundle = bundleOf[move.parcel];
            if (left[bundle] > 0) {
                left[bundle] -= parcels.moveUpTo(left[bundle], move.parcel, bundles.get(bundle).to, move.cost);
            }
        }
    }

    private record Candidate(int parcel, long cost, long reducedCost) {}

    private static final class Bundle {
        final int from;
        final int to;
        /** Reduced costs are summed as differences from the first, so that equal ones keep every digit. */
        private final long first;

        private double moment;
        long amount;
        int arc;

        Bundle(int from, int to, long first) {
            this.from = from;
            this.to = to;
            this.first = first;
        }

        void add(long more, long reducedCost) {
            amount += more;
            moment += (double) more * (double) (reducedCost - first);
        }

        long mean() {
            return first + Math.round(moment / (double) amount);
        }
    }
}
