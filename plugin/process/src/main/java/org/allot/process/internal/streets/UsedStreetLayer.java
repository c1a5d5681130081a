package org.allot.process.internal.streets;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.allot.Streets;
import org.allot.UsedStreet;
import org.allot.Zoning;
import org.allot.process.data.OutputLayer;
import org.allot.process.internal.crs.Axes;
import org.allot.process.internal.crs.CrsCodes;
import org.allot.process.internal.demand.LocatedDemand;
import org.allot.process.internal.layer.Polygons;
import org.allot.process.internal.layer.ResultBuilder;
import org.allot.process.internal.zones.Summary;
import org.allot.process.internal.zones.Wgs84;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;

/** The network that zones were drawn on, with its times and flows. */
record UsedStreetLayer(Zoning zoning, LocatedDemand demand) implements OutputLayer {
    @Override
    public String name() {
        return "used_streets";
    }

    @Override
    public SimpleFeatureCollection inDemandCrs() {
        CoordinateReferenceSystem declared = demand.declaredCrs();
        return build(declared, line -> Axes.isNorthFirst(declared) ? moved(line, Axes::swap) : line);
    }

    @Override
    public SimpleFeatureCollection inWgs84() {
        Wgs84 wgs84 = new Wgs84(demand.inUse());
        return build(CrsCodes.parse("EPSG:4326"), line -> moved(line, wgs84::point));
    }

    @Override
    public Optional<String> wgs84Warning() {
        return Wgs84.warning(demand.frame());
    }

    private SimpleFeatureCollection build(CoordinateReferenceSystem crs, UnaryOperator<LineString> move) {
        List<UsedStreet> streets = Streets.usedBy(zoning);
        List<LineString> lines =
                streets.stream().map(UsedStreet::line).map(move).toList();
        return new ResultBuilder(name(), crs, LineString.class, lines)
                .add("metres", Double.class, i -> streets.get(i).metres())
                .add("minutes", Double.class, i -> Summary.orNull(streets.get(i).minutes()))
                .add(
                        "back_min",
                        Double.class,
                        i -> Summary.orNull(streets.get(i).backMinutes()))
                .add("flow", Double.class, i -> streets.get(i).flow())
                .build();
    }

    private static LineString moved(LineString line, UnaryOperator<Coordinate> move) {
        return (LineString) Polygons.withPoints(line, move);
    }
}
