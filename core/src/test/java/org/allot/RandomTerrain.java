package org.allot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;

/** A small seeded terrain with demand on other pixels, and its travel times worked out in the plainest way. */
final class RandomTerrain {
    static final GeometryFactory FACTORY = new GeometryFactory();
    private static final double CELL = 100;

    final int width;
    final int height;
    final DemandGrid demand;
    final List<Site> sites = new ArrayList<>();
    final List<Integer> siteCells = new ArrayList<>();
    final Terrain terrain;

    private final Random random;
    private final double[] pace;
    private final double[] heights;
    private final boolean[] onFoot;
    private final Geometry barrier;
    private final int neighbours;
    private final boolean fromSites;
    private final double bend;

    RandomTerrain(long seed) {
        random = new Random(seed * 7919 + 1);
        width = 2 + random.nextInt(6);
        height = 2 + random.nextInt(5);
        int cells = width * height;
        double closed = random.nextInt(3) * 0.25;
        boolean even = random.nextInt(3) == 0;
        pace = random.doubles(cells)
                .map(draw -> draw < closed ? Double.NaN : even ? 1 / 64.0 : (1 + random.nextInt(8)) / 256.0)
                .toArray();
        pace[random.nextInt(cells)] = 1 / 64.0;
        heights = random.ints(cells, 0, even ? 1 : 40).asDoubleStream().toArray();
        onFoot = new boolean[cells];
        for (int cell = 0; cell < cells; cell++) {
            onFoot[cell] = random.nextBoolean();
        }
        neighbours = random.nextBoolean() ? 8 : 16;
        fromSites = random.nextBoolean();
        bend = random.nextInt(4) == 0 ? 1e-4 : 0;
        barrier = FACTORY.createLineString(
                random.nextBoolean() ? new Coordinate[0] : new Coordinate[] {anywhere(), anywhere(), anywhere()});
        terrain = terrain();
        demand = demand();
        for (int count = 1 + random.nextInt(6); sites.size() < count; ) {
            int cell = random.nextInt(cells);
            if (pace[cell] > 0) {
                Coordinate at = bent(bend).apply(centre(cell));
                siteCells.add(cell);
                sites.add(Site.at(at.x, at.y).withCapacity(random.nextDouble(0.2, 2.5) * demand.total() / count));
            }
        }
    }

    Random random() {
        return random;
    }

    /** In the demand's coordinates. */
    Geometry outline(int cell) {
        Coordinate centre = centre(cell);
        int[] east = {-1, 1, 1, -1, -1};
        int[] north = {-1, -1, 1, 1, -1};
        Coordinate[] ring = new Coordinate[east.length];
        Arrays.setAll(
                ring,
                i -> bent(bend).apply(new Coordinate(centre.x + east[i] * CELL / 2, centre.y + north[i] * CELL / 2)));
        return FACTORY.createPolygon(ring);
    }

    /** From each cell to each cell as a site, by Floyd and Warshall. */
    double[][] minutes() {
        int cells = pace.length;
        double[][] minutes = new double[cells][cells];
        for (int from = 0; from < cells; from++) {
            for (int to = 0; to < cells; to++) {
                double step = fromSites ? step(to, from) : step(from, to);
                minutes[from][to] = Double.isNaN(step) ? Double.POSITIVE_INFINITY : step;
            }
        }
        for (int via = 0; via < cells; via++) {
            for (double[] from : minutes) {
                for (int to = 0; to < cells; to++) {
                    from[to] = Math.min(from[to], from[via] + minutes[via][to]);
                }
            }
        }
        return minutes;
    }

    private double step(int from, int to) {
        double length = centre(from).distance(centre(to));
        Geometry line = FACTORY.createLineString(new Coordinate[] {centre(from), centre(to)});
        if (from == to) {
            return 0 * pace[from];
        }
        if (length == 2 * CELL || length > (neighbours == 8 ? 1.5 : 2.3) * CELL || line.intersects(barrier)) {
            return Double.NaN;
        }
        double slowing = Math.exp(3.5 * Math.abs((heights[to] - heights[from]) / length + 0.05) - 0.175);
        double sum = 0;
        int touched = 0;
        for (int cell = 0; cell < pace.length; cell++) {
            if (line.distance(FACTORY.createPoint(centre(cell))) < 0.5 * CELL) {
                sum += pace[cell] * (onFoot[cell] ? slowing : 1);
                touched++;
            }
        }
        return length * sum / touched;
    }

    private Terrain terrain() {
        Terrain.Builder builder = Terrain.builder(
                        width, height, new AffineTransformation(CELL, 0, 0, 0, -CELL, CELL * height))
                .transforms(bent(bend), bent(-bend))
                .barriers(barrier)
                .neighbours(neighbours)
                .direction(fromSites ? Travel.Direction.FROM_SITE : Travel.Direction.TO_SITE);
        for (int row = 0, from = 0; row < height; row++, from += width) {
            builder.row(
                            row,
                            Arrays.copyOfRange(pace, from, from + width),
                            Arrays.copyOfRange(onFoot, from, from + width))
                    .heights(row, Arrays.copyOfRange(heights, from, from + width));
        }
        return builder.build();
    }

    private DemandGrid demand() {
        boolean aligned = random.nextBoolean();
        double pixel = CELL * (aligned ? Math.scalb(0.5, random.nextInt(3)) : random.nextDouble(0.4, 2));
        int columns = (int) Math.ceil(width * CELL / pixel);
        int rows = (int) Math.ceil(height * CELL / pixel);
        AffineTransformation toMap = new AffineTransformation(pixel, 0, 0, 0, -pixel, CELL * height);
        if (!aligned) {
            toMap.rotate(random.nextInt(2) * random.nextDouble(), width * CELL / 2, height * CELL / 2)
                    .translate(random.nextDouble(-50, 50), random.nextDouble(-50, 50));
        }
        DemandGrid.Builder grid = DemandGrid.builder(columns, rows, toMap);
        for (int row = 0; row < rows; row++) {
            grid.row(
                    row,
                    random.ints(columns, -3, 9)
                            .mapToDouble(n -> n == 0 ? 50 : Math.max(0, n))
                            .toArray());
        }
        Geometry area =
                FACTORY.createPoint(centre(random.nextInt(pace.length))).buffer(random.nextDouble(1, 4) * CELL, 3);
        DemandGrid whole = grid.build();
        return random.nextInt(3) == 0 && area.intersects(whole.demand().outline()) ? whole.within(area) : whole;
    }

    private Coordinate centre(int cell) {
        int row = cell / width;
        return new Coordinate((cell % width + 0.5) * CELL, (height - row - 0.5) * CELL);
    }

    private Coordinate anywhere() {
        return new Coordinate(random.nextDouble(-1, width + 1) * CELL, random.nextDouble(-1, height + 1) * CELL);
    }

    /** Stands for another map projection. */
    private static UnaryOperator<Coordinate> bent(double bend) {
        return at -> new Coordinate(at.x, at.y + bend * at.x * at.x);
    }
}
