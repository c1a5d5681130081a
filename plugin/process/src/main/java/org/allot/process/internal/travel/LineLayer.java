package org.allot.process.internal.travel;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.allot.InvalidInputException;
import org.allot.process.data.Inputs;
import org.allot.process.data.Landmarks;
import org.allot.process.internal.crs.Axes;
import org.allot.process.internal.crs.Footprint;
import org.allot.process.internal.crs.Frame;
import org.allot.process.internal.crs.Placement;
import org.allot.process.internal.demand.LocatedDemand;
import org.allot.process.internal.layer.InputLayer;
import org.allot.process.internal.layer.Polygons;
import org.allot.process.internal.layer.Row;
import org.allot.process.internal.run.Run;
import org.allot.process.option.Option;
import org.allot.process.option.TravelOption;
import org.allot.process.text.Words;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** A layer of lines or polygons, such as roads or barriers, and its way into the CRS in which people travel. */
public final class LineLayer implements Placement.Subject {
    private static final int SAMPLE = 2000;

    /** An edge this long bends by a few centimetres in another projection. */
    private static final double LONGEST_METRES = 1000;

    private final InputLayer layer;
    private final String name;
    private final Option crsOption;
    private final Footprint demand;
    private final Run run;
    private final List<Row> rows = new ArrayList<>();
    private final Placement placement;

    public LineLayer(Option option, Option crsOption, Inputs inputs, LocatedDemand demand, Run run) {
        String noun = option.parameter();
        this.crsOption = crsOption;
        this.demand = demand.inUse();
        this.run = run;
        name = "the " + noun + " layer (" + run.options().name(option) + ")";
        layer = InputLayer.read(noun, inputs.requiredFeatures(option), count -> {}, run);
        List<String> ignored = new ArrayList<>();
        for (Row row : layer.rows()) {
            Geometry shape = row.geometry();
            if (shape != null && shape.getDimension() > 0 && Polygons.isFinite(shape)) {
                rows.add(row);
            } else {
                ignored.add(row.label());
            }
        }
        if (rows.isEmpty()) {
            throw new InvalidInputException(
                    "There are no lines or polygons in " + name + ". Check that it is the right layer.");
        }
        if (!ignored.isEmpty()) {
            run.warn("Left out of " + name + ", for want of a line or polygon: " + Words.count(ignored.size(), "row")
                    + " (" + Words.some(ignored) + ").");
        }
        placement = Placement.find(this, layer.crs(), false, demand.frame(), run);
    }

    public static Optional<LineLayer> barriers(Inputs inputs, LocatedDemand demand, Run run) {
        return inputs.has(TravelOption.BARRIERS)
                ? Optional.of(new LineLayer(TravelOption.BARRIERS, TravelOption.BARRIERS_CRS, inputs, demand, run))
                : Optional.empty();
    }

    /** All shapes that come near a region, in its CRS, as one collection. */
    public Geometry near(Footprint region) {
        return Polygons.FACTORY.createGeometryCollection(shapesNear(region).toArray(Geometry[]::new));
    }

    /** The shapes for a report's map. */
    public Landmarks as(Landmarks.Type type) {
        return new Landmarks(type, shapesNear(demand));
    }

    public InputLayer layer() {
        return layer;
    }

    /** Tells of each row that comes near a region, with its shape in the region's CRS. Far parts may be cut off. */
    public void forEachNear(Footprint region, BiConsumer<Row, Geometry> listener) {
        Frame own = placement.frame();
        UnaryOperator<Coordinate> move = own.to(region.frame());
        boolean bends = !own.name().equals(region.frame().name());
        // The far side of the world has no sane image in most projections.
        List<Envelope> near = bends ? surroundings(region, own) : List.of();
        for (Row row : rows) {
            run.stopIfCancelled();
            Geometry shape = placement.isSwapped() ? Axes.swapping().transform(shape(row)) : shape(row);
            for (Geometry part : bends ? densified(shape, near, own) : List.of(shape)) {
                listener.accept(row, Polygons.withPoints(part, point -> placed(move.apply(point), row, region)));
            }
        }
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
        return rows.stream()
                .limit(SAMPLE)
                .map(row -> shape(row).getCoordinate())
                .toList();
    }

