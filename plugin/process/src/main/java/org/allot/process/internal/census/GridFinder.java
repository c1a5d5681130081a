package org.allot.process.internal.census;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.allot.InvalidInputException;
import org.allot.process.internal.crs.CrsCodes;
import org.allot.process.internal.crs.Frame;
import org.allot.process.internal.layer.InputLayer;
import org.allot.process.internal.layer.Row;
import org.allot.process.internal.run.Run;
import org.allot.process.option.DemandOption;
import org.allot.process.option.Options;
import org.allot.process.text.Words;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Weighs the evidence that points, or rows without a location, are cells: IDs first, then names, then positions. */
final class GridFinder {
    private static final int SAMPLE = 200;

    /** How far a point may lie from the centre or corner of the cell that its row names, in cells. */
    private static final double TOLERANCE = 0.08;

    /** Below this size, positions alone are no evidence. */
    private static final double SMALLEST_GUESS_METRES = 20;

    private final InputLayer layer;
    private final List<@Nullable Geometry> shapes;
    private final @Nullable CoordinateReferenceSystem crs;
    private final Run run;
    private final Options options;
    private final List<Coordinate> points;

    GridFinder(InputLayer layer, List<@Nullable Geometry> shapes, @Nullable CoordinateReferenceSystem crs, Run run) {
        this.layer = layer;
        this.shapes = shapes;
        this.crs = crs;
        this.run = run;
        options = run.options();
        points = IntStream.range(0, shapes.size())
                .mapToObj(this::point)
                .filter(Objects::nonNull)
                .toList();
    }

    Optional<CensusGrid> find() {
        String choice = options.choice(DemandOption.GRID);
        if (points.isEmpty()) {
            return byIds().or(this::byColumns);
        }
        return switch (choice) {
            case "none" -> Optional.empty();
            case "auto" -> byIds().or(this::byColumns).or(this::byPositions);
            default -> Optional.ofNullable(crs).map(known -> asTold(known, choice));
        };
    }

    private Optional<CensusGrid> byIds() {
        return CellIds.in(layer).stream()
                .flatMap(cells -> placed(cells).stream())
                .findFirst();
    }

    private Optional<CensusGrid> byColumns() {
        for (CellColumns columns : CellColumns.in(layer)) {
            Optional<NamedCells> cells = columns.cells();
            Optional<CensusGrid> grid = cells.flatMap(this::placed);
            if (grid.isPresent()) {
                if (columns.isSizeInDoubt(cells.orElseThrow().lattice())) {
                    run.warn("The demand's " + columns.source() + " were taken as the "
                            + (columns.corners() ? "lower left corners" : "centres") + " of grid cells "
                            + Words.number(cells.orElseThrow().meanSize()) + " wide, though few of them are"
                            + " neighbours. If that is wrong, give " + example("none") + ", or the cells as polygons.");
                }
                return grid;
            }
        }
        return Optional.empty();
    }

    /** The cells in the first CRS in which they agree with the rows' own points. */
    private Optional<CensusGrid> placed(NamedCells cells) {
        if (crs != null && !cells.statesCrs()) {
            CoordinateReferenceSystem own = crs;
            Optional<CensusGrid> grid = Stream.concat(Stream.of(own), UsualGrids.forPoints(points, Frame.of(own)))
                    .filter(gridCrs -> agrees(cells, gridCrs))
                    .findFirst()
                    .map(gridCrs -> CensusGrid.of(cells, gridCrs, shapes, own));
            if (grid.isPresent()) {
                return grid;
            }
        }
        if (cells.epsg() == 0) {
            if (points.isEmpty()) {
                throw new InvalidInputException("The grid cells in " + cells.source() + " do not name their CRS, and"
                        + " are not in the European grid. Give it with " + options.name(DemandOption.DEMAND_CRS) + ".");
            }
            return Optional.empty();
        }
        CoordinateReferenceSystem gridCrs = CrsCodes.parse("EPSG:" + cells.epsg());
        if (!agrees(cells, gridCrs)) {
            return Optional.empty();
        }
        if (crs == null && !cells.statesCrs()) {
            run.warn("The demand has no CRS. Its grid cells in " + cells.source() + " were taken as EPSG:"
                    + cells.epsg() + ", as is usual; if they are not, give " + options.name(DemandOption.DEMAND_CRS)
                    + ".");
        }
        return Optional.of(CensusGrid.of(cells, gridCrs, shapes, crs == null ? gridCrs : crs));
    }

