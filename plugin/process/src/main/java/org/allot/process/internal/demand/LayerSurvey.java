package org.allot.process.internal.demand;

import java.util.List;
import java.util.OptionalDouble;
import org.allot.InvalidInputException;
import org.allot.process.data.Pixels;
import org.allot.process.internal.census.Lattice;
import org.allot.process.internal.crs.DemandCrs;
import org.allot.process.internal.crs.Footprint;
import org.allot.process.internal.crs.Frame;
import org.allot.process.internal.parcels.CellSizes;
import org.allot.process.internal.parcels.DemandLayer;
import org.allot.process.internal.parcels.Parcel;
import org.allot.process.internal.parcels.ParcelPixels;
import org.allot.process.internal.pixels.Window;
import org.allot.process.internal.run.Limits;
import org.allot.process.internal.run.Run;
import org.allot.process.option.DemandOption;
import org.allot.process.option.Options;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Lays a grid over a layer of polygons or points, in the layer's own CRS. */
final class LayerSurvey implements Survey {
    /** The edge of a census cell must not pull in a further row by rounding. */
    private static final double SNAP = 1e-7;

    private final Run run;
    private final Options options;
    private final DemandLayer layer;
    private final Envelope extent;
    private final Footprint footprint;

    LayerSurvey(SimpleFeatureCollection features, Run run) {
        this.run = run;
        options = run.options();
        if (options.has(DemandOption.BAND)) {
            throw new InvalidInputException(
                    options.name(DemandOption.BAND) + " is for a raster, but the demand is a layer. Leave it out.");
        }
        layer = DemandLayer.read(features, run);
        Frame frame = Frame.of(layer.crs());
        extent = Parcel.extent(layer.parcels());
        Envelope roomy = new Envelope(extent);
        roomy.expandBy(CellSizes.SMALLEST_METRES / frame.metresPerUnit());
        footprint = Footprint.of(frame, roomy);
        DemandCrs.check(footprint, run);
    }

    @Override
    public Footprint footprint() {
        return footprint;
    }

    @Override
    public CoordinateReferenceSystem declaredCrs() {
        return layer.crs();
    }

    /** Cells are those of a census grid, or start at multiples of their size so that its squares can fit them. */
    @Override
    public Plan plan(@Nullable MultiPolygon area) {
        Envelope box = area == null ? extent : area.getEnvelopeInternal();
        Envelope used = box.intersects(extent) ? extent.intersection(box) : extent;
        List<Parcel> parcels = area == null ? layer.parcels() : selected(area);
        CellSizes sizes = new CellSizes(parcels, used, footprint.frame(), run);
        Lattice cells = sizes.cells(layer.lattice());
        double snap = layer.lattice() == null ? 0 : SNAP;
        double west = Math.floor((used.getMinX() - cells.x()) / cells.dx() + snap);
        double north = Math.ceil((used.getMaxY() - cells.y()) / cells.dy() - snap);
        double width = Math.max(1, Math.ceil((used.getMaxX() - cells.x()) / cells.dx() - snap) - west);
        double height = Math.max(1, north - Math.floor((used.getMinY() - cells.y()) / cells.dy() + snap));
        Limits.checkPixels(
                width, height, sizes.straysNote() + "Choose a larger " + options.name(DemandOption.CELL_SIZE) + ".");
        AffineTransformation pixelToMap = new AffineTransformation(
                cells.dx(), 0, cells.x() + west * cells.dx(), 0, -cells.dy(), cells.y() + north * cells.dy());
        Pixels pixels = new ParcelPixels(
                parcels,
                area,
                footprint.frame(),
                pixelToMap,
                (int) width,
                (int) height,
                options.isOn(DemandOption.DENSITY));
        Window window = Window.over(pixels, List.of(0), pixelToMap, footprint, null);
        return new Plan(
                window, new DemandLayer(layer.layer(), layer.crs(), parcels, layer.lattice(), layer.skipped()), sizes);
    }

    @Override
    public OptionalDouble total() {
        return options.isOn(DemandOption.DENSITY)
                ? OptionalDouble.empty()
                : OptionalDouble.of(DemandOption.scale(options)
                        * layer.parcels().stream().mapToDouble(Parcel::amount).sum());
    }

    /** A study area cuts polygons, but a point is in it or not. */
    private List<Parcel> selected(MultiPolygon area) {
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(area);
        return layer.parcels().stream()
                .filter(parcel ->
                        !parcel.isPoint() || locator.locate(parcel.shape().getCoordinate()) != Location.EXTERIOR)
                .toList();
    }
}
