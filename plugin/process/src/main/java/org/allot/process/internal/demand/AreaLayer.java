package org.allot.process.internal.demand;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.allot.InvalidInputException;
import org.allot.process.internal.crs.Axes;
import org.allot.process.internal.crs.Footprint;
import org.allot.process.internal.crs.Placement;
import org.allot.process.internal.layer.InputLayer;
import org.allot.process.internal.layer.Polygons;
import org.allot.process.internal.layer.Row;
import org.allot.process.internal.run.Run;
import org.allot.process.option.DemandOption;
import org.allot.process.option.Option;
import org.allot.process.text.Words;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** The polygons of a layer as one valid outline in the demand's CRS. */
final class AreaLayer implements Placement.Subject {
    private final MultiPolygon raw;
    private final Footprint demand;
    private final Run run;
    private final Map<Placement, MultiPolygon> outlines = new HashMap<>();

    private AreaLayer(MultiPolygon raw, Footprint demand, Run run) {
        this.raw = raw;
        this.demand = demand;
        this.run = run;
    }

    static MultiPolygon read(SimpleFeatureCollection features, Footprint demand, Run run) {
        InputLayer layer = InputLayer.read("area", features, count -> {}, run);
        AreaLayer area = new AreaLayer(union(layer, run), demand, run);
        return area.outline(Placement.find(area, layer.crs(), false, demand.frame(), run));
    }

    @Override
    public String name() {
        return "the study area (" + run.options().name(DemandOption.AREA) + ")";
    }

    @Override
    public Option crsOption() {
        return DemandOption.AREA_CRS;
    }

    @Override
    public List<Coordinate> sample() {
        return Arrays.asList(raw.getCoordinates());
    }

    @Override
    public boolean isPlausible(Placement placement) {
        MultiPolygon outline = outline(placement);
        if (!demand.goesRound()) {
            return outline.intersects(demand.polygon());
        }
        Envelope latitudes = demand.envelope();
        latitudes.expandBy(latitudes.getWidth(), 0);
        return latitudes.intersects(outline.getEnvelopeInternal());
    }

    @Override
    public boolean fallsOnDemand(Placement placement) {
        return isPlausible(placement);
    }

    @Override
    public String miss(Placement placement) {
        return "does not overlap the demand";
    }

    @Override
    public String swapRemedy() {
        return "Write it with the easting or longitude first.";
    }

    private MultiPolygon outline(Placement placement) {
        return outlines.computeIfAbsent(placement, reading -> {
            Geometry eastFirst = reading.isSwapped() ? Axes.swapping().transform(raw) : raw;
            return Reprojection.onto(demand, Polygons.polygons(eastFirst), reading.frame());
        });
    }

    private static MultiPolygon union(InputLayer layer, Run run) {
        List<Geometry> parts = new ArrayList<>();
        List<String> repaired = new ArrayList<>();
        List<String> ignored = new ArrayList<>();
        for (Row row : layer.rows()) {
            Geometry geometry = row.geometry();
            MultiPolygon polygons =
                    geometry == null ? Polygons.FACTORY.createMultiPolygon() : Polygons.polygons(geometry);
            if (!polygons.isValid()) {
                repaired.add(row.label());
                polygons = Polygons.repaired(polygons);
            }
            if (polygons.isEmpty()) {
                ignored.add(row.label());
            } else {
                parts.add(Polygons.withPoints(polygons, point -> new Coordinate(point.x, point.y)));
            }
        }
        if (parts.isEmpty()) {
            throw new InvalidInputException("The study area (" + run.options().name(DemandOption.AREA)
                    + ") has no polygons. If its outline is a line, turn that into a polygon first.");
        }
        if (!repaired.isEmpty()) {
            run.warn("The study area has invalid polygons, which were repaired: " + Words.some(repaired) + ".");
        }
        if (!ignored.isEmpty()) {
            run.warn("The study area has rows without a polygon, which were left out: " + Words.some(ignored) + ".");
        }
        return Polygons.polygons(parts.size() == 1 ? parts.get(0) : OverlayNGRobust.union(parts));
    }
}
