package org.allot.process.internal.pixels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.allot.process.internal.layer.Polygons;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;

/**
 * The pixels that have data, gathered row by row as runs, and their outline.
 *
 * <p>Runs that share an edge are joined into patches, and each patch becomes one polygon. Where two pixels meet only at
 * a corner, the outline passes between them unless they are of one patch. So no ring touches itself, and the polygons
 * are valid as they come, in time that grows with the length of the outline and not with the pixels.
 */
public final class ValidPixels {
    /** East, south, west and north in pixel coordinates: each is a right turn from the one before. */
    private static final int[] DX = {1, 0, -1, 0};

    private static final int[] DY = {0, 1, 0, -1};
    private static final int NORTH = 3;

    /** The pixel ahead and to the right of a corner, for each direction; the one to the left is the previous entry. */
    private static final int[] RIGHT_X = {0, -1, -1, 0};

    private static final int[] RIGHT_Y = {0, 0, -1, -1};

    /** For each row, the columns at which runs start and end, in turn. */
    private final int[][] edges;

    private final int[] firstRun;
    private int[] parents = {};

    public ValidPixels(int height) {
        edges = new int[height][];
        firstRun = new int[height + 1];
    }

    /** Takes the rows in order, with NaN for NoData. */
    public void add(int row, double[] values) {
        IntStream.Builder changes = IntStream.builder();
        boolean valid = false;
        for (int column = 0; column <= values.length; column++) {
            if (valid != (column < values.length && !Double.isNaN(values[column]))) {
                valid = !valid;
                changes.add(column);
            }
        }
        edges[row] = changes.build().toArray();
        firstRun[row + 1] = firstRun[row] + edges[row].length / 2;
    }

    public int runs() {
        return firstRun[edges.length];
    }

    /** Valid polygons in pixel coordinates, with a vertex only where the outline turns. */
    public MultiPolygon outline() {
        join();
        BitSet traced = new BitSet();
        Map<Integer, List<LinearRing>> ringsOfPatch = new LinkedHashMap<>();
        for (int row = 0; row < edges.length; row++) {
            for (int run = firstRun[row]; run < firstRun[row + 1]; run++) {
                if (!traced.get(run)) {
                    // A patch's first run is in its top row, so its first ring is its shell.
                    ringsOfPatch
                            .computeIfAbsent(patch(run), patch -> new ArrayList<>(1))
                            .add(ring(edges[row][2 * (run - firstRun[row])], row, patch(run), traced));
                }
            }
        }
        return Polygons.FACTORY.createMultiPolygon(ringsOfPatch.values().stream()
                .map(rings -> Polygons.FACTORY.createPolygon(
                        rings.get(0), rings.subList(1, rings.size()).toArray(LinearRing[]::new)))
                .toArray(Polygon[]::new));
    }

    /** Walks north along the west side of a pixel and on, with the patch on the right, until it is back. */
    private LinearRing ring(int column, int row, int patch, BitSet traced) {
        List<Coordinate> corners = new ArrayList<>();
        int x = column;
        int y = row + 1;
        int heading = NORTH;
        do {
            x += DX[heading];
            y += DY[heading];
            if (heading == NORTH) {
                traced.set(run(x, y));
            }
            int left = (heading + 3) % 4;
            int next = holds(patch, x, y, left) ? left : holds(patch, x, y, heading) ? heading : (heading + 1) % 4;
            if (next != heading) {
                corners.add(new Coordinate(x, y));
            }
            heading = next;
        } while (x != column || y != row + 1 || heading != NORTH);
        corners.add(corners.get(0).copy());
        return Polygons.FACTORY.createLinearRing(corners.toArray(Coordinate[]::new));
    }

    /** Whether a step from this corner would have a pixel of the patch on its right. */
    private boolean holds(int patch, int x, int y, int heading) {
        int run = run(x + RIGHT_X[heading], y + RIGHT_Y[heading]);
        return run >= 0 && patch(run) == patch;
    }

    /** The run that holds a pixel, or -1. */
    private int run(int column, int row) {
        if (row < 0 || row >= edges.length) {
            return -1;
        }
        int found = Arrays.binarySearch(edges[row], column);
        int edge = found >= 0 ? found : -found - 2;
        return edge >= 0 && edge % 2 == 0 ? firstRun[row] + edge / 2 : -1;
    }

    private void join() {
        parents = IntStream.range(0, runs()).toArray();
        for (int row = 1; row < edges.length; row++) {
            int[] above = edges[row - 1];
            int[] here = edges[row];
            for (int i = 0, j = 0; i < above.length && j < here.length; ) {
                if (above[i] < here[j + 1] && here[j] < above[i + 1]) {
                    int upper = patch(firstRun[row - 1] + i / 2);
                    parents[patch(firstRun[row] + j / 2)] = upper;
                }
                if (above[i + 1] < here[j + 1]) {
                    i += 2;
                } else {
                    j += 2;
                }
            }
        }
    }

    private int patch(int run) {
        while (parents[run] != run) {
            parents[run] = parents[parents[run]];
            run = parents[run];
        }
        return run;
    }
}
