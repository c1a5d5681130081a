package org.allot.report.internal.page;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.allot.process.data.Landmarks;
import org.allot.process.option.QuestionOption;
import org.allot.process.option.StreetOption;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.linemerge.LineMerger;

/**
 * Shapes that are drawn over the zones, so that readers can find their way.
 *
 * @param name by which the page's script knows how to draw it
 * @param parts shapes by the name of their stroke
 */
record MapOverlay(String name, String title, SortedMap<String, List<? extends Geometry>> parts) {
    /** About 3 MB, and all the streets of a city of two million. */
    private static final int MOST_STREETS = 120_000;

    /** From bottom to top. */
    static List<MapOverlay> of(Partition partition) {
        List<MapOverlay> overlays = new ArrayList<>();
        partition
                .layer(QuestionOption.CHANGES)
                .ifPresent(rows -> overlays.add(plain("changes", "Changes site", rows.shapes())));
        partition.layer(StreetOption.USED_STREETS).ifPresent(rows -> overlays.add(streets(rows, MOST_STREETS)));
        partition
                .layer(QuestionOption.BY_DISTRICT)
                .ifPresent(rows -> overlays.add(plain("districts", "Districts", rows.shapes())));
        for (Landmarks landmarks : partition.outcome().findings(Landmarks.class)) {
            overlays.add(
                    switch (landmarks.type()) {
                        case AREA -> plain("area", "Study area", landmarks.shapes());
                        case ROADS -> plain("roads", "Roads", landmarks.shapes());
                        case BARRIERS -> plain("barriers", "Barriers", landmarks.shapes());
                    });
        }
        return overlays;
    }

    private static MapOverlay plain(String name, String title, List<? extends Geometry> shapes) {
        return new MapOverlay(
                name,
                title,
                new TreeMap<>(Map.of(
                        "areas",
                                shapes.stream()
                                        .filter(shape -> shape.getDimension() == 2)
                                        .toList(),
                        "lines",
                                shapes.stream()
                                        .filter(shape -> shape.getDimension() == 1)
                                        .toList())));
    }

    /** The busiest twentieth is drawn widest. Of too many streets, those that the fewest take are left out. */
    static MapOverlay streets(Rows rows, int most) {
        List<Geometry> shapes = rows.shapes();
        List<Geometry> busiest = IntStream.range(0, rows.size())
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(row -> rows.number(row, "flow"))
                        .reversed())
                .limit(most)
                .map(shapes::get)
                .toList();
        int used = (int) IntStream.range(0, rows.size())
                .filter(row -> rows.number(row, "flow") > 0)
                .limit(most)
                .count();
        return new MapOverlay(
                "streets",
                rows.size() > most ? "Busiest streets" : "Streets",
                new TreeMap<>(Map.of(
                        "lines", merged(busiest.subList(used / 4, busiest.size())),
                        "busy", merged(busiest.subList(used / 20, used / 4)),
                        "busiest", merged(busiest.subList(0, used / 20)))));
    }

    /** Long lines simplify well, and each new line costs a whole position. */
    private static List<Geometry> merged(List<Geometry> lines) {
        LineMerger merger = new LineMerger();
        merger.add(lines);
        Collection<?> merged = merger.getMergedLineStrings();
        return merged.stream().map(Geometry.class::cast).toList();
    }
}
