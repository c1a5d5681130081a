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

    TerrainGraph(Surface surface, CellLayout layout, int neighbours, boolean fromSites, Job job) {
        this.neighbours = neighbours;
        width = surface.width;
        paces = surface.paces;
        heights = surface.heights;
        towardsSites = fromSites ? -1 : 1;
        open = OpenSteps.of(surface, neighbours, job);
        lengths = new StepLengths(layout, job);
        nodeOfCell = new int[paces.length];
        int nodes = 0;
        for (int cell = 0; cell < paces.length; cell++) {
            nodeOfCell[cell] = surface.isOpen(cell) ? nodes++ : Network.NO_NODE;
        }
        cellOfNode = new int[nodes];
        for (int cell = 0; cell < paces.length; cell++) {
            if (surface.isOpen(cell)) {
                cellOfNode[nodeOfCell[cell]] = cell;
            }
        }
        ends = Step.ALL.stream().mapToInt(step -> step.offset(width)).toArray();
        overs = offsetsBeside(0);
        alsoOvers = offsetsBeside(1);
        aspect = lengths.of(surface.height / 2, width / 2, 2) / lengths.of(surface.height / 2, width / 2, 0);
        tick = Graph.tickFor(Math.min(dearestStep(surface.height, job), DEAREST * usualStep()));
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
        int column = cell - row * width;
        double perTick = 1 / tick;
        int count = 0;
        for (int steps = open[cell]; steps != 0; steps &= steps - 1) {
            int step = Integer.numberOfTrailingZeros(steps);
            double cost = cost(cell, step, lengths.of(row, column, step)) * perTick;
            from[count] = nodeOfCell[cell + ends[step]];
            ticks[count++] = cost < MAX_TICKS ? Graph.round(cost) : MAX_TICKS;
        }
        return count;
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
