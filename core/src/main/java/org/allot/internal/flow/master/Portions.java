package org.allot.internal.flow.master;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.allot.internal.flow.graph.DisjointSets;

/**
 * The units that an optimal plan divides, with what each sends where. No chain of them leads round in a circle from site to
 * site, so there are fewer of them than destinations.
 */
final class Portions {
    private final SortedMap<Integer, SortedMap<Integer, Long>> byUnit = new TreeMap<>();
    /** The units that each destination shares. */
    private final Map<Integer, List<Integer>> shared = new HashMap<>();

    /** Destinations that units have ever joined, by their number + 1. No chain leads from one group to another. */
    private final DisjointSets joined;

    Portions(int destinations) {
        joined = new DisjointSets(destinations + 1);
    }

    /** Amounts by destination, by unit. A unit may have become whole. */
    SortedMap<Integer, SortedMap<Integer, Long>> byUnit() {
        return byUnit;
    }

    /** Adds a unit. If that closes a circle, amounts are passed round it until it breaks, which an optimal plan allows. */
    void add(int unit, SortedMap<Integer, Long> amounts) {
        SortedMap<Integer, Long> own = new TreeMap<>();
        byUnit.put(unit, own);
        amounts.forEach((destination, amount) -> {
            boolean apart = joined.join(amounts.firstKey() + 1, destination + 1);
            long left = apart ? amount : amount - breakCircle(unit, destination, amount);
            if (left > 0) {
                change(unit, destination, left);
            }
        });
    }

    /** Returns how much of a new portion goes round the other way instead. */
    private long breakCircle(int unit, int destination, long amount) {
        List<Swap> chain = chain(destination, unit);
        if (chain.isEmpty()) {
            return 0;
        }
        // The unit sends more to where the chain ends, and each unit on it passes as much back towards its start.
        long passed = amount;
        for (Swap swap : chain.subList(1, chain.size())) {
            passed = Math.min(passed, amounts(swap.unit).getOrDefault(swap.to, 0L));
        }
        change(unit, chain.get(0).from, passed);
        for (Swap swap : chain.subList(1, chain.size())) {
            change(swap.unit, swap.to, -passed);
            change(swap.unit, swap.from, passed);
        }
        return passed;
    }

    /** The way from a destination over shared units to a unit, listed from the unit back; empty if there is none. */
    private List<Swap> chain(int start, int goal) {
        Map<Integer, Swap> reachedBy = new HashMap<>();
        Deque<Integer> open = new ArrayDeque<>(amounts(goal).isEmpty() ? List.of() : List.of(start));
        for (Integer at = open.poll(); at != null; at = open.poll()) {
            if (amounts(goal).containsKey(at)) {
                List<Swap> chain = new ArrayList<>(List.of(new Swap(goal, at, at)));
                for (Swap swap = reachedBy.get(at); swap != null; swap = reachedBy.get(swap.from)) {
                    chain.add(swap);
                }
                return chain;
            }
            for (int unit : shared.getOrDefault(at, List.of())) {
                for (int next : amounts(unit).keySet()) {
                    if (next != start && reachedBy.putIfAbsent(next, new Swap(unit, at, next)) == null) {
                        open.add(next);
                    }
                }
            }
        }
        return List.of();
    }

    private void change(int unit, int destination, long by) {
        List<Integer> units = shared.computeIfAbsent(destination, key -> new ArrayList<>());
        if (!amounts(unit).containsKey(destination)) {
            units.add(unit);
        }
        if (amounts(unit).merge(destination, by, Long::sum) == 0) {
            amounts(unit).remove(destination);
            units.remove(Integer.valueOf(unit));
        }
    }

    private SortedMap<Integer, Long> amounts(int unit) {
        return byUnit.computeIfAbsent(unit, key -> new TreeMap<>());
    }

    private record Swap(int unit, int from, int to) {}
}
