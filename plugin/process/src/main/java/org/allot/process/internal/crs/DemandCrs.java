package org.allot.process.internal.crs;

import org.allot.InvalidInputException;
import org.allot.process.internal.run.Run;
import org.allot.process.option.DemandOption;
import org.allot.process.option.Options;
import org.allot.process.text.Words;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The rules about the demand's CRS that hold for rasters and layers alike. */
public final class DemandCrs {
    /** Nobody draws service zones on less than so many metres, but a country has fewer degrees. */
    private static final double SMALLEST_LIKELY = 100;

    private DemandCrs() {}

    /** The option's CRS, else the data's; null if neither says. */
    public static @Nullable CoordinateReferenceSystem declared(
            @Nullable CoordinateReferenceSystem own, Options options) {
        CoordinateReferenceSystem given = CrsCodes.given(options, DemandOption.DEMAND_CRS);
        return given != null ? given : Axes.onEarth(own);
    }

    public static InvalidInputException missing(Options options) {
        return new InvalidInputException(
                "The demand has no CRS, or none that can be read, so its distances are unknown. Give it with "
                        + options.name(DemandOption.DEMAND_CRS) + ", as a code such as EPSG:25832.");
    }

    /** Rasters in degrees often overhang the poles by part of a pixel, and some run from 0 to 360. */
    public static boolean fitsDegrees(Envelope box) {
        return new Envelope(-365, 365, -95, 95).contains(box);
    }

    /** Refuses coordinates that the CRS cannot have. */
    public static void check(Footprint footprint, Run run) {
        Envelope box = footprint.envelope();
        String found = "The demand is labelled " + footprint.frame().name() + ", but it runs from "
                + Words.position(new Coordinate(box.getMinX(), box.getMinY())) + " to "
                + Words.position(new Coordinate(box.getMaxX(), box.getMaxY()));
        String remedy = " Give its true CRS with " + run.options().name(DemandOption.DEMAND_CRS) + ".";
        if (footprint.frame().isGeographic() && !fitsDegrees(box)) {
            throw new InvalidInputException(
                    fitsDegrees(new Envelope(box.getMinY(), box.getMaxY(), box.getMinX(), box.getMaxX()))
                            ? found + ", so its axes seem swapped. Write it with the longitude as x."
                            : found + ", which looks like metres and not degrees." + remedy);
        }
        if (!footprint.frame().toOwnDegrees(footprint.centre()).isValid()) {
            throw new InvalidInputException(found + ", which is nowhere on the Earth in that CRS." + remedy);
        }
        if (!footprint.frame().isGeographic() && fitsDegrees(box) && box.getDiameter() < SMALLEST_LIKELY) {
            run.warn(found + ", which looks like degrees and not metres. If so, all distances are wrong." + remedy);
        }
    }
}