    @Override
    public boolean isPlausible(Placement reading) {
        return meets(reading, 1);
    }

    @Override
    public boolean fallsOnDemand(Placement reading) {
        return meets(reading, 0);
    }

    @Override
    public String miss(Placement reading) {
        return "lies far outside the demand";
    }

    @Override
    public String swapRemedy() {
        return "Write it with the easting or longitude first.";
    }

    /** Whether some shape's box comes within so many of its own extents of the demand's. */
    private boolean meets(Placement reading, double extents) {
        Envelope box = box(demand, reading.frame());
        box.expandBy(extents * box.maxExtent());
        Envelope raw = reading.isSwapped() && !box.isNull()
                ? new Envelope(box.getMinY(), box.getMaxY(), box.getMinX(), box.getMaxX())
                : box;
        return rows.stream()
                .anyMatch(row -> raw.intersects(shape(row).getEnvelopeInternal())
                        || demand.contains(reading.toDemand(shape(row).getCoordinate())));
    }

    private List<Geometry> shapesNear(Footprint region) {
        List<Geometry> shapes = new ArrayList<>();
        forEachNear(region, (row, shape) -> shapes.add(shape));
        return shapes;
    }

    private Coordinate placed(Coordinate point, Row row, Footprint region) {
        if (!point.isValid()) {
            throw new InvalidInputException("In " + name + ", " + row.label() + " has no place in "
                    + region.frame().name() + ". Cut the layer to the region in use.");
        }
        return new Coordinate(point.x, point.y);
    }

    /** A box round the region, and where longitudes repeat, the same box a turn to the west and to the east. */
    private static List<Envelope> surroundings(Footprint region, Frame own) {
        Envelope box = box(region, own.around(region.frame().to(own).apply(region.centre())));
        box.expandBy(box.maxExtent() / 2);
        List<Envelope> boxes = new ArrayList<>(List.of(box));
        double world = own.circumference();
        if (box.getWidth() < world) {
            for (double turn : new double[] {-world, world}) {
                Envelope turned = box.copy();
                turned.translate(turn, 0);
                boxes.add(turned);
            }
        }
        return boxes;
    }

    /** What lies in each box, with enough vertices to keep its course in another projection. */
    private static List<Geometry> densified(Geometry shape, List<Envelope> boxes, Frame own) {
        List<Geometry> parts = new ArrayList<>();
        for (Envelope box : boxes) {
            if (box.intersects(shape.getEnvelopeInternal())) {
                Densifier densifier = new Densifier(box.covers(shape.getEnvelopeInternal()) ? shape : cut(shape, box));
                densifier.setDistanceTolerance(LONGEST_METRES / own.metresPerUnit());
                densifier.setValidate(false);
                parts.add(densifier.getResultGeometry());
            }
        }
        return parts;
    }

    static Envelope box(Footprint region, Frame own) {
        Envelope box = new Envelope();
        region.lattice().stream()
                .map(region.frame().to(own))
                .filter(Coordinate::isValid)
                .forEach(box::expandToInclude);
        return box;
    }

    private static Geometry cut(Geometry shape, Envelope box) {
        List<Geometry> parts = new ArrayList<>();
        for (int i = 0; i < shape.getNumGeometries(); i++) {
            Geometry part = shape.getGeometryN(i);
            parts.add(
                    part.getNumGeometries() > 1
                            ? cut(part, box)
                            : OverlayNGRobust.overlay(
                                    GeometryFixer.fix(part), Polygons.FACTORY.toGeometry(box), OverlayNG.INTERSECTION));
        }
        return Polygons.FACTORY.buildGeometry(parts);
    }

    private static Geometry shape(Row row) {
        return Objects.requireNonNull(row.geometry());
    }
}
