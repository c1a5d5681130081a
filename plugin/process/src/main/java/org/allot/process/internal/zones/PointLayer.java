package org.allot.process.internal.zones;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.allot.Site;
import org.allot.process.internal.crs.Axes;
import org.allot.process.internal.crs.CrsCodes;
import org.allot.process.internal.demand.Demand;
import org.allot.process.internal.layer.LayerBuilder;
import org.allot.process.internal.layer.Shapes;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Point;

/** A result that is a layer of points. Each form of it is built anew on request. */
public final class PointLayer {
    private final String name;
    private final Demand demand;
    private final List<Coordinate> positions;
    private final Consumer<LayerBuilder> columns;

    /** Takes sites in the demand's frame. The layer has their {@code x} and {@code y} before the given columns. */
    public PointLayer(String name, Demand demand, List<Site> sites, Consumer<LayerBuilder> columns) {
        this.name = name;
        this.demand = demand;
        this.positions =
                sites.stream().map(site -> new Coordinate(site.x(), site.y())).toList();
        this.columns = columns;
    }

    public String name() {
        return name;
    }

    /** With the axis order that the demand came with. */
    public SimpleFeatureCollection inDemandCrs() {
        CoordinateReferenceSystem declared = demand.declaredCrs();
        return build(declared, Axes.isNorthFirst(declared) ? Axes::swap : Coordinate::copy);
    }

    /** For GeoJSON. */
    public SimpleFeatureCollection inWgs84() {
        return build(CrsCodes.parse("EPSG:4326"), new Wgs84(demand.inUse())::point);
    }

    /** To be shown with {@link #inWgs84()}. */
    public Optional<String> wgs84Warning() {
        return Wgs84.warning(demand.frame());
    }

    private SimpleFeatureCollection build(CoordinateReferenceSystem crs, UnaryOperator<Coordinate> move) {
        List<Point> points =
                positions.stream().map(move).map(Shapes.FACTORY::createPoint).toList();
        LayerBuilder layer = new LayerBuilder(name, crs, Point.class, points)
                .add("x", Double.class, i -> points.get(i).getX())
                .add("y", Double.class, i -> points.get(i).getY());
        columns.accept(layer);
        return layer.build();
    }
}
