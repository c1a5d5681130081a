package org.allot.internal.terrain;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.allot.InvalidInputException;
import org.allot.internal.cells.CellLayout;
import org.allot.internal.cells.Network;
import org.allot.internal.flow.graph.Graph;
import org.allot.internal.work.Job;
import org.jspecify.annotations.Nullable;

/** The open cells as nodes. A step costs its length times the mean pace of the cells that it touches. */
final class TerrainGraph implements Graph {
    /**
     * No step costs more than this many usual ones. A cliff in an elevation model, or a huge pace that stands for a
     * wall, would otherwise leave too few ticks for all other steps.
     */
    private static final double DEAREST = 1 << 16;

    private static final int SAMPLE = 1001;

    /** Cells are numbered row by row only within a tile of at most this many. */
    private static final int TILE = 1024;

    private static final int ALL_OPEN = 0xffff;

    /** Slopes are slow to work out, so the times of up to this many steps on them are kept: 128 MB. */
    private static final int MOST_KEPT = 1 << 25;

    private final int width;
    private final int neighbours;
    private final float[] paces;
    private final float @Nullable [] heights;
    private final double towardsSites;
    private final char[] open;
    private final StepLengths lengths;
    private final int[] nodeOfCell;
    private final int[] cellOfNode;
    /** For each step, the change in a cell's number to its end, and to the two cells that a knight passes over. */
    private final int[] ends;

    private final int[] overs;
    private final int[] alsoOvers;
    private final double aspect;
    private final double tick;
    private final double perTick;
    private final int @Nullable [] kept;

    TerrainGraph(Surface surface, CellLayout layout, int neighbours, boolean fromSites, Job job) {
        this.neighbours = neighbours;
        width = surface.width;
        paces = surface.paces;
        heights = surface.heights;
        towardsSites = fromSites ? -1 : 1;
        open = OpenSteps.of(surface, neighbours, job);
        lengths = new StepLengths(layout, job);
        nodeOfCell = new int[paces.length];
        cellOfNode = new int
                [(int) IntStream.range(0, paces.length).filter(surface::isOpen).count()];
        number(0, width, 0, surface.height, 0);
        ends = Step.ALL.stream().mapToInt(step -> step.offset(width)).toArray();
        overs = offsetsBeside(0);
        alsoOvers = offsetsBeside(1);
        aspect = lengths.of(surface.height / 2, width / 2, 2) / lengths.of(surface.height / 2, width / 2, 0);
        tick = Graph.tickFor(Math.min(dearestStep(surface.height, job), DEAREST * usualStep()));
        perTick = 1 / tick;
        kept = heights != null && size() <= MOST_KEPT / neighbours ? timeAll(job) : null;
    }

    private int[] timeAll(Job job) {
        int[] all = new int[size() * neighbours];
        job.forEach(size(), () -> node -> {
            int cell = cellOfNode[node];
            for (int steps = open[cell]; steps != 0; steps &= steps - 1) {
                int step = Integer.numberOfTrailingZeros(steps);
                all[node * neighbours + step] = ticks(cell, cell / width, step);
            }
        });
        return all;
    }

    /** Numbers the open cells of a window half by half, so that every stretch of numbers is a compact piece of land. */
    private int number(int left, int right, int top, int bottom, int first) {
        if ((right - left) * (bottom - top) > TILE) {
            int column = (left + right) >>> 1;
            int row = (top + bottom) >>> 1;
            return right - left > bottom - top
                    ? number(column, right, top, bottom, number(left, column, top, bottom, first))
                    : number(left, right, row, bottom, number(left, right, top, row, first));
        }
        int node = first;
        for (int row = top; row < bottom; row++) {
            for (int cell = row * width + left; cell < row * width + right; cell++) {
                nodeOfCell[cell] = paces[cell] == 0 ? Network.NO_NODE : node;
                if (paces[cell] != 0) {
                    cellOfNode[node++] = cell;
                }
            }
        }
        return node;
    }

    int[] nodeOfCell() {
        return nodeOfCell;
    }

    @Override
    public int size() {
        return cellOfNode.length;
    }

    @Override
    public int maxSteps() {
        return neighbours;
    }

    @Override
    public int stepsInto(int node, int[] from, int[] ticks) {
        int cell = cellOfNode[node];
        int row = cell / width;
        double[] even = lengths.ofRow(row);
        if (open[cell] == ALL_OPEN && heights == null && even != null) {
            return allSteps(cell, even, from, ticks);
        }
        int count = 0;
        for (int steps = open[cell]; steps != 0; steps &= steps - 1) {
            int step = Integer.numberOfTrailingZeros(steps);
            from[count] = nodeOfCell[cell + ends[step]];
            ticks[count++] = kept == null ? ticks(cell, row, step) : kept[node * neighbours + step];
        }
        return count;
    }

