package org.allot.process.internal.wps;

import java.awt.geom.AffineTransform;
import java.util.Optional;
import org.geotools.coverage.grid.GridCoverage2D;

/** Warping and scaling pick or blend pixels, so counts no longer add up. A coverage remembers what it was made from. */
final class Resampling {
    private static final double SAME_AREA = 1e-6;

    private Resampling() {}

    /** Cropping, or declaring another CRS, leaves the pixels' size as it was. */
    static Optional<String> warning(String input, GridCoverage2D coverage) {
        if (!hasSourceWithOtherPixels(coverage, pixelArea(coverage))) {
            return Optional.empty();
        }
        return Optional.of("The raster " + input + " was reprojected or scaled on its way here, which loses or repeats"
                + " counts. Check the total demand. Request the layer in its native CRS and size, and do not publish it"
                + " with the setting Reproject native to declared.");
    }

    private static boolean hasSourceWithOtherPixels(GridCoverage2D coverage, double area) {
        return coverage.getSources().stream()
                .anyMatch(made -> made instanceof GridCoverage2D source
                        && (Math.abs(pixelArea(source) - area) > SAME_AREA * area
                                || hasSourceWithOtherPixels(source, area)));
    }

    private static double pixelArea(GridCoverage2D coverage) {
        return coverage.getGridGeometry().getGridToCRS2D() instanceof AffineTransform grid
                ? Math.abs(grid.getDeterminant())
                : Double.NaN;
    }
}
