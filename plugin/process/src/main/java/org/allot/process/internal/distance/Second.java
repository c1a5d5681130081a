package org.allot.process.internal.distance;

import java.util.List;
import java.util.function.UnaryOperator;
import org.allot.DemandGrid;
import org.allot.InvalidInputException;
import org.allot.Progress;
import org.allot.Site;
import org.allot.process.internal.crs.MeasuringPlane;
import org.allot.process.internal.demand.DemandSource;
import org.allot.process.internal.demand.LocatedDemand;
import org.allot.process.internal.run.Run;
import org.allot.process.option.DemandOption;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** The second of two rasters, as seen from the first one's CRS. */
final class Second {
    private final Run run;
    private final LocatedDemand demand;
    private final UnaryOperator<Coordinate> toFirst;

    Second(DemandSource source, @Nullable SimpleFeatureCollection area, LocatedDemand first, Run run) {
        this.run = run;
        demand = run.naming(() -> LocatedDemand.locate(source, area, run));
        toFirst = demand.frame().to(first.frame());
        if (!lattice().stream().allMatch(Coordinate::isValid)) {
            throw new InvalidInputException(
                    "The second raster reaches beyond where the first one's CRS holds. Cut it with "
                            + run.options().name(DemandOption.AREA) + ", or check both CRSs.");
        }
        String doubt = demand.frame().datumDoubt(first.frame());
        if (doubt != null) {
            run.warn(doubt + " To avoid this, give both rasters in one CRS.");
        }
    }

    /** Points all over the part in use, in the first raster's coordinates. */
    List<Coordinate> lattice() {
        return demand.inUse().lattice().stream().map(toFirst).toList();
    }

    /** Equal CRSs do, unless their longitudes are counted differently. */
    boolean sharesCoordinates() {
        return lattice().equals(demand.inUse().lattice());
    }

    /** On the first raster's plane if their coordinates are the same, and else on its own. */
    DemandGrid read(MeasuringPlane ofFirst, Progress progress) {
        return run.naming(
                () -> demand.read(sharesCoordinates() ? ofFirst : demand.plane(List.of(), String::valueOf), progress));
    }

    /** Takes weighted points to the first raster's coordinates. */
    List<Site> moved(List<Site> points) {
        return points.stream()
                .map(point -> {
                    Coordinate there = toFirst.apply(new Coordinate(point.x(), point.y()));
                    return Site.at(there.x, there.y).withCapacity(point.capacity());
                })
                .toList();
    }
}
