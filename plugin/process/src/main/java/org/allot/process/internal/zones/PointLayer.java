package org.allot.process.internal.zones;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.allot.Site;
import org.allot.process.data.OutputLayer;
import org.allot.process.internal.crs.Axes;
import org.allot.process.internal.crs.CrsCodes;
import org.allot.process.internal.demand.LocatedDemand;
import org.allot.process.internal.layer.Polygons;
import org.allot.process.internal.layer.ResultBuilder;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Point;

/** A result that is a layer of points. */
public final class PointLayer implements OutputLayer {
    private final String name;
    private final LocatedDemand demand;
    private final List<Coordinate> positions;
    private final Consumer<ResultBuilder> columns;

    /** Takes sites in the demand's frame. The layer has their {@code x} and {@code y} before the given columns. */
    public PointLayer(String name, LocatedDemand demand, List<Site> sites, Consumer<ResultBuilder> columns) {
        this.name = name;
        this.demand = demand;
        this.positions =
                sites.stream().map(site -> new Coordinate(site.x(), site.y())).toList();
        this.columns = columns;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public SimpleFeatureCollection inDemandCrs() {
        CoordinateReferenceSystem declared = demand.declaredCrs();
        return build(declared, Axes.isNorthFirst(declared) ? Axes::swap : Coordinate::copy);
    }

    @Override
    public SimpleFeatureCollection inWgs84() {
        return build(CrsCodes.parse("EPSG:4326"), new Wgs84(demand.inUse())::point);
    }

    @Override
    public Optional<String> wgs84Warning() {
        return Wgs84.warning(demand.frame());
    }

    private SimpleFeatureCollection build(CoordinateReferenceSystem crs, UnaryOperator<Coordinate> move) {
        List<Point> points =
                positions.stream().map(move).map(Polygons.FACTORY::createPoint).toList();
        ResultBuilder layer = new ResultBuilder(name, crs, Point.class, points)
                .add("x", Double.class, i -> points.get(i).getX())
                .add("y", Double.class, i -> points.get(i).getY());
        columns.accept(layer);
        return layer.build();
    }
}
