package org.allot.process.internal.demand;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.allot.DemandGrid;
import org.allot.InvalidInputException;
import org.allot.Progress;
import org.allot.process.data.Inputs;
import org.allot.process.data.Pixels;
import org.allot.process.internal.crs.CrsCodes;
import org.allot.process.internal.crs.Footprint;
import org.allot.process.internal.crs.Frame;
import org.allot.process.internal.crs.MeasuringPlane;
import org.allot.process.internal.run.Run;
import org.allot.process.option.DemandOption;
import org.allot.process.option.Options;
import org.allot.process.text.Words;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.MultiPolygon;

/**
 * The demand of one run, in three steps: {@link #locate} it, choose the {@link #plane} once the sites are known, and
 * only then {@link #read} its pixels, so that most mistakes are refused at once.
 */
public final class LocatedDemand {
    private final Footprint whole;
    private final CoordinateReferenceSystem declaredCrs;
    private final @Nullable MultiPolygon area;
    private final Window window;
    private final Footprint inUse;
    private final OptionalDouble cellSize;
    private final GridReader reader;
    private final Run run;

    private LocatedDemand(Survey survey, @Nullable MultiPolygon area, Run run) {
        this.area = area;
        this.run = run;
        Envelope box = area == null ? null : area.getEnvelopeInternal();
        whole = survey.footprint();
        declaredCrs = survey.declaredCrs();
        window = survey.window(box);
        cellSize = survey.cellSize(box);
        inUse = window.footprint(whole.frame());
        String remedy = cellSize.isPresent()
                ? "Choose a larger " + run.options().name(DemandOption.CELL_SIZE) + "."
                : cutDown() + ", or sum the raster to larger pixels.";
        reader = new GridReader(window, inUse.frame(), area == null ? 1 : 2, remedy, run);
        warnOfSeam();
    }

    /** Refuses bad options about the demand, without any data. */
    public static void check(Options options) {

        CrsCodes.given(options, DemandOption.DEMAND_CRS);
    }

    /** The demand and the study area of a run. */
    public static LocatedDemand locate(Inputs inputs, Run run) {
        return locate(DemandSource.of(inputs), inputs.features(DemandOption.AREA), run);
    }

    public static LocatedDemand locate(DemandSource source, @Nullable SimpleFeatureCollection area, Run run) {
        Survey survey = source.survey(run);
        return new LocatedDemand(survey, area == null ? null : AreaLayer.read(area, survey.footprint(), run), run);
    }

    /** The demand's CRS, easting first and continuous over the part in use. */
    public Frame frame() {
        return inUse.frame();
    }

    /** The demand's CRS with the axis order that the caller used. */
    public CoordinateReferenceSystem declaredCrs() {
        return declaredCrs;
    }

    public Footprint whole() {
        return whole;
    }

    /** The pixels that are read: all, or those in the study area's bounding box. */
    public Footprint inUse() {
        return inUse;
    }

    /** In metres, if the demand is a layer. */
    public OptionalDouble cellSize() {
        return cellSize;
    }

    /** The plane for the demand and these sites. Warns if it is not quite true, and refuses if it would mislead. */
    public MeasuringPlane plane(List<Coordinate> sites, IntFunction<String> labelOfSite) {
        return new Ground(inUse, area).plane(sites, labelOfSite, cutDown(), run);
    }

    /** The counts, scaled and cut to the study area. */
    public DemandGrid read(MeasuringPlane plane, Progress progress) {
        DemandGrid grid = reader.read(plane.projection(), scale(run.options()), progress);
        if (area != null && grid.total() > 0) {
            grid = grid.within(area);
        }
        if (!(grid.total() > 0)) {
            throw new InvalidInputException("There is no demand"
                    + (area == null
                            ? ""
                            : " inside the study area (" + run.options().name(DemandOption.AREA) + ")")
                    + ": every value is 0, negative or NoData. Check that this is the right "
                    + (cellSize.isPresent() ? "attribute." : "raster and band."));
        }
        return grid;
    }

    /** Counts on the window's grid, such as the unserved demand, as a raster on the input's grid. */
    public Pixels onInputGrid(Supplier<DemandGrid> counts) {
        return new GridPixels(window, frame().crs(), counts);
    }

    private void warnOfSeam() {
        double pixel = whole.envelope().getWidth() / window.pixels().width();
        double gap = Math.abs(window.period() - whole.frame().circumference() / pixel);
        if (window.wraps() && gap > 0.01) {
            run.warn("The raster's pixels do not meet at the 180th meridian, so those beyond it were moved by "
                    + Words.percent(gap) + " of a pixel.");
        }
    }

    private String cutDown() {
        return area == null
                ? "Cut the demand with " + run.options().name(DemandOption.AREA)
                : "Cut the study area (" + run.options().name(DemandOption.AREA) + "), far islands included, down";
    }

    private static double scale(Options options) {
        return options.number(DemandOption.DEMAND_SCALE).orElseThrow();
    }
}
