package org.allot.internal.flow.lists;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.allot.internal.flow.master.Hubs;
import org.allot.internal.flow.master.Pricing;

/** Offers each unit all its choices. A unit that has become a hub keeps a link to every site that was ever among its best two. */
final class ListPricing implements Pricing {
    private final Choices choices;
    private final Groups groups;
    private final Hubs hubs;
    private final int[] hubOf;
    private final List<Promoted> promoted = new ArrayList<>();

    ListPricing(Choices choices, Groups groups, Hubs hubs) {
        this.choices = choices;
        this.groups = groups;
        this.hubs = hubs;
        hubOf = new int[groups.count()];
        Arrays.fill(hubOf, -1);
    }

    /** Links the units that are hubs to all their sites. */
    void linkAll() {
        for (Promoted hub : promoted) {
            choices.offer(groups.middle(hub.unit), (site, ticks) -> {
                if (site != hubs.sink()) {
                    hubs.link(hubOf[hub.unit], site, ticks);
                }
            });
        }
    }

    @Override
    public void update() {
        promoted.forEach(Promoted::linkBestTwo);
    }

    @Override
    public void offer(int unit, Offers offers) {
        if (hubOf[unit] < 0) {
            choices.offer(groups.middle(unit), offers);
            return;
        }
        offers.add(hubOf[unit], 0);
        if (promoted.get(hubOf[unit] - hubs.sink() - 1).mayGoUnserved) {
            offers.add(hubs.sink(), 0);
        }
    }

    @Override
    public int promote(int unit) {
        if (hubOf[unit] < 0) {
            hubOf[unit] = hubs.add(0);
            Promoted hub = new Promoted(unit);
            promoted.add(hub);
            hub.linkBestTwo();
        }
        return hubOf[unit];
    }

    private final class Promoted implements Offers {
        private final int unit;
        private final int[] sites = new int[2];
        private final long[] values = new long[2];
        private boolean mayGoUnserved;

        Promoted(int unit) {
            this.unit = unit;
        }

        void linkBestTwo() {
            Arrays.fill(values, Long.MAX_VALUE);
            choices.offer(groups.middle(unit), this);
            for (int rank = 0; rank < 2 && values[rank] != Long.MAX_VALUE; rank++) {
                hubs.link(hubOf[unit], sites[rank], values[rank] - hubs.potential(sites[rank]));
            }
        }

        @Override
        public void add(int site, long ticks) {
            long value = ticks + hubs.potential(site);
            if (site == hubs.sink()) {
                mayGoUnserved = true;
            } else if (value < values[1]) {
                int rank = value < values[0] ? 0 : 1;
                sites[1] = sites[0];
                values[1] = values[0];
                sites[rank] = site;
                values[rank] = value;
            }
        }
    }
}
