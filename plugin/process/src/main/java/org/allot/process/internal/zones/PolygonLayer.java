package org.allot.process.internal.zones;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.allot.process.data.OutputLayer;
import org.allot.process.internal.crs.Axes;
import org.allot.process.internal.crs.CrsCodes;
import org.allot.process.internal.demand.LocatedDemand;
import org.allot.process.internal.layer.ResultBuilder;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.MultiPolygon;

/** A result that is a layer of polygons, which need not be a coverage. */
public record PolygonLayer(
        String name, LocatedDemand demand, List<MultiPolygon> shapes, Consumer<ResultBuilder> columns)
        implements OutputLayer {
    @Override
    public SimpleFeatureCollection inDemandCrs() {
        CoordinateReferenceSystem declared = demand.declaredCrs();
        return build(
                declared,
                shape -> Axes.isNorthFirst(declared)
                        ? (MultiPolygon) Axes.swapping().transform(shape)
                        : shape);
    }

    @Override
    public SimpleFeatureCollection inWgs84() {
        Wgs84 wgs84 = new Wgs84(demand.inUse());
        return build(CrsCodes.parse("EPSG:4326"), wgs84.polygons());
    }

    @Override
    public Optional<String> wgs84Warning() {
        return Wgs84.warning(demand.frame());
    }

    private SimpleFeatureCollection build(CoordinateReferenceSystem crs, UnaryOperator<MultiPolygon> move) {
        ResultBuilder layer = new ResultBuilder(
                name, crs, MultiPolygon.class, shapes.stream().map(move).toList());
        columns.accept(layer);
        return layer.build();
    }
}
