package org.allot.process.internal.demand;

import java.util.List;
import java.util.OptionalDouble;
import org.allot.InvalidInputException;
import org.allot.process.data.Pixels;
import org.allot.process.internal.crs.Axes;
import org.allot.process.internal.crs.DemandCrs;
import org.allot.process.internal.crs.Footprint;
import org.allot.process.internal.crs.Frame;
import org.allot.process.internal.pixels.CountRows;
import org.allot.process.internal.pixels.Window;
import org.allot.process.internal.run.Limits;
import org.allot.process.internal.run.Run;
import org.allot.process.option.DemandOption;
import org.allot.process.option.Option;
import org.allot.process.option.Options;
import org.allot.process.option.StreetOption;
import org.allot.process.option.TravelOption;
import org.allot.process.text.Words;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Checks a raster's CRS, grid and bands. */
final class RasterSurvey implements Survey {
    /** A larger raster is read only in the study area's bounding box, even for its total. */
    private static final long MOST_PIXELS_SUMMED = 25_000_000;

    private final Run run;
    private final Pixels pixels;
    private final List<Integer> bands;
    private final CoordinateReferenceSystem crs;
    private final AffineTransformation pixelToMap;
    private final Footprint footprint;

    RasterSurvey(Pixels pixels, Run run) {
        Options options = run.options();
        for (Option option : List.of(DemandOption.DEMAND_FIELD, DemandOption.CELL_SIZE)) {
            if (options.has(option) && !(option == DemandOption.CELL_SIZE && cellsAreForTravel(options))) {
                throw new InvalidInputException(options.name(option)
                        + " is for demand as polygons or points, but the demand is a raster. Leave it out.");
            }
        }
        if (!options.choice(DemandOption.GRID).equals("auto")) {
            options.refuseAny(List.of(DemandOption.GRID), "demand as points, but the demand is a raster");
        }
        this.pixels = pixels.onThreads(Limits.threads(options));
        this.run = run;
        bands = bands(pixels, run);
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
    public Plan plan(@Nullable MultiPolygon area) {
        if (area != null) {
            Losses.warnIfOffRaster(area, footprint, run);
        }
        return new Plan(window(area == null ? null : area.getEnvelopeInternal()), null, null);
    }

    @Override
    public OptionalDouble total() {
        if ((long) pixels.width() * pixels.height() > MOST_PIXELS_SUMMED) {
            return OptionalDouble.empty();
        }
        double total = new CountRows(window(null), footprint.frame(), run).total();
        return Double.isFinite(total) ? OptionalDouble.of(total) : OptionalDouble.empty();
    }

    private static boolean cellsAreForTravel(Options options) {
        return options.has(StreetOption.STREETS) || options.has(TravelOption.BARRIERS);
    }

    private Window window(@Nullable Envelope box) {
        return Window.over(pixels, bands, pixelToMap, footprint, box);
    }

    private static List<Integer> bands(Pixels pixels, Run run) {
        List<Integer> bands = run.options().counts(DemandOption.BAND);
        if (bands.stream().anyMatch(band -> band > pixels.bands())) {
            throw run.options()
                    .refuse(DemandOption.BAND, "at most " + pixels.bands() + ", the number of the demand's bands");
        }
        if (bands.isEmpty() && pixels.bands() > 1) {
            run.warn("The demand raster has " + Words.count(pixels.bands(), "band") + ", and the first was used. Choose"
                    + " one with " + run.options().name(DemandOption.BAND) + ", or several to add up.");
        }
        return bands.isEmpty()
                ? List.of(0)
                : bands.stream().map(band -> band - 1).toList();
    }
}
