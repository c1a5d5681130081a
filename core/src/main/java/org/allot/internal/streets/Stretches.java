package org.allot.internal.streets;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.allot.UsedStreet;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;

/** The runs of segments along which nothing happens: no junction, no door and no change of speed. */
final class Stretches {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private final Segments pieces;
    /** Each stretch's first piece, and at last the number of pieces. */
    private final int[] first;

    private final Segments chords;

    Stretches(Segments pieces, int[] feet) {
        this.pieces = pieces;
        Arms arms = new Arms(pieces);
        BitSet stops = new BitSet();
        Arrays.stream(feet).forEach(stops::set);
        IntStream.Builder firsts = IntStream.builder();
        chords = pieces.blank();
        for (int piece = 0; piece < pieces.size(); piece++) {
            firsts.add(piece);
            int start = pieces.start(piece);
            // A ring is cut before it closes, so that every stretch has two ends.
            while (piece + 1 < pieces.size()
                    && pieces.end(piece) == pieces.start(piece + 1)
                    && pieces.end(piece + 1) != start
                    && arms.count(pieces.end(piece)) == 2
                    && !stops.get(pieces.end(piece))
                    && pieces.going(piece).equals(pieces.going(piece + 1))) {
                piece++;
            }
            chords.add(start, pieces.end(piece), pieces.going(piece));
        }
        first = firsts.add(pieces.size()).build().toArray();
    }

    /** Each stretch as one segment between its ends. */
    Segments chords() {
        return chords;
    }

    double length(int stretch) {
        double metres = 0;
        for (int piece = first[stretch]; piece < first[stretch + 1]; piece++) {
            metres += pieces.length(piece);
        }
        return metres;
    }

    List<UsedStreet> with(double[] flows) {
        return IntStream.range(0, flows.length)
                .mapToObj(i -> new UsedStreet(line(i), length(i), minutes(i, true), minutes(i, false), flows[i]))
                .toList();
    }

    private OptionalDouble minutes(int stretch, boolean along) {
        Going going = chords.going(stretch);
        return going.isOpen(along) ? OptionalDouble.of(going.minutes(length(stretch), along)) : OptionalDouble.empty();
    }

    private LineString line(int stretch) {
        int count = first[stretch + 1] - first[stretch];
        double[] xy = new double[2 * count + 2];
        for (int i = 0; i <= count; i++) {
            int vertex = i < count ? pieces.start(first[stretch] + i) : chords.end(stretch);
            xy[2 * i] = pieces.map().x(vertex);
            xy[2 * i + 1] = pieces.map().y(vertex);
        }
        return FACTORY.createLineString(new PackedCoordinateSequence.Double(xy, 2, 0));
    }
}
