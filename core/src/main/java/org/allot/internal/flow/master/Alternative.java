package org.allot.internal.flow.master;

/** The best hub for a parcel other than its own. One object serves parcel after parcel. */
final class Alternative implements Pricing.Offers {
    private final Hubs hubs;
    private final ParcelList parcels;
    private final Pricing pricing;
    private int parcel;
    private int own;
    private long least;

    int hub;
    long cost;

    Alternative(Hubs hubs, ParcelList parcels, Pricing pricing) {
        this.hubs = hubs;
        this.parcels = parcels;
        this.pricing = pricing;
    }

    /** False if the parcel has no alternative. A cheaper way to its own hub is taken at once. */
    boolean find(int ofParcel) {
        parcel = ofParcel;
        own = parcels.hub(parcel);
        least = Long.MAX_VALUE;
        pricing.offer(parcels.unit(parcel), this);
        return least != Long.MAX_VALUE;
    }

    /** What moving would cost at the hubs' potentials. */
    long reducedCost() {
        return least - parcels.cost(parcel) - hubs.potential(own);
    }

    @Override
    public void add(int offered, long ticks) {
        if (offered == own) {
            if (ticks < parcels.cost(parcel)) {
                parcels.move(parcel, own, ticks);
            }
        } else if (ticks + hubs.potential(offered) < least) {
            least = ticks + hubs.potential(offered);
            hub = offered;
            cost = ticks;
        }
    }
}
