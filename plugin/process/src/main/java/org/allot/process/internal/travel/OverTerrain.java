package org.allot.process.internal.travel;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.allot.InvalidInputException;
import org.allot.Progress;
import org.allot.Terrain;
import org.allot.Travel;
import org.allot.Zoning;
import org.allot.process.data.Inputs;
import org.allot.process.data.Landmarks;
import org.allot.process.data.Outcome;
import org.allot.process.data.Pixels;
import org.allot.process.internal.crs.Axes;
import org.allot.process.internal.crs.Earth;
import org.allot.process.internal.crs.Footprint;
import org.allot.process.internal.crs.Frame;
import org.allot.process.internal.crs.MeasuringPlane;
import org.allot.process.internal.crs.Placement;
import org.allot.process.internal.demand.LocatedDemand;
import org.allot.process.internal.run.Run;
import org.allot.process.option.Option;
import org.allot.process.option.Options;
import org.allot.process.option.TravelOption;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Travel in minutes over a friction raster, or over land cover with its speeds, heights and roads. */
final class OverTerrain implements Way {
    private final Inputs inputs;
    private final LocatedDemand demand;
    private final Run run;
    private final PlacedRaster raster;
    private final Optional<LineLayer> barriers;
    private final Optional<LineLayer> roads;
    private final CellBudget budget;
    private final Paces paces;
    /** Null if steps are measured on the ellipsoid. */
    private final @Nullable MeasuringPlane ownPlane;

    private long open;

    OverTerrain(Inputs inputs, LocatedDemand demand, Run run) {
        this.inputs = inputs;
        this.demand = demand;
        this.run = run;
        Options options = run.options();
        boolean friction = options.has(TravelOption.FRICTION);
        Option option = friction ? TravelOption.FRICTION : TravelOption.LAND_COVER;
        String remedy =
                "Give its true CRS with " + options.name(TravelOption.TERRAIN_CRS) + ", as a code such as EPSG:4326.";
        CoordinateReferenceSystem crs = Placement.given(options, TravelOption.TERRAIN_CRS, demand.frame());
        crs = crs != null ? crs : Axes.onEarth(pixels(option).crs());
        if (crs == null) {
            throw new InvalidInputException("The " + name(option) + " has no CRS, or none that can be read. " + remedy);
        }
        raster = PlacedRaster.of(name(option), pixels(option), crs, demand.inUse(), run);
        raster.checkOverlaps(
                demand.inUse(), "the demand", "Check that both are of one place, or its CRS. " + remedy, run);
        budget = new CellBudget(raster.pixels().width(), raster.pixels().height(), raster.name(), cutDown());
        budget.checkHeap(0);
        barriers = LineLayer.barriers(inputs, demand, run);
        roads = Optional.of(TravelOption.ROADS)
                .filter(inputs::has)
                .map(layer -> new LineLayer(layer, TravelOption.ROADS_CRS, inputs, demand, run));
        paces = friction
                ? new Friction(raster.name(), run)
                : new LandCover(
                        raster,
                        new SpeedTable(inputs.requiredFeatures(TravelOption.SPEEDS), run),
                        roads.orElse(null),
                        run);
        MeasuringPlane plane = planeOf(raster.footprint());
        ownPlane = plane.name().equals(raster.frame().name()) ? plane : null;
    }

    @Override
    public String name() {
        return "terrain";
    }

    /** Steps are measured where they are, so however large the region, the demand's plane serves only to draw maps. */
    @Override
    public MeasuringPlane plane(LocatedDemand located, List<Coordinate> sites, IntFunction<String> labelOfSite) {
        return new MeasuringPlane(
                planeOf(located.inUse()).projection(),
                ownPlane == null ? "the WGS84 ellipsoid" : ownPlane.name(),
                ownPlane == null ? 0 : ownPlane.scaleError());
    }

    @Override
    public Frame frame(LocatedDemand located) {
        return raster.frame();
    }

    @Override
    public Travel read(List<Coordinate> sites, MeasuringPlane plane, Progress progress) {
        int width = raster.pixels().width();
        int height = raster.pixels().height();
        Terrain.Builder terrain = Terrain.builder(width, height, raster.pixelToMap())
                .transforms(raster.frame().to(demand.frame()), demand.frame().to(raster.frame()))
                .neighbours(Ways.neighbours(run.options()))
                .direction(Ways.direction(run.options()));
        barriers.ifPresent(layer -> terrain.barriers(layer.near(raster.footprint())));
        if (ownPlane == null) {
            double middle = raster.frame().toOwnDegrees(raster.footprint().centre()).x;
            terrain.onEllipsoid(point -> {
                Coordinate degrees = raster.frame().toOwnDegrees(point);
                return new Coordinate(Earth.unwrap(degrees.x, middle), degrees.y);
            });
        } else {
            terrain.projection(ownPlane.projection());
        }
        Heights heights = heights();
        boolean[] onFoot = new boolean[width];
        raster.read(0, 0, width, height, run, (values, row) -> {
            paces.convert(values, onFoot);
            terrain.row(row, values, onFoot);
            if (heights != null) {
                terrain.heights(row, heights.of(row, values));
            }
            open += Arrays.stream(values).filter(pace -> pace > 0).count();
            budget.checkHeap((double) open);
            progress.report((row + 1.0) / height);
        });
        paces.finish(terrain);
        if (heights != null) {
            heights.finish();
        }
        return terrain.build();
    }

    @Override
    public void addOutputs(Zoning zoning, Outcome outcome) {
        barriers.ifPresent(layer -> outcome.found(layer.as(Landmarks.Type.BARRIERS)));
        roads.ifPresent(layer -> outcome.found(layer.as(Landmarks.Type.ROADS)));
    }

    private @Nullable Heights heights() {
        if (!inputs.has(TravelOption.ELEVATION)) {
            return null;
        }
        Pixels model = pixels(TravelOption.ELEVATION);
        CoordinateReferenceSystem crs = Axes.onEarth(model.crs());
        if (crs == null) {
            run.warn("The " + name(TravelOption.ELEVATION) + " has no CRS, so that of the land cover was taken.");
            crs = raster.frame().crs();
        }
        return new Heights(PlacedRaster.of(name(TravelOption.ELEVATION), model, crs, demand.inUse(), run), raster, run);
    }

    private String cutDown() {
        Envelope box = raster.boxOf(demand.inUse());
        box.expandBy(box.maxExtent() / 10);
        if (box.covers(raster.footprint().envelope())) {
            return "Use larger cells, or solve smaller regions.";
        }
        return String.format(
                Locale.ROOT,
                "Cut it to the demand's surroundings, as with gdal_translate -projwin %.4f %.4f %.4f %.4f IN.tif OUT.tif.",
                box.getMinX(),
                box.getMaxY(),
                box.getMaxX(),
                box.getMinY());
    }

    private Pixels pixels(Option option) {
        return Objects.requireNonNull(inputs.raster(option));
    }

    private String name(Option option) {
        return option.declaration().title().toLowerCase(Locale.ROOT) + " ("
                + run.options().name(option) + ")";
    }

    private static MeasuringPlane planeOf(Footprint region) {
        return MeasuringPlane.choose(region.frame(), region.lattice(), region.centre(), List.of());
    }
}
