package org.allot.internal.flow.hubs;

import java.util.function.IntPredicate;
import org.allot.internal.flow.master.Hubs;
import org.allot.internal.flow.master.Pricing;

/** Offers each node of a graph its two best hubs. Every path splits at the hubs on it, so any choice of hubs is exact. */
final class HubPricing implements Pricing {
    private final TwoBest labels;
    private final Hubs hubs;
    private final IntPredicate mayGoUnserved;

    HubPricing(TwoBest labels, Hubs hubs, IntPredicate mayGoUnserved) {
        this.labels = labels;
        this.hubs = hubs;
        this.mayGoUnserved = mayGoUnserved;
    }

    @Override
    public void update() {
        labels.update();
    }

    @Override
    public void offer(int node, Offers offers) {
        offerHubs(node, offers);
        if (mayGoUnserved.test(node)) {
            offers.add(hubs.sink(), 0);
        }
    }

    @Override
    public int promote(int node) {
        if (!labels.isHub(node)) {
            int hub = hubs.add(0);
            offerHubs(node, (other, ticks) -> hubs.link(hub, other, ticks));
            labels.makeHub(node, hub);
        }
        return labels.hub(node, 0);
    }

    private void offerHubs(int node, Offers offers) {
        offers.add(labels.hub(node, 0), labels.cost(node, 0));
        if (labels.hub(node, 1) >= 0) {
            offers.add(labels.hub(node, 1), labels.cost(node, 1));
        }
    }
}