    /** The same on level, open ground, which most cells are. Written out, it reads each pace once. */
    private int allSteps(int cell, double[] length, int[] from, int[] ticks) {
        for (int step = 0; step < Step.COUNT; step++) {
            from[step] = nodeOfCell[cell + ends[step]];
        }
        int above = cell - width;
        int below = cell + width;
        double own = level(cell);
        double east = own + level(cell + 1);
        double west = own + level(cell - 1);
        double south = own + level(below);
        double north = own + level(above);
        double southEast = level(below + 1);
        double northWest = level(above - 1);
        double southWest = level(below - 1);
        double northEast = level(above + 1);
        double half = 0.5 * perTick;
        double quarter = 0.25 * perTick;
        ticks[0] = round(length[0] * half * east);
        ticks[1] = round(length[1] * half * west);
        ticks[2] = round(length[2] * half * south);
        ticks[3] = round(length[3] * half * north);
        ticks[4] = round(length[4] * half * (own + southEast));
        ticks[5] = round(length[5] * half * (own + northWest));
        ticks[6] = round(length[6] * half * (own + southWest));
        ticks[7] = round(length[7] * half * (own + northEast));
        ticks[8] = round(length[8] * quarter * (east + southEast + level(below + 2)));
        ticks[9] = round(length[9] * quarter * (west + northWest + level(above - 2)));
        ticks[10] = round(length[10] * quarter * (west + southWest + level(below - 2)));
        ticks[11] = round(length[11] * quarter * (east + northEast + level(above + 2)));
        ticks[12] = round(length[12] * quarter * (south + southEast + level(below + width + 1)));
        ticks[13] = round(length[13] * quarter * (north + northWest + level(above - width - 1)));
        ticks[14] = round(length[14] * quarter * (south + southWest + level(below + width - 1)));
        ticks[15] = round(length[15] * quarter * (north + northEast + level(above - width + 1)));
        return Step.COUNT;
    }

    private int ticks(int cell, int row, int step) {
        return round(cost(cell, step, lengths.of(row, cell - row * width, step)) * perTick);
    }

    private static int round(double ticks) {
        return Math.min(MAX_TICKS, Graph.round(ticks));
    }

    private double level(int cell) {
        return Math.abs(paces[cell]);
    }

    @Override
    public double tick() {
        return tick;
    }

    @Override
    public double x(int node) {
        return cellOfNode[node] % width;
    }

    @Override
    public double y(int node) {
        int row = cellOfNode[node] / width;
        return row * aspect;
    }

    /** Of coming to a cell from the far end of one of its steps. */
    private double cost(int cell, int step, double length) {
        double onFoot =
                heights == null ? 1 : slowing(towardsSites * (heights[cell] - heights[cell + ends[step]]) / length);
        double both = pace(cell, onFoot) + pace(cell + ends[step], onFoot);
        return step < Step.KINGS
                ? length * both * 0.5
                : length * (both + pace(cell + overs[step], onFoot) + pace(cell + alsoOvers[step], onFoot)) * 0.25;
    }

    private double pace(int cell, double onFoot) {
        double pace = paces[cell];
        return pace < 0 ? -pace * onFoot : pace;
    }

    /** Tobler's hiking function, against level ground. An unknown slope is level. */
    private static double slowing(double slope) {
        return Double.isNaN(slope) ? 1 : Math.exp(3.5 * Math.abs(slope + 0.05) - 0.175);
    }

    private double dearestStep(int height, Job job) {
        double[] byRow = new double[height];
        job.forEach(height, () -> row -> {
            double dearest = 0;
            for (int column = 0, cell = row * width; column < width; column++, cell++) {
                for (int steps = open[cell]; steps != 0; steps &= steps - 1) {
                    int step = Integer.numberOfTrailingZeros(steps);
                    double cost = cost(cell, step, lengths.of(row, column, step));
                    dearest = cost <= dearest || Double.isNaN(dearest) ? dearest : cost;
                }
            }
            byRow[row] = dearest;
        });
        double dearest = Arrays.stream(byRow).max().orElseThrow();
        if (Double.isNaN(dearest)) {
            throw new InvalidInputException("The travel raster reaches a pole or the edge of its map projection, where"
                    + " its cells have no size. Cut it to the region in use.");
        }
        return dearest;
    }

    /** The median of a sample. */
    private double usualStep() {
        double[] costs = IntStream.range(0, SAMPLE)
                .map(i -> cellOfNode[(int) ((long) i * size() / SAMPLE)])
                .mapToDouble(cell -> Math.abs(paces[cell]) * lengths.of(cell / width, cell % width, 0))
                .sorted()
                .toArray();
        return costs[SAMPLE / 2];
    }

    private int[] offsetsBeside(int which) {
        return Step.ALL.stream()
                .mapToInt(step -> step.beside().get(which).offset(width))
                .toArray();
    }
}
