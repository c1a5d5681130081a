package org.allot.internal.streets;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * The parts of a network within which one can get everywhere and back, and which of them are more than scraps. A
 * courtyard's paths, or a one-way street that leaves the extract, would trap whoever joined them.
 */
final class StreetParts {
    /** A part is sizeable with this many metres of street, or with this share of the largest part's. */
    private static final double SIZEABLE = 10_000;

    private static final double SIZEABLE_SHARE = 0.1;

    /** So many metres of street are worth having where there are no others. */
    private static final double HAMLET = 250;

    private final Segments segments;
    private final Arms arms;
    /** Each vertex's part, which has the number of one of its vertices. */
    private final int[] parts;

    private final double[] lengths;
    private final BitSet kept = new BitSet();
    private final int[] stack;

    /** Kosaraju's method. */
    StreetParts(Segments segments) {
        this.segments = segments;
        arms = new Arms(segments);
        parts = new int[segments.vertices()];
        stack = new int[parts.length];
        int[] finished = inOrderOfFinishing();
        BitSet seen = new BitSet();
        for (int i = parts.length - 1; i >= 0; i--) {
            int root = finished[i];
            flood(root, false, seen, vertex -> parts[vertex] = root);
        }
        lengths = new double[parts.length];
        for (int segment = 0; segment < segments.size(); segment++) {
            if (parts[segments.start(segment)] == parts[segments.end(segment)]) {
                lengths[parts[segments.start(segment)]] += segments.length(segment);
            }
        }
        double least = Math.min(SIZEABLE, SIZEABLE_SHARE * largest());
        all().filter(part -> lengths[part] >= least).forEach(kept::set);
    }

    /** In metres of street. */
    double largest() {
        return Arrays.stream(lengths).max().orElse(0);
    }

    int count() {
        return (int) all().count();
    }

    /** The streets of the parts that are too small to be kept, but could serve a hamlet. */
    Segments hamlets() {
        Segments hamlets = segments.blank();
        for (int segment = 0; segment < segments.size(); segment++) {
            int part = parts[segments.start(segment)];
            if (part == parts[segments.end(segment)] && !kept.get(part) && lengths[part] >= HAMLET) {
                hamlets.add(segments.start(segment), segments.end(segment), segments.going(segment));
            }
        }
        return hamlets;
    }

    void keepPartOf(int vertex) {
        kept.set(parts[vertex]);
    }

    /** The parts that are kept, and the one-way routes from one to another, which nobody joins. */
    Segments usable() {
        BitSet after = new BitSet();
        BitSet before = new BitSet();
        kept.stream().forEach(part -> {
            flood(part, true, after, vertex -> {});
            flood(part, false, before, vertex -> {});
        });
        after.and(before);
        Segments usable = segments.blank();
        for (int segment = 0; segment < segments.size(); segment++) {
            int start = segments.start(segment);
            int end = segments.end(segment);
            if (after.get(start) && after.get(end)) {
                Going going = segments.going(segment);
                usable.add(start, end, parts[start] == parts[end] && kept.get(parts[start]) ? going : going.fenced());
            }
        }
        return usable;
    }

    private IntStream all() {
        return IntStream.range(0, lengths.length).filter(part -> lengths[part] > 0);
    }

    /** Of a depth-first search. */
    private int[] inOrderOfFinishing() {
        int[] finished = new int[parts.length];
        int[] armsTried = new int[parts.length];
        BitSet seen = new BitSet();
        for (int root = 0, done = 0; root < parts.length; root = seen.nextClearBit(root)) {
            seen.set(root);
            stack[0] = root;
            for (int top = 0; top >= 0; ) {
                int vertex = stack[top];
                if (armsTried[vertex] == arms.count(vertex)) {
                    finished[done++] = stack[top--];
                    continue;
                }
                int arm = arms.first(vertex) + armsTried[vertex]++;
                if (arms.isOpen(arm, true) && !seen.get(arms.farEnd(arm))) {
                    stack[++top] = arms.farEnd(arm);
                    seen.set(stack[top]);
                }
            }
        }
        return finished;
    }

    /** Visits the vertices not yet seen that can be reached from one, or else that lead to it. */
    private void flood(int root, boolean leaving, BitSet seen, IntConsumer visitor) {
        int size = seen.get(root) ? 0 : 1;
        stack[0] = root;
        seen.set(root);
        while (size > 0) {
            int vertex = stack[--size];
            visitor.accept(vertex);
            for (int arm = arms.first(vertex); arm < arms.first(vertex + 1); arm++) {
                if (arms.isOpen(arm, leaving) && !seen.get(arms.farEnd(arm))) {
                    seen.set(arms.farEnd(arm));
                    stack[size++] = arms.farEnd(arm);
                }
            }
        }
    }
}
