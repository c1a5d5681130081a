package org.allot.process.internal.travel;

import java.util.List;
import java.util.OptionalDouble;
import org.allot.Detours;
import org.allot.Progress;
import org.allot.Travel;
import org.allot.Zoning;
import org.allot.process.data.Landmarks;
import org.allot.process.data.Outcome;
import org.allot.process.internal.crs.Footprint;
import org.allot.process.internal.crs.MeasuringPlane;
import org.allot.process.internal.demand.LocatedDemand;
import org.allot.process.internal.run.Run;
import org.allot.process.option.DemandOption;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Barriers alone: the shortest ways round them, in metres. */
record RoundBarriers(LineLayer barriers, LocatedDemand demand, Run run) implements Way {
    @Override
    public String name() {
        return "barriers";
    }

    @Override
    public Travel read(List<Coordinate> sites, MeasuringPlane plane, Progress progress) {
        Envelope box = demand.inUse().envelope();
        sites.forEach(box::expandToInclude);
        Detours detours = Detours.round(barriers.near(Footprint.of(demand.frame(), box)))
                .withNeighbours(Ways.neighbours(run.options()));
        OptionalDouble cellSize = run.options().number(DemandOption.CELL_SIZE);
        checkSize(box, cellSize, plane);
        return cellSize.isPresent() ? detours.withCellSize(cellSize.getAsDouble()) : detours;
    }

    /** The core lays the grid, so its size is estimated here. */
    private void checkSize(Envelope box, OptionalDouble cellSize, MeasuringPlane plane) {
        AffineTransformation pixelToMap = demand.pixelToMap();
        Coordinate corner = pixelToMap.transform(new Coordinate(0, 0), new Coordinate());
        double[] cells = {box.getWidth(), box.getHeight()};
        for (int axis = 0; axis < cells.length; axis++) {
            Coordinate next = pixelToMap.transform(new Coordinate(1 - axis, axis), new Coordinate());
            double metres = plane.projection()
                    .toMetres(corner)
                    .distance(plane.projection().toMetres(next));
            cells[axis] = Math.rint(cells[axis] / corner.distance(next) * metres / cellSize.orElse(metres));
        }
        String remedy = "Choose a larger " + run.options().name(DemandOption.CELL_SIZE) + ", or a smaller area.";
        new CellBudget(cells[0], cells[1], "grid round the barriers", remedy).checkHeap(cells[0] * cells[1]);
    }

    @Override
    public void addOutputs(Zoning zoning, Outcome outcome) {
        outcome.found(barriers.as(Landmarks.Type.BARRIERS));
    }
}
