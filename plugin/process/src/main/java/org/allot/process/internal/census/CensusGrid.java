package org.allot.process.internal.census;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.allot.InvalidInputException;
import org.allot.process.internal.crs.Frame;
import org.allot.process.internal.layer.InputLayer;
import org.allot.process.internal.layer.Polygons;
import org.allot.process.internal.run.Run;
import org.allot.process.option.DemandOption;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * A layer's rows as the cells of a grid.
 *
 * @param crs the layer's if it has one, and else the grid's
 * @param shapes one for each row, easting first: its cell, or else whatever the row had
 * @param lattice the cells' corners, unless the grid was drawn in another CRS
 */
public record CensusGrid(
        CoordinateReferenceSystem crs,
        List<@Nullable Geometry> shapes,
        @Nullable Lattice lattice) {

    /**
     * The grid that a layer stands for, if it does.
     *
     * @param shapes one for each row, easting first
     */
    public static Optional<CensusGrid> find(
            InputLayer layer, List<@Nullable Geometry> shapes, @Nullable CoordinateReferenceSystem crs, Run run) {
        boolean points = shapes.stream()
                .allMatch(shape -> shape == null || (shape.getDimension() == 0 && shape.getNumPoints() == 1));
        if (points) {
            return new GridFinder(layer, shapes, crs, run).find();
        }
        if (Set.of("centres", "corners").contains(run.options().choice(DemandOption.GRID))) {
            throw new InvalidInputException(run.options().name(DemandOption.GRID)
                    + " is for demand as single points, but the layer has other shapes. Leave it out.");
        }
        return Optional.empty();
    }

    /** The cells of a grid in one CRS, for a layer in the same or another. */
    static CensusGrid of(
            NamedCells cells,
            CoordinateReferenceSystem gridCrs,
            List<@Nullable Geometry> own,
            CoordinateReferenceSystem layerCrs) {
        UnaryOperator<Coordinate> move = Frame.of(gridCrs).to(Frame.of(layerCrs));
        Lattice lattice = cells.lattice();
        Coordinate corner = new Coordinate(lattice.x(), lattice.y());
        boolean stays = move.apply(corner).distance(corner) < 1e-6 * lattice.dx();
        List<@Nullable Geometry> shapes = new ArrayList<>(own);
        for (int row = 0; row < shapes.size(); row++) {
            Envelope square = cells.squares().get(row);
            if (square != null) {
                Geometry cell = Polygons.FACTORY.toGeometry(square);
                shapes.set(row, stays ? cell : Polygons.withPoints(cell, move));
            }
        }
        return new CensusGrid(layerCrs, shapes, stays ? lattice : null);
    }
}
