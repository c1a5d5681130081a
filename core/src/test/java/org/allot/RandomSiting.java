package org.allot;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;

/** A small town with a way to travel and a rule, whose sites can be chosen by zoning every choice. */
final class RandomSiting {
    enum Ground {
        STRAIGHT,
        TERRAIN,
        STREETS
    }

    private static final int WIDTH = 12;
    private static final int HEIGHT = 10;
    private static final double CELL = 100;
    /** Of walking, which all ways to travel are near. */
    private static final double MINUTES_PER_METRE = 0.012;

    final DemandGrid demand;
    final Rule rule;
    private final @Nullable Travel travel;
    private final SplittableRandom random;
    /** The capacities are 1, 2 or 3 times this. */
    private final double unit;

    /**
     * @param sites how many will be open
     * @param limited whether the rule must limit trips
     */
    RandomSiting(Ground ground, long seed, int sites, boolean limited) {
        random = new SplittableRandom(seed);
        List<Coordinate> centres = Stream.generate(this::somewhere).limit(3).toList();
        demand = Grids.of(
                WIDTH,
                HEIGHT,
                CELL,
                (x, y) -> random.nextDouble(2)
                        + centres.stream()
                                .mapToDouble(at -> 10 * Math.exp(-at.distance(new Coordinate(x, y)) / 150))
                                .sum());
        travel = switch (ground) {
            case STRAIGHT -> null;
            case TERRAIN -> terrain();
            case STREETS -> streets();
        };
        double limit = random.nextDouble(200, 400) * (travel == null ? 1 : MINUTES_PER_METRE);
        List<Rule> rules = List.of(
                Rule.atMostWithin(limit),
                Rule.nearestWithin(limit),
                Rule.share(),
                Rule.shareWithSlack(0.2),
                Rule.atMost(),
                Rule.nearest());
        rule = rules.get((int) (seed % (limited ? 2 : rules.size())));
        unit = random.nextDouble(0.8, 1.4) * demand.total() / (2 * sites);
    }

    List<Site> sites(int count) {
        return Stream.generate(this::somewhere)
                .limit(count)
                .map(at -> Site.at(at.x, at.y).withCapacity(unit * random.nextInt(1, 4)))
                .toList();
    }

    double between(double least, double most) {
        return least + random.nextDouble(0.05, 0.95) * (most - least);
    }

    /** The centres of the terrain's cells. */
    List<Site> cells(double capacity) {
        List<Site> centres = new ArrayList<>();
        for (int cell = 0; cell < WIDTH * HEIGHT; cell++) {
            int row = cell / WIDTH;
            centres.add(Site.at((cell % WIDTH + 0.5) * CELL, (row + 0.5) * CELL).withCapacity(capacity));
        }
        return centres;
    }

    Siting solve(SitingRequest request) {
        return (travel == null ? request : request.travel(travel))
                .rule(rule)
                .threads(1)
                .solve();
    }

    Zoning zones(List<Site> sites) {
        ZoningRequest request = Allot.zones(demand, sites).rule(rule).threads(1);
        return (travel == null ? request : request.travel(travel)).solve();
    }

    /** Without a limit, to be unserved is worse than any trip. */
    double cost(Zoning zoning) {
        return zoning.totalCost() + Math.min(rule.maxDistance(), travel == null ? 5000 : 100) * zoning.unserved();
    }

    /** Every way to choose so many of some sites. */
    static Stream<List<Site>> choices(List<Site> sites, int count) {
        if (count == 0 || count == sites.size()) {
            return Stream.of(sites.subList(0, count));
        }
        List<Site> rest = sites.subList(1, sites.size());
        return Stream.concat(
                choices(rest, count - 1).map(others -> joined(sites.subList(0, 1), others)), choices(rest, count));
    }

    static List<Site> joined(List<Site> first, List<Site> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private Coordinate somewhere() {
        return new Coordinate(random.nextDouble(WIDTH * CELL), random.nextDouble(HEIGHT * CELL));
    }

    private Terrain terrain() {
        Terrain.Builder terrain =
                Terrain.builder(WIDTH, HEIGHT, new AffineTransformation(CELL, 0, 0, 0, -CELL, HEIGHT * CELL));
        for (int row = 0; row < HEIGHT; row++) {
            terrain.row(
                    row,
                    random.doubles(WIDTH, 0.3, 2)
                            .map(pace -> pace * MINUTES_PER_METRE)
                            .toArray());
        }
        return terrain.build();
    }

    /** Blocks of 200 m, whose streets have speeds of their own in each direction. */
    private Streets streets() {
        List<Street> lines = new ArrayList<>();
        for (int x = 0; x <= WIDTH * CELL; x += 200) {
            for (int y = 0; y <= HEIGHT * CELL; y += 200) {
                for (Coordinate end : List.of(new Coordinate(x + 200, y), new Coordinate(x, y + 200))) {
                    var line = new GeometryFactory().createLineString(new Coordinate[] {new Coordinate(x, y), end});
                    lines.add(new Street(line, random.nextDouble(3, 15), random.nextDouble(3, 15), true));
                }
            }
        }
        return Streets.of(lines).withCellSize(CELL);
    }
}
