package org.allot.process.internal.demand;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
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

/** The polygons of a layer, valid and in the demand's CRS: merged as the study area, or row by row. */
public final class AreaLayer implements Placement.Subject {
    /** A row's polygons, easting first. They may be cut off far from the demand, and so be empty. */
    public record Outlined(Row row, MultiPolygon polygons) {}

    private final String name;
    private final Option crsOption;
    private final List<MultiPolygon> raw;
    private final Footprint demand;
    private final Map<Placement, List<MultiPolygon>> outlines = new HashMap<>();

    private AreaLayer(String name, Option crsOption, List<MultiPolygon> raw, Footprint demand) {
        this.name = name;
        this.crsOption = crsOption;
        this.raw = raw;
        this.demand = demand;
    }

    static MultiPolygon read(SimpleFeatureCollection features, Footprint demand, Run run) {
        InputLayer layer = InputLayer.read("area", features, count -> {}, run);
        String option = run.options().name(DemandOption.AREA);
        List<MultiPolygon> parts = valid(layer, "study area", option, run).stream()
                .map(Outlined::polygons)
                .toList();
        Geometry union = parts.size() == 1 ? parts.get(0) : OverlayNGRobust.union(List.<Geometry>copyOf(parts));
        return new AreaLayer(
                        "the study area (" + option + ")",
                        DemandOption.AREA_CRS,
                        List.of(Polygons.polygons(union)),
                        demand)
                .placed(layer, run)
                .get(0);
    }

    /**
     * The rows that have polygons, such as districts; a warning names the others.
     *
     * @param option that gave the layer
     */
    public static List<Outlined> rows(
            InputLayer layer, Option option, Option crsOption, LocatedDemand demand, Run run) {
        String noun = layer.name() + " layer";
        String flag = run.options().name(option);
        List<Outlined> rows = valid(layer, noun, flag, run);
        List<MultiPolygon> placed = new AreaLayer(
                        "the " + noun + " (" + flag + ")",
                        crsOption,
                        rows.stream().map(Outlined::polygons).toList(),
                        demand.inUse())
                .placed(layer, run);
        return IntStream.range(0, rows.size())
                .mapToObj(i -> new Outlined(rows.get(i).row(), placed.get(i)))
                .toList();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Option crsOption() {
        return crsOption;
    }

    @Override
    public List<Coordinate> sample() {
        return raw.stream()
                .flatMap(polygons -> Arrays.stream(polygons.getCoordinates()))
                .toList();
    }

    @Override
    public boolean isPlausible(Placement placement) {
        if (!demand.goesRound()) {
            return outlines(placement).stream().anyMatch(demand.polygon()::intersects);
        }
        Envelope latitudes = demand.envelope();
        latitudes.expandBy(latitudes.getWidth(), 0);
        return outlines(placement).stream().map(Geometry::getEnvelopeInternal).anyMatch(latitudes::intersects);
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

    private List<MultiPolygon> placed(InputLayer layer, Run run) {
        return outlines(Placement.find(this, layer.crs(), false, demand.frame(), run));
    }

    private List<MultiPolygon> outlines(Placement placement) {
        return outlines.computeIfAbsent(
                placement,
                reading -> raw.stream()
                        .map(polygons -> reading.isSwapped() ? Axes.swapping().transform(polygons) : polygons)
                        .map(eastFirst -> Reprojection.onto(demand, Polygons.polygons(eastFirst), reading.frame()))
                        .toList());
    }

    private static List<Outlined> valid(InputLayer layer, String noun, String option, Run run) {
        List<Outlined> rows = new ArrayList<>();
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
                Geometry flat = Polygons.withPoints(polygons, point -> new Coordinate(point.x, point.y));
                rows.add(new Outlined(row, Polygons.polygons(flat)));
            }
        }
        if (rows.isEmpty()) {
            throw new InvalidInputException("The " + noun + " (" + option
                    + ") has no polygons. If its outline is a line, turn that into a polygon first.");
        }
        if (!repaired.isEmpty()) {
            run.warn("The " + noun + " has invalid polygons, which were repaired: " + Words.some(repaired) + ".");
        }
        if (!ignored.isEmpty()) {
            run.warn("The " + noun + " has rows without a polygon, which were left out: " + Words.some(ignored) + ".");
        }
        return rows;
    }
}
