package org.allot;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.allot.internal.layout.Outline;
import org.allot.internal.raster.Demand;
import org.locationtech.jts.geom.Coordinate;

/** The candidates that new sites may take, out of all that were given, and warnings of those that they may not. */
final class Candidates {
    private final List<Site> given;
    private final int needed;
    private final List<String> warnings = new ArrayList<>();
    /** What the usable ones have in common, for a refusal. */
    private final String conditions;

    private int[] usable;

    /** Refuses, now and whenever some are dropped, if fewer than the needed are left. */
    Candidates(List<Site> given, int needed, Demand demand) {
        this.given = given;
        this.needed = needed;
        usable = IntStream.range(0, given.size()).toArray();
        if (demand.hasStudyArea()) {
            Outline outline = new Outline(demand);
            List<Coordinate> positions = Positions.of(given);
            keep(row -> outline.covers(positions.get(row)), "Outside the study area");
        }
        keep(row -> given.get(row).capacity() > 0, "Without capacity");
        int withRepeats = usable.length;
        Set<List<Double>> seen = new HashSet<>();
        usable = IntStream.of(usable)
                .filter(row -> seen.add(List.of(
                        given.get(row).x(), given.get(row).y(), given.get(row).capacity())))
                .toArray();
        conditions = (usable.length < withRepeats ? " with different positions" : "")
                + (demand.hasStudyArea() ? " inside the study area" : "");
        checkEnough();
    }

    List<Site> sites() {
        return IntStream.of(usable).mapToObj(given::get).toList();
    }

    /** The place among those given of one of {@link #sites()}. */
    int row(int index) {
        return usable[index];
    }

    List<String> warnings() {
        return warnings;
    }

    /** Leaves out some of {@link #sites()}, which have no way onto the network. */
    void drop(List<Integer> indices, String lack) {
        Set<Integer> stranded = indices.stream().map(this::row).collect(Collectors.toSet());
        keep(row -> !stranded.contains(row), "With " + lack);
        checkEnough();
    }

    private void keep(IntPredicate rows, String otherwise) {
        int before = usable.length;
        usable = IntStream.of(usable).filter(rows).toArray();
        if (usable.length < before) {
            warnings.add(otherwise + ", and not used: " + (before - usable.length) + " of the " + given.size()
                    + " candidates.");
        }
    }

    private void checkEnough() {
        if (usable.length < needed) {
            throw new InvalidInputException("Each new site needs a candidate of its own, but for " + needed + " there "
                    + (usable.length == 1 ? "is " : "are ") + usable.length + conditions
                    + ". Give more candidates, or ask for fewer sites."
                    + (warnings.isEmpty() ? "" : " " + String.join(" ", warnings)));
        }
    }
}
