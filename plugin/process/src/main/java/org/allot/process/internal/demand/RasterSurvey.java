package org.allot.process.internal.demand;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.allot.InvalidInputException;
import org.allot.process.data.Pixels;
import org.allot.process.internal.crs.Axes;
import org.allot.process.internal.crs.Footprint;
import org.allot.process.internal.crs.Frame;
import org.allot.process.internal.run.Run;
import org.allot.process.option.DemandOption;
import org.allot.process.option.Option;
import org.allot.process.option.Options;
import org.allot.process.text.Words;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Checks a raster's CRS, grid and band. */
final class RasterSurvey implements Survey {
    private final Pixels pixels;
    private final int band;
    private final CoordinateReferenceSystem crs;
    private final AffineTransformation pixelToMap;
    private final Footprint footprint;

    RasterSurvey(Pixels pixels, Run run) {
        Options options = run.options();
        for (Option option : new Option[] {DemandOption.DEMAND_FIELD, DemandOption.CELL_SIZE}) {
            if (options.has(option)) {
                throw new InvalidInputException(options.name(option)
                        + " is for demand as polygons or points, but the demand is a raster. Leave it out.");
            }
        }
        this.pixels = pixels;
        band = band(pixels, run);
        CoordinateReferenceSystem declared = DemandCrs.declared(pixels.crs(), options);
        if (declared == null) {
            throw DemandCrs.missing(options);
        }
        crs = declared;
        pixelToMap = new AffineTransformation(pixels.pixelToMap());
        if (Axes.isNorthFirst(crs)) {
            pixelToMap.compose(Axes.swapping());
        }
        double determinant = pixelToMap.getDeterminant();
        if (determinant == 0 || !Double.isFinite(determinant)) {
            throw new InvalidInputException("The demand raster's pixels have no size. Georeference it first.");
        }
        footprint = new Footprint(Frame.of(crs), pixelToMap, pixels.width(), pixels.height());
        DemandCrs.check(footprint, run);
    }

    @Override
    public Footprint footprint() {
        return footprint;
    }

    @Override
    public CoordinateReferenceSystem declaredCrs() {
        return crs;
    }

    @Override
    public Window window(@Nullable Envelope box) {
        return Window.over(pixels, band, pixelToMap, footprint, box);
    }

    @Override
    public OptionalDouble cellSize(@Nullable Envelope box) {
        return OptionalDouble.empty();
    }

    private static int band(Pixels pixels, Run run) {
        OptionalInt band = run.options().count(DemandOption.BAND);
        if (band.orElse(1) > pixels.bands()) {
            throw run.options()
                    .refuse(DemandOption.BAND, "at most " + pixels.bands() + ", the number of the demand's bands");
        }
        if (band.isEmpty() && pixels.bands() > 1) {
            run.warn("The demand raster has " + Words.count(pixels.bands(), "band") + ", and the first was used. Choose"
                    + " one with " + run.options().name(DemandOption.BAND) + ".");
        }
        return band.orElse(1) - 1;
    }
}
