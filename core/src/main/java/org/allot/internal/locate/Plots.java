package org.allot.internal.locate;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.allot.internal.layout.Places;
import org.allot.internal.raster.Plane;
import org.locationtech.jts.geom.Coordinate;

/** The only positions that new sites may take, each at most once. */
final class Plots implements Places {
    private final Plane plane;
    private final List<Coordinate> onMap;
    private final List<Coordinate> inPlane;

    /** Takes distinct positions in map coordinates. */
    Plots(List<Coordinate> onMap, Plane plane) {
        this.plane = plane;
        this.onMap = onMap;
        inPlane = onMap.stream().map(plane::fromMap).toList();
    }

    @Override
    public List<Coordinate> settle(List<Coordinate> wanted) {
        Set<Coordinate> taken = new LinkedHashSet<>();
        wanted.forEach(point -> taken.add(nearestFree(point, taken)));
        return List.copyOf(taken);
    }

    /** There must be one that is not taken. */
    Coordinate nearestFree(Coordinate point, Set<Coordinate> taken) {
        Coordinate from = plane.fromMap(point);
        int nearest = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int plot = 0; plot < onMap.size(); plot++) {
            double dx = inPlane.get(plot).x - from.x;
            double dy = inPlane.get(plot).y - from.y;
            if (dx * dx + dy * dy < least && !taken.contains(onMap.get(plot))) {
                least = dx * dx + dy * dy;
                nearest = plot;
            }
        }
        return onMap.get(nearest);
    }

    int size() {
        return onMap.size();
    }

    /** Every way to choose so many plots; nothing if there are more than {@code most} ways. */
    List<List<Coordinate>> choices(int count, int most) {
        return Combinations.count(size(), count) > most
                ? List.of()
                : Combinations.all(size(), count).stream()
                        .map(chosen ->
                                Arrays.stream(chosen).mapToObj(onMap::get).toList())
                        .toList();
    }
}
