package org.allot.process.internal.parcels;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.allot.InvalidInputException;
import org.allot.process.internal.census.CensusGrid;
import org.allot.process.internal.census.Lattice;
import org.allot.process.internal.crs.Axes;
import org.allot.process.internal.crs.DemandCrs;
import org.allot.process.internal.crs.Frame;
import org.allot.process.internal.layer.InputLayer;
import org.allot.process.internal.layer.Row;
import org.allot.process.internal.run.Limits;
import org.allot.process.internal.run.Run;
import org.allot.process.option.DemandOption;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * A layer of polygons, points or grid cells as parcels in one CRS.
 *
 * @param crs with the axis order that the caller used
 * @param lattice the corners of the cells, if it is a grid in this CRS
 * @param skipped the demand of the rows that were left out, as far as it is known; not scaled
 */
public record DemandLayer(
        InputLayer layer,
        CoordinateReferenceSystem crs,
        List<Parcel> parcels,
        @Nullable Lattice lattice,
        double skipped) {
    private static final double BYTES_PER_ROW = 400;

    public static DemandLayer read(SimpleFeatureCollection features, Run run) {
        InputLayer layer = InputLayer.read(
                "demand",
                features,
                rows -> Limits.checkHeap(BYTES_PER_ROW * (double) rows, "The demand's rows", "Rasterize them first."),
                run);
        CoordinateReferenceSystem declared = DemandCrs.declared(layer.crs(), run.options());
        List<@Nullable Geometry> shapes = eastFirst(layer, declared);
        boolean fitsDegrees = mostFitDegrees(shapes);
        CoordinateReferenceSystem crs =
                declared == null && fitsDegrees ? Frame.wgs84().crs() : declared;
        CensusGrid grid = CensusGrid.find(layer, shapes, crs, run).orElse(null);
        if (grid != null) {
            crs = grid.crs();
            shapes = grid.shapes();
        } else if (shapes.stream().allMatch(Objects::isNull)) {
            throw new InvalidInputException("No row of the demand has a location: a geometry, coordinates such as lon"
                    + " and lat, or a grid ID such as CRS3035RES1000mN2684000E4334000. " + layer.allAttributes());
        }
        if (crs == null) {
            throw DemandCrs.missing(run.options());
        }
        if (declared == null && fitsDegrees) {
            run.warn(
                    "The demand has no CRS. Its coordinates fit degrees and were taken as WGS84; if they are not, give "
                            + run.options().name(DemandOption.DEMAND_CRS) + ".");
        }
        ParcelReader parcels = new ParcelReader(layer, Frame.of(crs), fitsDegrees, grid != null, run);
        return new DemandLayer(
                layer, crs, parcels.read(shapes), grid == null ? null : grid.lattice(), parcels.skipped());
    }

    private static List<@Nullable Geometry> eastFirst(InputLayer layer, @Nullable CoordinateReferenceSystem crs) {
        boolean swap = crs != null && Axes.isNorthFirst(crs);
        List<@Nullable Geometry> shapes = new ArrayList<>();
        for (Row row : layer.rows()) {
            Geometry shape = row.geometry();
            shapes.add(swap && shape != null ? Axes.swapping().transform(shape) : shape);
        }
        return shapes;
    }

    /** A few placeholders such as -9999 do not make a layer's degrees metres, nor do zeros make its metres degrees. */
    private static boolean mostFitDegrees(List<@Nullable Geometry> shapes) {
        long lead = 0;
        for (Geometry shape : shapes) {
            if (shape != null && !ParcelReader.isAtOrigin(shape)) {
                lead += DemandCrs.fitsDegrees(shape.getEnvelopeInternal()) ? 1 : -1;
            }
        }
        return lead > 0;
    }
}
