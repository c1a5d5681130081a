package org.allot.internal.units;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.allot.internal.coverage.Coverages;
import org.allot.internal.coverage.Unions;
import org.allot.internal.raster.Demand;
import org.allot.internal.work.Job;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.util.LinearComponentExtracter;

/** The land of each unit: its polygon, or, unless all units have one, the Voronoi cell of its point. */
public final class Mosaic {
    private final Units units;
    private final Markers markers;
    private @Nullable Voronoi voronoi;

    public Mosaic(Units units) {
        this.units = units;
        markers = new Markers(units);
    }

    /** For each unit, those that share a side with it. A polygon that shares none, such as a house, counts as its cell. */
    public int[][] neighbours(Job job) {
        List<List<Integer>> touching = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(units.count())
                .toList();
        if (units.arePolygons()) {
            joinAlongSides(touching, job);
        }
        List<Boolean> alone = touching.stream().map(List::isEmpty).toList();
        if (alone.contains(true)) {
            Voronoi cells = voronoi(job);
            cells.sides().stream()
                    .filter(side -> (alone.get(side.one()) || alone.get(side.other())) && cells.joins(side))
                    .forEach(side -> join(side.one(), side.other(), touching));
        }
        return touching.stream()
                .map(others -> others.stream()
                        .mapToInt(Integer::intValue)
                        .distinct()
                        .sorted()
                        .toArray())
                .toArray(int[][]::new);
    }

    /**
     * A valid coverage, in map coordinates and cut to the outline.
     *
     * @param siteOf by unit; -1 for none
     */
    public MultiPolygon[] zones(IntUnaryOperator siteOf, int sites, Job job) {
        Demand ground = units.ground();
        if (units.arePolygons()) {
            MultiPolygon[] whole = Unions.of(units.shapes(), siteOf, sites, job);
            return ground.hasStudyArea() ? Coverages.cut(whole, ground.outline(), job) : whole;
        }
        Voronoi cells = voronoi(job);
        List<Geometry> borders = cells.sides().stream()
                .filter(side -> siteOf.applyAsInt(side.one()) != siteOf.applyAsInt(side.other()))
                .<Geometry>map(side -> new LineSegment(markers.onMap(side.start()), markers.onMap(side.end()))
                        .toGeometry(ground.outline().getFactory()))
                .toList();
        return Unions.between(
                borders, ground.outline(), at -> siteOf.applyAsInt(cells.nearest(markers.onLattice(at))), sites, job);
    }

    /** The units inside polygons on the map, in rising order. Threads may ask at once. */
    public int[] inside(Geometry polygons) {
        return markers.inside(polygons);
    }

    /** The units that lie in another zone than their own, which happens where polygons overlap. */
    public int[] covered(IntUnaryOperator siteOf, MultiPolygon[] zones) {
        return IntStream.range(0, units.arePolygons() ? zones.length : 0)
                .flatMap(site -> IntStream.of(inside(zones[site])).filter(unit -> siteOf.applyAsInt(unit) != site))
                .toArray();
    }

    private Voronoi voronoi(Job job) {
        if (voronoi == null) {
            voronoi = new Voronoi(markers.places(), markers.extent(), job);
        }
        return voronoi;
    }

    private void joinAlongSides(List<List<Integer>> touching, Job job) {
        Map<LineSegment, Integer> unmatched = new HashMap<>();
        for (int unit = 0; unit < units.count(); unit++) {
            job.checkCancelled();
            for (Object ring : LinearComponentExtracter.getLines(units.shapes().get(unit))) {
                Coordinate[] corners = ((LineString) ring).getCoordinates();
                for (int i = 1; i < corners.length; i++) {
                    LineSegment side = new LineSegment(corners[i - 1], corners[i]);
                    side.normalize();
                    Integer other = unmatched.remove(side);
                    if (other == null) {
                        unmatched.put(side, unit);
                    } else if (other != unit) {
                        join(unit, other, touching);
                    }
                }
            }
        }
    }

    private static void join(int one, int other, List<List<Integer>> touching) {
        touching.get(one).add(other);
        touching.get(other).add(one);
    }
}
