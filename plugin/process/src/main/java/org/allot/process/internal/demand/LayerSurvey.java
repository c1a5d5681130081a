package org.allot.process.internal.demand;

import java.util.List;
import java.util.OptionalDouble;
import org.allot.InvalidInputException;
import org.allot.process.data.Pixels;
import org.allot.process.internal.crs.Axes;
import org.allot.process.internal.crs.Earth;
import org.allot.process.internal.crs.Footprint;
import org.allot.process.internal.crs.Frame;
import org.allot.process.internal.layer.InputLayer;
import org.allot.process.internal.layer.Polygons;
import org.allot.process.internal.run.Limits;
import org.allot.process.internal.run.Run;
import org.allot.process.option.DemandOption;
import org.allot.process.option.Options;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Lays a grid over a layer of polygons or points, in the layer's own CRS. */
final class LayerSurvey implements Survey {
    private static final double USUAL_CELLS = 1e6;
    private static final double MOST_CELLS = 4e6;
    private static final double CELLS_ACROSS_A_POLYGON = 4;
    private static final double SMALLEST_DEFAULT_METRES = 5;
    private static final double BYTES_PER_ROW = 400;

    private final Options options;
    private final List<Parcel> parcels;
    private final CoordinateReferenceSystem crs;
    private final Envelope extent;
    private final Footprint footprint;

    LayerSurvey(SimpleFeatureCollection features, Run run) {
        options = run.options();
        if (options.has(DemandOption.BAND)) {
            throw new InvalidInputException(
                    options.name(DemandOption.BAND) + " is for a raster, but the demand is a layer. Leave it out.");
        }
        InputLayer layer = InputLayer.read(
                "demand",
                features,
                rows -> Limits.checkHeap(BYTES_PER_ROW * (double) rows, "The demand's rows", "Rasterize them first."),
                run);
        List<Parcel> read = Parcels.read(layer, run);
        crs = crs(layer, extent(read), run);
        Frame frame = Frame.of(crs);
        List<Parcel> eastFirst = Axes.isNorthFirst(crs) ? moved(read, Axes.swapping()) : read;
        parcels = frame.isGeographic() ? together(eastFirst) : eastFirst;
        extent = extent(parcels);
        Envelope roomy = new Envelope(extent);
        roomy.expandBy(SMALLEST_DEFAULT_METRES / frame.metresPerUnit());
        footprint = Footprint.of(frame, roomy);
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
    public OptionalDouble cellSize(@Nullable Envelope box) {
        OptionalDouble given = options.number(DemandOption.CELL_SIZE);
        if (given.isPresent()) {
            return given;
        }
        Envelope used = used(box);
        Coordinate unit = metresPerUnit(used);
        double width = used.getWidth() * unit.x;
        double height = used.getHeight() * unit.y;
        double area = Math.max(width * height, Math.pow(Math.max(width, height), 2) / 100);
        double[] polygons = parcels.stream()
                .filter(parcel -> parcel.shape().getDimension() == 2
                        && parcel.shape().getEnvelopeInternal().intersects(used))
                .mapToDouble(parcel -> parcel.shape().getArea() * unit.x * unit.y)
                .sorted()
                .toArray();
        double size = Math.sqrt(area / USUAL_CELLS);
        if (polygons.length > 0) {
            size = Math.min(size, Math.sqrt(polygons[polygons.length / 2]) / CELLS_ACROSS_A_POLYGON);
        }
        return OptionalDouble.of(
                round(Math.max(Math.max(size, Math.sqrt(area / MOST_CELLS)), SMALLEST_DEFAULT_METRES)));
    }

    /** Cells start at multiples of their size, so that they line up with the squares of a census grid. */
    @Override
    public Window window(@Nullable Envelope box) {
        Envelope used = used(box);
        Coordinate unit = metresPerUnit(used);
        double metres = cellSize(box).orElseThrow();
        double dx = metres / unit.x;
        double dy = metres / unit.y;
        double west = Math.floor(used.getMinX() / dx);
        double north = Math.ceil(used.getMaxY() / dy);
        double width = Math.max(1, Math.ceil(used.getMaxX() / dx) - west);
        double height = Math.max(1, north - Math.floor(used.getMinY() / dy));
        Limits.checkPixels(width, height, "Choose a larger " + options.name(DemandOption.CELL_SIZE) + ".");
        AffineTransformation pixelToMap = new AffineTransformation(dx, 0, west * dx, 0, -dy, north * dy);
        Pixels pixels = new ParcelPixels(
                parcels, footprint.frame(), pixelToMap, (int) width, (int) height, options.isOn(DemandOption.DENSITY));
        return Window.over(pixels, 0, pixelToMap, footprint, null);
    }

    private Envelope used(@Nullable Envelope box) {
        return box == null || !box.intersects(extent) ? extent : extent.intersection(box);
    }

    /** The ground under a unit of x and of y; the declared unit where that is nearly true, to keep cells round. */
    private Coordinate metresPerUnit(Envelope used) {
        Frame frame = footprint.frame();
        double declared = frame.metresPerUnit();
        Earth.Patch patch = Earth.patch(frame::toOwnDegrees, used.centre(), 1000 / declared);
        double x = patch.alongX().length();
        double y = patch.alongY().length();
        boolean nearlyTrue = !frame.isGeographic() && Math.abs(patch.area() / declared / declared - 1) < 0.1;
        return nearlyTrue ? new Coordinate(declared, declared) : new Coordinate(x, y);
    }

    /** Down to 1, 2 or 5 times a power of ten. */
    private static double round(double size) {
        double power = Math.pow(10, Math.floor(Math.log10(size) + 1e-9));
        double lead = size / power + 1e-9;
        return power * (lead >= 5 ? 5 : lead >= 2 ? 2 : 1);
    }

    private static CoordinateReferenceSystem crs(InputLayer layer, Envelope extent, Run run) {
        CoordinateReferenceSystem declared = DemandCrs.declared(layer.crs(), run.options());
        if (declared != null) {
            return declared;
        }
        if (!DemandCrs.fitsDegrees(extent)) {
            throw DemandCrs.missing(run.options());
        }
        run.warn("The demand has no CRS. Its coordinates fit degrees and were taken as WGS84; if they are not, give "
                + run.options().name(DemandOption.DEMAND_CRS) + ".");
        return Frame.wgs84().crs();
    }

    /** Brings together a layer that lies on both sides of the 180th meridian. */
    private static List<Parcel> together(List<Parcel> parcels) {
        Envelope extent = extent(parcels);
        if (extent.getWidth() <= 180 || !DemandCrs.fitsDegrees(extent)) {
            return parcels;
        }
        List<Parcel> turned = parcels.stream()
                .map(parcel -> new Parcel(
                        Polygons.withPoints(
                                parcel.shape(), point -> new Coordinate(Earth.unwrap(point.x, 180), point.y)),
                        parcel.amount()))
                .toList();
        return extent(turned).getWidth() <= 180 ? turned : parcels;
    }

    private static List<Parcel> moved(List<Parcel> parcels, AffineTransformation move) {
        return parcels.stream()
                .map(parcel -> new Parcel(move.transform(parcel.shape()), parcel.amount()))
                .toList();
    }

    private static Envelope extent(List<Parcel> parcels) {
        Envelope extent = new Envelope();
        parcels.forEach(parcel -> extent.expandToInclude(parcel.shape().getEnvelopeInternal()));
        return extent;
    }
}