    /** Addresses may name the cell that they lie in, but they do not all lie on its centre or corner. */
    private boolean agrees(NamedCells cells, CoordinateReferenceSystem gridCrs) {
        Frame grid = Frame.of(gridCrs);
        UnaryOperator<Coordinate> toGrid =
                crs == null ? point -> point : Frame.of(crs).to(grid);
        boolean compared = points.isEmpty();
        for (Row row : layer.sample(SAMPLE)) {
            Coordinate point = point(row.number() - 1);
            Envelope square = cells.squares().get(row.number() - 1);
            if (point != null && square != null) {
                Coordinate there = toGrid.apply(point);
                double x = Math.abs(there.x - square.centre().x) / square.getWidth();
                double y = Math.abs(there.y - square.centre().y) / square.getHeight();
                if (!(Math.min(Math.hypot(x, y), Math.hypot(x - 0.5, y - 0.5)) <= TOLERANCE)) {
                    return false;
                }
                compared = true;
            }
        }
        return compared && !grid.isGeographic();
    }

    private CensusGrid asTold(CoordinateReferenceSystem known, String choice) {
        Lattice lattice = lattice(points, Frame.of(known))
                .orElseThrow(() -> new InvalidInputException("With " + example(choice) + " the demand's points must be"
                        + " evenly spaced, but in " + Frame.of(known).name() + " they are not. Give them in the"
                        + " grid's own CRS, or leave the option out."));
        return CensusGrid.of(cells(lattice, point -> point, choice.equals("corners")), known, shapes, known);
    }

    private Optional<CensusGrid> byPositions() {
        if (crs == null) {
            return Optional.empty();
        }
        CoordinateReferenceSystem own = crs;
        return byPositions(own, own)
                .or(() -> UsualGrids.forPoints(points, Frame.of(own))
                        .flatMap(usual -> byPositions(own, usual).stream())
                        .findFirst());
    }

    private Optional<CensusGrid> byPositions(CoordinateReferenceSystem own, CoordinateReferenceSystem gridCrs) {
        Frame frame = Frame.of(gridCrs);
        UnaryOperator<Coordinate> move =
                own.equals(gridCrs) ? point -> point : Frame.of(own).to(frame);
        List<Coordinate> moved = points.stream().map(move).toList();
        Lattice lattice = lattice(moved, frame).orElse(null);
        double metres = lattice == null ? 0 : lattice.dy() * frame.metresPerUnit();
        if (lattice == null || metres < SMALLEST_GUESS_METRES || !lattice.isFilledBy(moved)) {
            return Optional.empty();
        }
        String found = "The demand's points lie on a grid of " + Words.distance(metres);
        if (!lattice.isRound()) {
            run.warn(found + ", and were taken as the centres of its cells. Confirm that with " + example("centres")
                    + ", or give " + example("none") + " to keep them as points on cells of "
                    + options.name(DemandOption.CELL_SIZE) + ".");
            return Optional.of(CensusGrid.of(cells(lattice, move, false), gridCrs, shapes, own));
        }
        // Round coordinates may be corners, centres or rounded addresses. Many repeats speak for addresses.
        if (2 * lattice.repeatsAmong(moved) < moved.size()) {
            run.warn(found + ", but were kept as points on cells of " + options.name(DemandOption.CELL_SIZE)
                    + ", since round coordinates may be anything. If they stand for the grid's cells, give "
                    + example("corners") + " (lower left) or " + example("centres") + "; if not, " + example("none")
                    + ".");
        }
        return Optional.empty();
    }

    private static Optional<Lattice> lattice(List<Coordinate> points, Frame frame) {
        return points.stream().allMatch(Coordinate::isValid)
                ? Lattice.through(points, frame.metresPerUnit(), frame.isGeographic())
                : Optional.empty();
    }

    private NamedCells cells(Lattice lattice, UnaryOperator<Coordinate> toGrid, boolean corners) {
        List<@Nullable Envelope> squares = new ArrayList<>();
        for (int row = 0; row < shapes.size(); row++) {
            Coordinate point = point(row);
            squares.add(point == null ? null : lattice.cell(toGrid.apply(point), corners));
        }
        return new NamedCells("positions", squares, 0, false);
    }

    /** A point at 0, 0 is a fault, and is left for others to name. */
    private @Nullable Coordinate point(int row) {
        Geometry shape = shapes.get(row);
        Coordinate point = shape == null ? null : shape.getCoordinate();
        return point != null && point.isValid() && (point.x != 0 || point.y != 0) ? point : null;
    }

    private String example(String value) {
        return options.example(DemandOption.GRID, value);
    }
}
