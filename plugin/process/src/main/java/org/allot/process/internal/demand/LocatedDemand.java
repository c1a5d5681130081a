package org.allot.process.internal.demand;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.allot.process.internal.layer.Polygons;
import org.allot.process.internal.parcels.CellSizes;
import org.allot.process.internal.parcels.DemandLayer;
import org.allot.process.internal.pixels.GridPixels;
import org.allot.process.internal.pixels.GridReader;
import org.allot.process.internal.pixels.Window;
import org.allot.process.internal.run.Run;
import org.allot.process.option.DemandOption;
import org.allot.process.option.Options;
import org.allot.process.text.Words;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * The demand of one run, in three steps: {@link #locate} it, choose the {@link #plane} once the sites are known, and
 * only then {@link #read} its pixels, so that most mistakes are refused at once.
 */
public final class LocatedDemand {
    private final Survey survey;
    private final Footprint whole;
    private final @Nullable MultiPolygon area;
    private final Window window;
    private final @Nullable DemandLayer layer;
    private final @Nullable CellSizes sizes;
    private final Footprint inUse;
    private final DataOutline data;
    private final GridReader reader;
    private final Run run;
    private @Nullable MultiPolygon outline;
    private OptionalDouble outside = OptionalDouble.of(0);

    private LocatedDemand(Survey survey, @Nullable MultiPolygon area, Run run) {
        this.survey = survey;
        this.area = area;
        this.run = run;
        outline = area;
        whole = survey.footprint();
        Survey.Plan plan = survey.plan(area);
        window = plan.window();
        layer = plan.layer();
        sizes = plan.sizes();
        inUse = window.footprint(whole.frame());

        String remedy = layer != null
                ? "Choose a larger " + run.options().name(DemandOption.CELL_SIZE) + "."
                : cutDown() + ", or sum the raster to larger pixels.";
        reader = new GridReader(
                window, inUse.frame(), area == null && !DataOutline.isWanted(run.options()) ? 1 : 2, remedy, run);
        data = new DataOutline(window, layer, run);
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
        return survey.declaredCrs();
    }

    public Footprint whole() {
        return whole;
    }

    /** The pixels that are read: all, or those in the study area's bounding box. */
    public Footprint inUse() {
        return inUse;
    }

    /** From the pixels that are read to the demand's CRS. */
    public AffineTransformation pixelToMap() {
        return window.pixelToMap();
    }

    /** In metres, if the demand is a layer. */
    public OptionalDouble cellSize() {
        return sizes == null ? OptionalDouble.empty() : OptionalDouble.of(sizes.metres());
    }

    /** The plane for the demand and these sites. Warns if it is not quite true, and refuses if it would mislead. */
    public MeasuringPlane plane(List<Coordinate> sites, IntFunction<String> labelOfSite) {
        if (sizes != null) {
            sizes.warnIfCoarseFor(sites.size());
        }
        return new Ground(inUse, area)
                .plane(sites, labelOfSite, (sizes == null ? "" : sizes.straysNote()) + cutDown(), run);
    }

    /** The counts, scaled and cut to the study area. */
    public DemandGrid read(MeasuringPlane plane, Progress progress) {
        DemandGrid all = reader.read(plane.projection(), data, layer == null, progress);
        if (DataOutline.isWanted(run.options()) && all.total() > 0) {
            Geometry valid = data.polygons();
            outline = Polygons.polygons(
                    area == null ? valid : OverlayNGRobust.overlay(valid, area, OverlayNG.INTERSECTION));
        }
        DemandGrid grid = outline != null && all.total() > 0 ? all.within(outline) : all;
        if (!(grid.total() > 0)) {
            throw new InvalidInputException("There is no demand"
                    + (area == null
                            ? ""
                            : " inside the study area (" + run.options().name(DemandOption.AREA) + ")")
                    + ": every value is 0, negative or NoData. Check that this is the right "
                    + (layer != null ? "attribute." : "raster and band."));
        }
        if (area != null) {
            boolean allRead = layer == null && window.isWhole();
            outside = Losses.outside(
                    all, grid, allRead ? OptionalDouble.of(all.total()) : survey.total(), layer == null, run);
        }
        return grid;
    }

    /** What the zones are cut to, in the demand's CRS. The demand's own outline is known only once it is read. */
    public Optional<MultiPolygon> area() {
        return Optional.ofNullable(outline);
    }

    /** If the demand is a layer: its rows, but for the points outside the study area. */
    public Optional<DemandLayer> layer() {
        return Optional.ofNullable(layer);
    }

    /** For the summary, once the demand is read: what was left out, scaled, or null where that is not known. */
    public Map<String, @Nullable Object> leftOut() {
        Map<String, @Nullable Object> figures = new LinkedHashMap<>();
        double skipped = layer == null ? 0 : DemandOption.scale(run.options()) * layer.skipped();
        figures.put("skipped_demand", skipped > 0 && run.options().isOn(DemandOption.DENSITY) ? null : skipped);
        figures.put("outside_area", outside.isPresent() ? outside.getAsDouble() : null);
        return figures;
    }

    /** Advice for zones that fill the raster's extent, if much of that is NoData. Known once the demand is read. */
    public Optional<String> noDataHint() {
        return outline == null ? data.hint() : Optional.empty();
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
}
