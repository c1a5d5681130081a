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
        return cellSize.isPresent() ? detours.withCellSize(cellSize.getAsDouble()) : detours;
    }

    @Override
    public void addOutputs(Zoning zoning, Outcome outcome) {
        outcome.found(barriers.as(Landmarks.Type.BARRIERS));
    }
}
