package org.allot.report.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.allot.report.internal.style.Palette;
import org.allot.report.internal.style.Scale;

/** The limits that the user asked about, each with the demand that is served within it. */
record Within(List<Limit> limits, Wording words) {
    /** Dark where few are near, as on the maps of distance. */
    private static final Scale SHARES = Scale.of(
            IntStream.range(0, 5)
                    .mapToObj(i -> Palette.COOL.colours(5).get(4 - i))
                    .toList(),
            Scale::percent,
            0.25,
            0.5,
            0.75,
            0.9);

    record Limit(double cost, double demand) {}

    static Within of(Partition partition) {
        List<Limit> limits = new ArrayList<>();
        if (partition.outcome().summary().get("within") instanceof List<?> entries) {
            for (Object entry : entries) {
                if (entry instanceof Map<?, ?> limit
                        && limit.get("cost") instanceof Number cost
                        && limit.get("demand") instanceof Number demand) {
                    limits.add(new Limit(cost.doubleValue(), demand.doubleValue()));
                }
            }
        }
        return new Within(limits, partition.words());
    }

    /** For each limit, the share of each zone's or district's demand that is within it. */
    List<Measure> shares(Rows rows) {
        return IntStream.range(0, limits.size())
                .mapToObj(i -> Measure.of(
                                "Within " + words.limit(limits.get(i).cost()),
                                Unit.PERCENT,
                                rows.size(),
                                row -> rows.number(row, "within_" + (i + 1)) / rows.number(row, "demand"))
                        .colouredBy(SHARES))
                .toList();
    }
}
