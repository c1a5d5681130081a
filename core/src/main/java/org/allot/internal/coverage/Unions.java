package org.allot.internal.coverage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.allot.internal.work.Job;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;

/** Joins pieces of land into zones that are a valid coverage, even if the pieces are none. Zone -1 is no zone. */
public final class Unions {
    private Unions() {}

    /** Takes valid polygons. Land that pieces of several zones cover goes to the first of those. */
    public static MultiPolygon[] of(List<? extends Geometry> pieces, IntUnaryOperator zoneOf, int count, Job job) {
        List<List<Polygon>> owned =
                Stream.<List<Polygon>>generate(ArrayList::new).limit(count).toList();
        for (int piece = 0; piece < pieces.size(); piece++) {
            int zone = zoneOf.applyAsInt(piece);
            if (zone >= 0) {
                PolygonExtracter.getPolygons(pieces.get(piece), owned.get(zone));
            }
        }
        MultiPolygon[] zones = new MultiPolygon[count];
        job.forEach(count, () -> zone -> zones[zone] = Overlay.merge(owned.get(zone)));
        Overlay.mend(zones, new boolean[count], null, false);
        return zones;
    }

    /** The pieces are those into which lines cut an outline. Each goes to the zone at a point inside it. */
    public static MultiPolygon[] between(
            List<Geometry> lines, Geometry outline, ToIntFunction<Coordinate> zoneAt, int count, Job job) {
        List<Polygon> faces =
                new Faces(Stream.concat(lines.stream(), Stream.of(outline)).toList()).polygons();
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(outline);
        IntUnaryOperator zoneOf = face -> {
            Coordinate inside = faces.get(face).getInteriorPoint().getCoordinate();
            return locator.locate(inside) == Location.INTERIOR ? zoneAt.applyAsInt(inside) : -1;
        };
        return of(faces, zoneOf, count, job);
    }
}
