package org.allot.process.internal.demand;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.allot.InvalidInputException;
import org.allot.process.internal.layer.Polygons;
import org.allot.process.internal.parcels.DemandLayer;
import org.allot.process.internal.parcels.Parcel;
import org.allot.process.internal.pixels.CountRows;
import org.allot.process.internal.pixels.ValidPixels;
import org.allot.process.internal.pixels.Window;
import org.allot.process.internal.run.Run;
import org.allot.process.option.DemandOption;
import org.allot.process.option.Options;
import org.allot.process.text.Words;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Where the demand has data: as a study area if the user asks for that, and else as a hint that they could. */
final class DataOutline implements CountRows.Listener {
    /** An outline has up to four corners for each run of valid pixels, and every zone is cut to it. */
    private static final int MOST_RUNS = 500_000;

    private static final double MUCH_NO_DATA = 0.4;

    private final Window window;
    private final @Nullable DemandLayer layer;
    private final @Nullable ValidPixels valid;
    private final Run run;
    private final int[] margins;

    DataOutline(Window window, @Nullable DemandLayer layer, Run run) {
        this.window = window;
        this.layer = layer;
        this.run = run;
        margins = new int[window.height()];
        boolean wanted = isWanted(run.options());
        valid = wanted && layer == null ? new ValidPixels(window.height()) : null;
        if (wanted && layer != null && layer.parcels().stream().anyMatch(Parcel::isPoint)) {
            throw new InvalidInputException(Losses.wholePixels(run.options()) + " needs a raster, polygons or a grid,"
                    + " but the demand has points, which cover no area. Give the study area as polygons.");
        }
    }

    static boolean isWanted(Options options) {
        return options.isOn(DemandOption.AREA_FROM_DEMAND) || DemandOption.namesTheDemand(DemandOption.AREA, options);
    }

    /** NoData between valid pixels may be just land where nobody lives, so only that at a row's ends is counted. */
    @Override
    public void row(int row, double[] counts) {
        if (valid != null) {
            valid.add(row, counts);
        }
        int from = 0;
        int to = counts.length;
        while (from < to && Double.isNaN(counts[from])) {
            from++;
        }
        while (from < to && Double.isNaN(counts[to - 1])) {
            to--;
        }
        margins[row] = counts.length - (to - from);
    }

    /** In the demand's CRS, once all rows are read. */
    Geometry polygons() {
        if (valid == null) {
            return Polygons.polygons(OverlayNGRobust.union(Objects.requireNonNull(layer).parcels().stream()
                    .map(Parcel::shape)
                    .toList()));
        }
        if (valid.runs() > MOST_RUNS) {
            throw new InvalidInputException("The raster's valid pixels are too scattered for "
                    + Losses.wholePixels(run.options()) + ": they lie in " + Words.number(valid.runs())
                    + " stretches, and the limit is " + Words.number(MOST_RUNS) + ". Its NoData seems to mark where"
                    + " nobody lives. Give the study area as polygons.");
        }
        return window.pixelToMap().transform(valid.outline());
    }

    Optional<String> hint() {
        double share = Arrays.stream(margins).asLongStream().sum() / ((double) window.width() * window.height());
        return share <= MUCH_NO_DATA
                ? Optional.empty()
                : Optional.of(
                        "The zones run far over NoData, which makes up " + Words.percent(share) + " of the raster or"
                                + " more. To keep them out of the sea or within a border, give "
                                + Losses.wholePixels(run.options()) + ", or the study area as polygons.");
    }
}
