package org.allot.process.internal.travel;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.allot.Progress;
import org.allot.Travel;
import org.allot.Zoning;
import org.allot.process.data.Outcome;
import org.allot.process.internal.crs.Frame;
import org.allot.process.internal.crs.MeasuringPlane;
import org.allot.process.internal.demand.LocatedDemand;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** One way to travel, from its inputs to its outputs. Making it is quick, and refuses what it can at once. */
public interface Way {
    /** The summary's {@code travel}: straight, terrain, barriers or streets. */
    String name();

    /** Where lengths are measured. */
    default MeasuringPlane plane(LocatedDemand demand, List<Coordinate> sites, IntFunction<String> labelOfSite) {
        return demand.plane(sites, labelOfSite);
    }

    /**
     * Reads what is slow to read. Null means straight lines.
     *
     * @param sites in the demand's CRS; with the candidates, if there are any
     */
    @Nullable
    Travel read(List<Coordinate> sites, MeasuringPlane plane, Progress progress);

    /** The CRS of the travel raster. */
    default Frame frame(LocatedDemand demand) {
        return demand.frame();
    }

    /** What the summary says of this way, beside its name. */
    default Map<String, Object> figures() {
        return Map.of();
    }

    /** Adds the outputs that only this way has. */
    default void addOutputs(Zoning zoning, Outcome outcome) {}
}
