package org.allot.process.internal.census;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.allot.process.internal.crs.CrsCodes;
import org.allot.process.internal.crs.Frame;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Finds the CRS of a grid whose points were saved in another, as GeoJSON demands. */
final class UsualGrids {
    private static final Envelope EUROPE = new Envelope(-32, 45, 27, 72);

    /** The centres and corners of cells of 50 m, 100 m, 250 m and so on are all multiples of this. */
    private static final double ROUND_METRES = 25;

    private static final double ROUNDING_METRES = 1.5;
    private static final int SAMPLE = 12;

    private UsualGrids() {}

    /** Those of the European CRS and the nearest UTM zones in which the points have round coordinates. */
    static Stream<CoordinateReferenceSystem> forPoints(List<Coordinate> points, Frame frame) {
        Coordinate degrees = points.size() < SAMPLE ? null : frame.toOwnDegrees(points.get(0));
        if (degrees == null || !degrees.isValid()) {
            return Stream.empty();
        }
        int zone = (int) Math.floor((degrees.x + 180) / 6);
        IntStream utm = IntStream.of(zone, zone - 1, zone + 1)
                .map(near -> (degrees.y < 0 ? 32_701 : 32_601) + Math.floorMod(near, 60));
        return IntStream.concat(EUROPE.contains(degrees) ? IntStream.of(NamedCells.LAEA) : IntStream.empty(), utm)
                .mapToObj(code -> CrsCodes.parse("EPSG:" + code))
                .filter(crs -> points.stream()
                        .limit(SAMPLE)
                        .map(frame.to(Frame.of(crs)))
                        .allMatch(point -> isRound(point.x) && isRound(point.y)));
    }

    private static boolean isRound(double metres) {
        return Math.abs(Math.IEEEremainder(metres, ROUND_METRES)) <= ROUNDING_METRES;
    }
}
