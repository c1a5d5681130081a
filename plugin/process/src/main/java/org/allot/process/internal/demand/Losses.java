package org.allot.process.internal.demand;

import java.util.OptionalDouble;
import org.allot.DemandGrid;
import org.allot.process.internal.crs.Footprint;
import org.allot.process.internal.run.Run;
import org.allot.process.option.DemandOption;
import org.allot.process.option.Options;
import org.allot.process.text.Words;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Counts the demand that a study area leaves out, and warns where that looks like an accident. */
final class Losses {
    private static final double ROUNDING = 1e-9;
    private static final double NEGLIGIBLE = 0.001;

    /** An area that holds all but this share was probably meant to hold all. */
    private static final double NEARLY_ALL = 0.05;

    private static final double OFF_RASTER = 0.02;

    private Losses() {}

    /**
     * The demand outside the study area, if the total is known.
     *
     * @param whole the pixels in the area's bounding box
     * @param raster whether these are the input's own pixels, which the outline may cut through
     */
    static OptionalDouble outside(DemandGrid whole, DemandGrid inside, OptionalDouble total, boolean raster, Run run) {
        double all = total.orElse(whole.total());
        double lost = all - inside.total() > ROUNDING * all ? all - inside.total() : 0;
        if (lost > NEGLIGIBLE * all) {
            double onOutline = raster ? onOutline(whole, inside) : 0;
            if (2 * onOutline >= lost || (total.isPresent() && lost <= NEARLY_ALL * all)) {
                Options options = run.options();
                run.warn("The study area (" + options.name(DemandOption.AREA) + ") leaves out a demand of "
                        + Words.share(lost, all) + (total.isPresent() ? "." : " in its bounding box.")
                        + (2 * onOutline < lost
                                ? ""
                                : " A pixel on its outline counts only by its part inside. If the outline is a coast,"
                                        + " " + wholePixels(options) + " keeps everyone."));
            }
        }
        return total.isPresent() ? OptionalDouble.of(lost) : total;
    }

    static void warnIfOffRaster(MultiPolygon area, Footprint raster, Run run) {
        if (raster.goesRound() || raster.polygon().covers(area.getEnvelope())) {
            return;
        }
        double off = 1
                - OverlayNGRobust.overlay(area, raster.polygon(), OverlayNG.INTERSECTION)
                                .getArea()
                        / area.getArea();
        if (off > OFF_RASTER) {
            run.warn("The demand raster does not cover the study area ("
                    + run.options().name(DemandOption.AREA)
                    + "): " + Words.percent(off) + " of the area or more lies beyond it, and has no demand and no"
                    + " zones. If people live there, use a larger raster.");
        }
    }

    /** The option that cuts to the valid pixels, as the caller would write it. */
    static String wholePixels(Options options) {
        return options.isCommandLine()
                ? options.example(DemandOption.AREA, "demand")
                : options.example(DemandOption.AREA_FROM_DEMAND, "true");
    }

    private static double onOutline(DemandGrid whole, DemandGrid inside) {
        double lost = 0;
        for (int row = 0; row < whole.height(); row++) {
            double[] counts = whole.row(row);
            double[] kept = inside.row(row);
            for (int column = 0; column < counts.length; column++) {
                lost += kept[column] > ROUNDING * counts[column] ? counts[column] - kept[column] : 0;
            }
        }
        return lost;
    }
}
