package org.allot.internal.flow.master;

import java.util.Arrays;

/** Amounts of demand, each from one unit and bound for one hub. A unit starts as one parcel, and may come to be several. */
public final class ParcelList {
    private int count;
    private int[] unit;
    private int[] hub;
    private long[] cost;
    private long[] amount;

    public ParcelList(int expected) {
        int room = expected + expected / 16 + 16;
        unit = new int[room];
        hub = new int[room];
        cost = new long[room];
        amount = new long[room];
    }

    /** Returns the parcel's number. The amount is above 0. */
    public int add(int ofUnit, long itsAmount, int toHub, long ticks) {
        if (count == unit.length) {
            int room = count + count / 4;
            unit = Arrays.copyOf(unit, room);
            hub = Arrays.copyOf(hub, room);
            cost = Arrays.copyOf(cost, room);
            amount = Arrays.copyOf(amount, room);
        }
        unit[count] = ofUnit;
        amount[count] = itsAmount;
        move(count, toHub, ticks);
        return count++;
    }

    public int count() {
        return count;
    }

    public int unit(int parcel) {
        return unit[parcel];
    }

    public int hub(int parcel) {
        return hub[parcel];
    }

    /** Of the way to its hub. */
    public long cost(int parcel) {
        return cost[parcel];
    }

    public long amount(int parcel) {
        return amount[parcel];
    }

    void move(int parcel, int toHub, long ticks) {
        hub[parcel] = toHub;
        cost[parcel] = ticks;
    }

    /** Moves up to a given amount of a parcel, and returns how much that was. */
    long moveUpTo(long most, int parcel, int toHub, long ticks) {
        if (most >= amount[parcel]) {
            move(parcel, toHub, ticks);
            return amount[parcel];
        }
        amount[parcel] -= most;
        add(unit[parcel], most, toHub, ticks);
        return most;
    }
}
