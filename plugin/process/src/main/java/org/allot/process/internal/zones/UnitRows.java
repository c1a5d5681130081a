package org.allot.process.internal.zones;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.allot.DemandGrid;
import org.allot.DemandUnits;
import org.allot.InvalidInputException;
import org.allot.Site;
import org.allot.UnitAssignment;
import org.allot.process.data.Inputs;
import org.allot.process.data.OutputLayer;
import org.allot.process.internal.demand.LocatedDemand;
import org.allot.process.internal.layer.Polygons;
import org.allot.process.internal.layer.ResultBuilder;
import org.allot.process.internal.parcels.DemandLayer;
import org.allot.process.internal.parcels.Parcel;
import org.allot.process.internal.sites.SiteLayer;
import org.allot.process.option.DemandOption;
import org.allot.process.option.FileOption;
import org.allot.process.option.Options;
import org.allot.process.option.RuleOption;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** The rows of a demand layer as units that are not split, and the layer "units" that says where each goes. */
public final class UnitRows {
    /** A smaller share of a polygon inside the study area is the rounding of a border that the two have in common. */
    private static final double SLIVER = 1e-9;

    private final LocatedDemand demand;
    private final DemandLayer layer;
    private final List<Parcel> parcels = new ArrayList<>();
    private final DemandUnits units;

    /** As under every rule, only the part of a polygon inside the study area counts. */
    UnitRows(Inputs inputs, LocatedDemand demand, DemandGrid grid, Options options) {
        this.demand = demand;
        layer = demand.layer().orElseThrow();
        PreparedGeometry area = inputs.has(DemandOption.AREA)
                ? PreparedGeometryFactory.prepare(demand.area().orElseThrow())
                : null;
        double scale = DemandOption.scale(options);
        for (Parcel parcel : layer.parcels()) {
            Geometry shape = inside(parcel.shape(), area);
            double share = shape instanceof Polygonal
                    ? shape.getArea() / parcel.shape().getArea()
                    : 1;
            if (share > SLIVER) {
                double size = options.isOn(DemandOption.DENSITY)
                        ? Polygons.withPoints(shape, grid.projection()::toMetres)
                                        .getArea()
                                / 1e6
                        : share;
                parcels.add(new Parcel(parcel.row(), shape, scale * size * parcel.amount()));
            }
        }
        units = DemandUnits.on(
                grid,
                parcels.stream().map(Parcel::shape).toList(),
                parcels.stream().mapToDouble(Parcel::amount).toArray());
    }

    static void check(Inputs inputs, Options options) {
        if (options.isOn(RuleOption.WHOLE_UNITS) && inputs.has(FileOption.DEMAND)) {
            throw new InvalidInputException(options.name(RuleOption.WHOLE_UNITS)
                    + " needs the demand as a layer of tracts or addresses, but it is a raster, which has no units to keep"
                    + " whole. Give such a layer, or leave the option out.");
        }
    }

    /** Points outside have been left out already. */
    private static Geometry inside(Geometry shape, @Nullable PreparedGeometry area) {
        if (area == null || shape instanceof Point || area.covers(shape)) {
            return shape;
        }
        return area.intersects(shape)
                ? Polygons.polygons(OverlayNGRobust.overlay(shape, area.getGeometry(), OverlayNG.INTERSECTION))
                : shape.getFactory().createMultiPolygon();
    }

    DemandUnits units() {
        return units;
    }

    int count() {
        return parcels.size();
    }

    /** Points stay points, even if they stood for the cells of a grid. A layer has one kind of shape, so a mixed one has points. */
    OutputLayer layer(UnitAssignment assignment, SiteLayer sites, IntUnaryOperator colourOfSite) {
        IntPredicate unserved = unit -> assignment.site(unit).isEmpty();
        IntUnaryOperator site = unit -> assignment.site(unit).orElse(0);
        Consumer<ResultBuilder> columns = result -> sites.addIds(
                        result,
                        "site_id",
                        IntStream.range(0, count())
                                .map(site)
                                .mapToObj(sites.rows()::get)
                                .toList())
                .emptyWhere(unserved)
                .add("cost", Double.class, unit -> Summary.orNull(assignment.cost(unit)))
                .add("demand", Double.class, unit -> parcels.get(unit).amount())
                .add("colour", Integer.class, site.andThen(colourOfSite)::applyAsInt)
                .emptyWhere(unserved)
                .copyAll(layer.layer(), parcels.stream().map(Parcel::row).toList(), "unit_");
        if (parcels.stream()
                .allMatch(parcel ->
                        parcel.shape() instanceof Polygonal && !(parcel.row().geometry() instanceof Point))) {
            return new PolygonLayer(
                    "units",
                    demand,
                    parcels.stream()
                            .map(parcel -> Polygons.polygons(parcel.shape()))
                            .toList(),
                    columns);
        }
        List<Site> points = parcels.stream()
                .map(parcel -> parcel.shape().getInteriorPoint())
                .map(point -> Site.at(point.getX(), point.getY()))
                .toList();
        return new PointLayer("units", demand, points, columns);
    }
}
