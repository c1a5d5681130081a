package org.allot.process.internal.demand;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.allot.InvalidInputException;
import org.allot.process.internal.crs.Footprint;
import org.allot.process.internal.crs.Frame;
import org.allot.process.internal.crs.MeasuringPlane;
import org.allot.process.internal.run.Run;
import org.allot.process.option.SiteOption;
import org.allot.process.text.Words;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** The ground on which demand counts, and how true a plane must be over it. */
final class Ground {
    private static final double WARN_ABOVE = 0.01;
    private static final double REFUSE_ABOVE = 0.1;

    /** An area whose middle on the ground is this far from its middle on the map has been torn apart by the map. */
    private static final double TORN_METRES = 1e7;

    private final Footprint window;
    private final Frame frame;
    private final List<Coordinate> outline;
    private final Coordinate middle;

    /** A study area's hull, and not its box: near the edge of a world map, the box's corners are very far apart. */
    Ground(Footprint window, @Nullable Geometry area) {
        this.window = window;
        frame = window.frame();
        Geometry hull = area == null
                ? null
                : OverlayNGRobust.overlay(area.convexHull(), window.polygon(), OverlayNG.INTERSECTION);
        if (hull == null || hull.isEmpty()) {
            outline = window.lattice();
            middle = window.centre();
        } else {
            outline = Arrays.asList(hull.getCoordinates());
            middle = MeasuringPlane.middle(frame, outline);
        }
    }

    /** Warns if the plane is not quite true, and refuses if it would mislead. */
    MeasuringPlane plane(List<Coordinate> sites, IntFunction<String> labelOfSite, String cutDown, Run run) {
        if (frame.circumference() == 0 && window.metresFromCentre(middle) > TORN_METRES) {
            throw new InvalidInputException("The study area lies on both edges of the world map in " + frame.name()
                    + ", whose pixels cannot be joined there. Use a raster in degrees, or solve each side alone.");
        }
        MeasuringPlane plane = MeasuringPlane.choose(frame, outline, middle, sites);
        String error = "Distances in one plane are off by "
                + (plane.scaleError() < 1 ? "up to " + Words.percent(plane.scaleError()) : "more than 100 %")
                + " over so large an extent";
        if (plane.scaleError() > REFUSE_ABOVE) {
            throw new InvalidInputException(error + ", and the limit is " + Words.percent(REFUSE_ABOVE) + ". "
                    + remedy(sites, labelOfSite, cutDown, run));
        }
        if (plane.scaleError() > WARN_ABOVE) {
            run.warn(error + ". They are too long at its rim; solve smaller regions if that matters.");
        }
        return plane;
    }

    private String remedy(List<Coordinate> sites, IntFunction<String> labelOfSite, String cutDown, Run run) {
        if (MeasuringPlane.choose(frame, outline, middle, List.of()).scaleError() <= REFUSE_ABOVE) {
            int farthest = IntStream.range(0, sites.size())
                    .boxed()
                    .max(Comparator.comparing(site -> window.metresFromCentre(sites.get(site))))
                    .orElseThrow();
            return "The farthest site, " + labelOfSite.apply(farthest) + ", lies "
                    + Words.distance(window.metresFromCentre(sites.get(farthest)))
                    + " from the demand. Mend its coordinates, or leave it out, as "
                    + run.options().name(SiteOption.SKIP_INVALID) + " does.";
        }
        return cutDown + " to a region less than about 7,000 km from corner to corner.";
    }
}
