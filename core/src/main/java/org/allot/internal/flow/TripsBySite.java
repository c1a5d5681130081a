package org.allot.internal.flow;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.allot.internal.flow.lists.Choices;

/** A plan's trips, sorted by where they go. */
final class TripsBySite {
    private final Plan plan;
    /** The trips to a site lie from its entry plus one to the next; the unserved come first. */
    private final int[] first;

    private final int[] units;
    private final long[] amounts;

    TripsBySite(Plan plan) {
        this.plan = plan;
        first = new int[plan.loads.length + 2];
        plan.forEachTrip((unit, site, amount) -> first[site + 1]++);
        for (int i = 1; i < first.length; i++) {
            first[i] += first[i - 1];
        }
        units = new int[first[first.length - 1]];
        amounts = new long[units.length];
        plan.forEachTrip((unit, site, amount) -> {
            int place = --first[site + 1];
            units[place] = unit;
            amounts[place] = amount;
        });
    }

    /** @param site or {@link Assignment#NONE} */
    void to(int site, Plan.Trips trips) {
        for (int i = first[site + 1]; i < first[site + 2]; i++) {
            trips.add(units[i], site, amounts[i]);
        }
    }

    /** The sites where a free place would serve one more: someone unserved may go there, or to a place that this frees. */
    boolean[] gains(Choices choices) {
        boolean[] gains = new boolean[plan.loads.length];
        Deque<Integer> open = new ArrayDeque<>(List.of(Assignment.NONE));
        while (!open.isEmpty()) {
            to(open.remove(), (unit, site, amount) -> {
                if (!plan.isSliver(unit, amount)) {
                    choices.offer(unit, (other, ticks) -> {
                        if (!gains[other]) {
                            gains[other] = true;
                            open.add(other);
                        }
                    });
                }
            });
        }
        return gains;
    }
}
