package org.allot.internal.flow.whole;

/** Counts how a move changes the number of pieces that the zones come in, by a short search about the unit. */
final class ZonePieces {
    /** Neighbours that no way through so many units joins count as apart. */
    private static final int HORIZON = 40;

    private final int[][] neighbours;
    private final int[] site;
    /** Holds the number of the last count for a unit that it has passed, and minus that for one that it still seeks. */
    private final long[] marks;

    private final int[] open = new int[HORIZON];
    private long counts;

    /** @param site by unit; it is watched, not copied */
    ZonePieces(int[][] neighbours, int[] site) {
        this.neighbours = neighbours;
        this.site = site;
        marks = new long[site.length];
    }

    /** The change if a unit goes to another site. The unserved are no zone. */
    int change(int unit, int to) {
        int from = site[unit];
        return (from < 0 ? 0 : around(unit, from) - 1) + (to < 0 ? 0 : 1 - around(unit, to));
    }

    /** A quick guess that is no more than the change, unless the unit joins three pieces. */
    int atLeast(int unit, int to) {
        int own = 0;
        int others = 0;
        for (int other : neighbours[unit]) {
            own += site[other] == site[unit] ? 1 : 0;
            others += site[other] == to ? 1 : 0;
        }
        return (site[unit] >= 0 && own == 0 ? -1 : 0) + (to < 0 ? 0 : 1 - Math.min(2, others));
    }

    /** In how many pieces a zone touches a unit, if the unit is no part of it. */
    private int around(int unit, int zone) {
        long mark = ++counts;
        int sought = 0;
        marks[unit] = mark;
        for (int other : neighbours[unit]) {
            if (site[other] == zone && Math.abs(marks[other]) != mark) {
                marks[other] = -mark;
                sought++;
            }
        }
        int pieces = 0;
        for (int i = 0; sought > 0; i++) {
            if (marks[neighbours[unit][i]] == -mark) {
                pieces++;
                sought = flood(neighbours[unit][i], sought - 1, mark);
            }
        }
        return pieces;
    }

    /** Returns how many are still sought. */
    private int flood(int start, int sought, long mark) {
        int left = sought;
        open[0] = start;
        marks[start] = mark;
        for (int head = 0, tail = 1; head < tail && left > 0; head++) {
            for (int other : neighbours[open[head]]) {
                if (site[other] == site[start] && marks[other] != mark && tail < HORIZON) {
                    left -= marks[other] == -mark ? 1 : 0;
                    marks[other] = mark;
                    open[tail++] = other;
                }
            }
        }
        return left;
    }
}
