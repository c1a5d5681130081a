package org.allot.internal.units;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.allot.internal.raster.Demand;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * A place of its own for each unit, on a lattice so fine that a step is a millimetre in a city. Units at one address are set a
 * few steps apart, so that each has a Voronoi cell, and none lies on a border that has round coordinates. Costs never use it.
 */
final class Markers {
    /** The lattice has two to this power steps along the raster's longer side. */
    private static final int BITS = 24;

    private static final double SPACING = 8;
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    /** How many places a unit on the outline tries, to find one inside. */
    private static final int TRIES = 16;

    private final AffineTransformation toMap;
    private final AffineTransformation fromMap;
    private final Envelope extent;
    private final List<Coordinate> places = new ArrayList<>();
    private final STRtree index = new STRtree();

    Markers(Units units) {
        Demand ground = units.ground();
        double scale = Math.scalb(1.0, BITS)
                / Math.max(ground.counts().width(), ground.counts().height());
        extent = new Envelope(
                0, scale * ground.counts().width(), 0, scale * ground.counts().height());
        toMap = AffineTransformation.translationInstance(0.37, 0.43)
                .scale(1 / scale, 1 / scale)
                .compose(ground.pixelToMap());
        fromMap = Demand.inverse(toMap);
        IndexedPointInAreaLocator outline = new IndexedPointInAreaLocator(ground.outline());
        Map<Coordinate, Integer> tried = new HashMap<>();
        Set<Coordinate> taken = new HashSet<>();
        for (Coordinate point : units.points()) {
            Coordinate pixel = ground.mapToPixel().transform(point, new Coordinate());
            Coordinate address = new Coordinate(Math.floor(scale * pixel.x), Math.floor(scale * pixel.y));
            Coordinate place;
            int tries = 0;
            do {
                place = onSpiral(address, tried.merge(address, 1, Integer::sum) - 1);
            } while ((++tries < TRIES && outline.locate(onMap(place)) != Location.INTERIOR) || !taken.add(place));
            index.insert(new Envelope(onMap(place)), places.size());
            places.add(place);
        }
        index.build();
    }

    private static Coordinate onSpiral(Coordinate centre, int turn) {
        double radius = SPACING * Math.sqrt(turn);
        return new Coordinate(
                centre.x + Math.round(radius * StrictMath.cos(GOLDEN_ANGLE * turn)),
                centre.y + Math.round(radius * StrictMath.sin(GOLDEN_ANGLE * turn)));
    }

    /** In steps of the lattice, by unit. */
    List<Coordinate> places() {
        return places;
    }

    /** The raster's, in steps. */
    Envelope extent() {
        return extent;
    }

    Coordinate onMap(Coordinate place) {
        return toMap.transform(place, new Coordinate());
    }

    Coordinate onLattice(Coordinate point) {
        return fromMap.transform(point, new Coordinate());
    }

    /** The units inside polygons on the map, in rising order. */
    int[] inside(Geometry polygons) {
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(polygons);
        List<?> near = index.query(polygons.getEnvelopeInternal());
        return near.stream()
                .mapToInt(Integer.class::cast)
                .filter(unit -> locator.locate(onMap(places.get(unit))) == Location.INTERIOR)
                .sorted()
                .toArray();
    }
}
