package org.allot.internal.diagram;

/** A set of sites from one range of numbers, in the order of their arrival. It ignores all other labels. */
final class Worklist {
    private final int from;
    private final boolean[] listed;
    private IntList order = new IntList();

    Worklist(int from, int to) {
        this.from = from;
        listed = new boolean[to - from];
    }

    boolean admits(int j) {
        return j >= from && j - from < listed.length;
    }

    void add(int j) {
        if (admits(j) && !listed[j - from]) {
            listed[j - from] = true;
            order.add(j);
        }
    }

    boolean contains(int j) {
        return listed[j - from];
    }

    boolean isEmpty() {
        return order.size() == 0;
    }

    IntList drain() {
        IntList all = order;
        order = new IntList();
        for (int i = 0; i < all.size(); i++) {
            listed[all.get(i) - from] = false;
        }
        return all;
    }
}
