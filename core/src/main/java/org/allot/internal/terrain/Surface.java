package org.allot.internal.terrain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** The pace and the height of each cell, with roads and barriers. Fill it in that order. */
public final class Surface {
    /** How many cells a site may be moved to find open ground. */
    public static final int FARTHEST_MOVE = 5;

    final int width;
    final int height;
    /** Cost per metre: 0 where closed, and negative where slope changes it. */
    final float[] paces;

    float @Nullable [] heights;

    @Nullable
    Barriers barriers;

    /** The cells from which a road leads on to the right, and those from which one leads down. */
    final BitSet roadRight = new BitSet();

    final BitSet roadDown = new BitSet();
    private final BitSet roads = new BitSet();

    public Surface(int width, int height) {
        this.width = width;
        this.height = height;
        paces = new float[width * height];
    }

    /** Anything but a finite pace above 0 closes the cell. */
    public void set(int cell, double pace, boolean onFoot) {
        float kept = (float) pace;
        paces[cell] = kept > 0 && Float.isFinite(kept) ? (onFoot ? -kept : kept) : 0;
    }

    /** NaN where the height is unknown. */
    public synchronized void setHeights(int row, double[] metres) {
        if (heights == null) {
            heights = new float[paces.length];
            Arrays.fill(heights, Float.NaN);
        }
        for (int column = 0; column < width; column++) {
            heights[row * width + column] = (float) metres[column];
        }
    }

    /** Gives its pace to each cell that the lines pass, unless a faster road passes there too. */
    public void addRoad(Geometry lines, double pace, boolean onFoot) {
        Track.follow(lines, width, height, new Track.Follower() {
            private @Nullable Coordinate segment;
            private int previous = -1;

            @Override
            @SuppressWarnings("ReferenceEquality") // One segment, and not another from the same place.
            public void pass(Coordinate from, Coordinate to, int column, int row) {
                int cell = contains(column, row) ? row * width + column : -1;
                if (cell >= 0) {
                    if (!roads.get(cell) || !isOpen(cell) || (pace > 0 && pace < Math.abs(paces[cell]))) {
                        set(cell, pace, onFoot);
                    }
                    roads.set(cell);
                    if (from == segment && previous >= 0 && pace > 0) {
                        (previous / width == row ? roadRight : roadDown).set(Math.min(cell, previous));
                    }
                }
                segment = from;
                previous = cell;
            }
        });
    }

    public void setBarriers(Geometry shapes) {
        barriers = new Barriers(shapes, width, height);
        barriers.forEachCovered(cell -> paces[cell] = roads.get(cell) ? paces[cell] : 0);
    }

    boolean contains(int column, int row) {
        return column >= 0 && row >= 0 && column < width && row < height;
    }

    boolean isOpen(int cell) {
        return paces[cell] != 0;
    }

    /** The cell that holds a point, or −1. */
    int cellAt(Coordinate point) {
        int column = (int) Math.floor(point.x);
        int row = (int) Math.floor(point.y);
        return point.isValid() && contains(column, row) ? row * width + column : -1;
    }

    /** The nearest open cell, if possible on the point's own side of all barriers; −1 if none is near. */
    int standing(Coordinate point) {
        int own = cellAt(point);
        if (own >= 0 && isOpen(own) && !isBehindBarrier(own, point)) {
            return own;
        }
        List<Integer> near = new ArrayList<>();
        for (int down = -FARTHEST_MOVE; down <= FARTHEST_MOVE && point.isValid(); down++) {
            for (int right = -FARTHEST_MOVE; right <= FARTHEST_MOVE; right++) {
                int cell = cellAt(new Coordinate(point.x + right, point.y + down));
                if (cell >= 0 && isOpen(cell) && centre(cell).distance(point) <= FARTHEST_MOVE + 0.5) {
                    near.add(cell);
                }
            }
        }
        near.sort(Comparator.comparingDouble(cell -> centre(cell).distance(point)));
        return near.stream()
                .filter(cell -> !isBehindBarrier(cell, point))
                .findFirst()
                .orElse(near.isEmpty() ? -1 : near.get(0));
    }

    private boolean isBehindBarrier(int cell, Coordinate point) {
        return barriers != null && barriers.separate(point, centre(cell));
    }

    private Coordinate centre(int cell) {
        int row = cell / width;
        return new Coordinate(cell % width + 0.5, row + 0.5);
    }
}
