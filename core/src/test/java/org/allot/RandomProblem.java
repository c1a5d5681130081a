package org.allot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;

/** A problem drawn from a seed, with a taste for what is awkward: sparse rasters, exact symmetry, extreme capacities. */
final class RandomProblem {
    private enum Pattern {
        EVEN,
        NOISE,
        HILLS,
        SPARSE,
        ISLANDS,
        ONE_PIXEL
    }

    private enum Layout {
        SCATTERED,
        LATTICE,
        LINE,
        CIRCLE,
        CLUSTERS,
        PIXEL_CORNERS,
        BEYOND,
        CLOSE_PAIRS
    }

    final DemandGrid grid;
    final List<Site> sites = new ArrayList<>();
    final Rule rule;

    private final Random random;
    private final int width;
    private final int height;
    private final StringBuilder description = new StringBuilder();

    RandomProblem(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        width = 1 + random.nextInt(random.nextBoolean() ? 12 : 90);
        height = random.nextBoolean() ? width : 1 + random.nextInt(70);
        description
                .append("seed ")
                .append(seed)
                .append(", ")
                .append(width)
                .append(" x ")
                .append(height);
        double cell = pick("cell", 1.0, 30.0, 100.0, 1000.0);
        AffineTransformation pixelToMap = new AffineTransformation(
                        cell, 0, 0, 0, random.nextInt(8) == 0 ? cell : -cell, 0)
                .rotate(pick("turn", 0.0, 0.0, 0.0, 0.4))
                .translate(4_300_000, 3_200_000);
        DemandGrid.Builder builder = DemandGrid.builder(width, height, pixelToMap);
        if (pick("curved", false, false, false, true)) {
            builder.projection(curved());
        }
        fill(builder, pick("pattern", Pattern.values()));
        DemandGrid whole = builder.build();
        DemandGrid cut = pick("area", false, false, false, true) ? whole.within(pixelToMap.transform(area())) : whole;
        grid = cut.total() > 1e-3 * whole.total() ? cut : whole;

        Layout layout = pick("layout", Layout.values());
        int count = pick("sites", 1, 2, 3, 4, 9, 16, 36, 64, 144, 400);
        double decades = pick("decades", 0, 0, 1, 2, 5);
        double[] capacity =
                random.doubles(count).map(u -> Math.pow(10, decades * u)).toArray();
        for (int i = 1; i < count; i++) {
            capacity[i] = decades > 0 && random.nextInt(30) == 0 ? 0 : capacity[i];
        }
        double scale = pick("capacity", 0.01, 0.5, 0.999, 1.0, 1.001, 1.3, 5.0)
                * grid.total()
                / Arrays.stream(capacity).sum();
        String kind = pick("rule", "share", "share", "slack", "at-most", "minimum", "within");
        for (int i = 0; i < count; i++) {
            Coordinate at = pixelToMap.transform(place(layout, i, count), new Coordinate());
            if (layout == Layout.CLOSE_PAIRS && i % 2 == 1) {
                at = new Coordinate(
                        sites.get(i - 1).x() + Math.pow(10, -random.nextInt(9)),
                        sites.get(i - 1).y());
            }
            double minimum = kind.equals("minimum") && random.nextBoolean()
                    ? capacity[i]
                            * Math.min(
                                    scale,
                                    grid.total() / Arrays.stream(capacity).sum())
                            * random.nextDouble()
                    : 0;
            sites.add(Site.at(at.x, at.y).withCapacity(capacity[i] * scale).withMinimum(minimum));
        }
        rule = switch (kind) {
            case "share" -> Rule.share();
            case "slack" -> Rule.shareWithSlack(pick("slack", 0.001, 0.1, 0.5, 1.0));
            case "within" ->
                Rule.atMostWithin(cell * Math.max(width, height) * pick("distance", 0.01, 0.125, 0.5, 2.0, 1e3));
            default -> Rule.atMost();
        };
    }

    @Override
    public String toString() {
        return description.toString();
    }

    @SafeVarargs
    private <T> T pick(String name, T... options) {
        T choice = options[random.nextInt(options.length)];
        description.append(", ").append(name).append(' ').append(choice);
        return choice;
    }

    /** A shear that changes with latitude about as fast as a pseudocylindrical projection's. */
    static Projection curved() {
        return new Projection() {
            @Override
            public Coordinate toMetres(Coordinate map) {
                return new Coordinate((map.x - 4_000_000) * Math.cos(map.y / 6_371_000), map.y);
            }

            @Override
            public Coordinate fromMetres(Coordinate metres) {
                return new Coordinate(4_000_000 + metres.x / Math.cos(metres.y / 6_371_000), metres.y);
            }
        };
    }

    private void fill(DemandGrid.Builder builder, Pattern pattern) {
        Coordinate one = new Coordinate(random.nextInt(width), random.nextInt(height));
        Coordinate other = new Coordinate(random.nextInt(width), random.nextInt(height));
        for (int row = 0; row < height; row++) {
            double[] counts = new double[width];
            for (int column = 0; column < width; column++) {
                Coordinate at = new Coordinate(column, row);
                double away = 8 * Math.min(at.distance(one), at.distance(other)) / Math.max(width, height);
                counts[column] = switch (pattern) {
                    case EVEN -> 1;
                    case NOISE -> Math.exp(2 * random.nextGaussian());
                    case HILLS -> Math.exp(-away * away);
                    case SPARSE -> away == 0 || random.nextInt(30) == 0 ? 1 + random.nextInt(100) : 0;
                    case ISLANDS -> away < 1 ? 1 + random.nextDouble() : 0;
                    case ONE_PIXEL -> at.equals2D(one) ? 1000 : 0;
                };
            }
            builder.row(row, counts);
        }
    }

    private Coordinate place(Layout layout, int i, int count) {
        int side = (int) Math.ceil(Math.sqrt(count));
        double u = random.nextDouble();
        double v = random.nextDouble();
        double angle = 2 * Math.PI * i / count;
        double radius = 0.4 * Math.min(width, height);
        return switch (layout) {
            case SCATTERED, CLOSE_PAIRS -> new Coordinate(u * width, v * height);
            case LATTICE ->
                new Coordinate((i % side + 0.5) * width / side, (Math.floorDiv(i, side) + 0.5) * height / side);
            case LINE -> new Coordinate((i + 0.5) * width / count, height / 2.0);
            case CIRCLE ->
                new Coordinate(width / 2.0 + radius * Math.cos(angle), height / 2.0 + radius * Math.sin(angle));
            case CLUSTERS ->
                new Coordinate((0.1 + i % 3 * 0.4 + 0.02 * u) * width, (0.2 + i % 2 * 0.5 + 0.02 * v) * height);
            case PIXEL_CORNERS -> new Coordinate(Math.rint(u * width), Math.rint(v * height));
            case BEYOND -> new Coordinate((3 * u - 1) * width, (3 * v - 1) * height);
        };
    }

    /** Discs less a hole, which may fall into parts and reach beyond the raster. */
    private Geometry area() {
        GeometryFactory factory = new GeometryFactory();
        double size = Math.min(width, height);
        Geometry area = factory.createPolygon();
        for (int disc = 0; disc < 4; disc++) {
            Geometry centre = factory.createPoint(new Coordinate(random.nextDouble(width), random.nextDouble(height)));
            area = disc < 3
                    ? area.union(centre.buffer(size * (0.2 + 0.3 * random.nextDouble())))
                    : area.difference(centre.buffer(0.1 * size));
        }
        return area;
    }
}
