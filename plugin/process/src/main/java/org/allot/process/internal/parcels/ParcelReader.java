package org.allot.process.internal.parcels;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.allot.InvalidInputException;
import org.allot.process.internal.crs.DemandCrs;
import org.allot.process.internal.crs.Earth;
import org.allot.process.internal.crs.Frame;
import org.allot.process.internal.layer.Amount;
import org.allot.process.internal.layer.Faults;
import org.allot.process.internal.layer.InputLayer;
import org.allot.process.internal.layer.Polygons;
import org.allot.process.internal.layer.Row;
import org.allot.process.internal.run.Run;
import org.allot.process.option.DemandOption;
import org.allot.process.option.Options;
import org.allot.process.option.SiteOption;
import org.allot.process.text.NumberColumn;
import org.allot.process.text.Words;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;

/** Reads the rows of a demand layer as parcels. A row without demand is kept, because it is part of the extent. */
final class ParcelReader {
    /** Statistical offices print a dash for nobody, and programs have their words for an empty cell. */
    private static final Pattern NOTHING = Pattern.compile("(?i)\\p{Pd}|n/?a|nan|null|none");

    private final InputLayer layer;
    private final Frame frame;
    private final boolean inDegrees;
    private final boolean cells;
    private final Run run;
    private final @Nullable String field;
    private final List<Parcel> parcels = new ArrayList<>();
    private final Faults faults = new Faults("demand");
    private final List<String> empty = new ArrayList<>();
    private final List<String> repaired = new ArrayList<>();
    private double skipped;

    /**
     * Prepares to read a layer.
     *
     * @param fitsDegrees whether most rows do; if not, it is the CRS that is wrong and not a row
     * @param cells whether the shapes are the cells of a grid, which were made from points or IDs
     */
    ParcelReader(InputLayer layer, Frame frame, boolean fitsDegrees, boolean cells, Run run) {
        this.layer = layer;
        this.frame = frame;
        this.cells = cells;
        this.run = run;
        inDegrees = fitsDegrees && frame.isGeographic();
        field = layer.attribute(DemandOption.DEMAND_FIELD, run.options());
    }

    static boolean isAtOrigin(Geometry shape) {
        return shape.getNumPoints() == 1 && shape.getCoordinate().equals2D(new Coordinate(0, 0));
    }

    /** Takes a shape for each row, easting first. */
    List<Parcel> read(List<@Nullable Geometry> shapes) {
        NumberColumn column = field == null ? NumberColumn.of(List.of()) : layer.numbers(field);
        for (Row row : layer.rows()) {
            Amount amount = field == null ? new Amount(1, null) : Amount.read(row, field, column);
            if (field != null
                    && amount.fault() != null
                    && !NOTHING.matcher(String.valueOf(row.value(field)).strip())
                            .matches()) {
                faults.add("text for its demand", row.label() + " (" + amount.fault() + ")");
                continue;
            }
            if (amount.isMissing() || amount.value() < 0) {
                empty.add(row.label());
            }
            add(row, shapes.get(row.number() - 1), amount.value() > 0 ? amount.value() : 0);
        }
        List<Parcel> kept = frame.isGeographic() ? together(parcels) : parcels;
        if (!kept.isEmpty() && run.options().isOn(SiteOption.SKIP_INVALID)) {
            kept = withoutThoseAbroad(kept);
        }
        faults.settle("", loss(kept), run);
        warn();
        if (kept.isEmpty()) {
            throw new InvalidInputException("There is no demand: no row of the demand layer can be used.");
        }
        return kept;
    }

    /** The sum of the values in the rows that were left out. */
    double skipped() {
        return skipped;
    }

    private void add(Row row, @Nullable Geometry shape, double amount) {
        if (shape == null || !Polygons.isFinite(shape)) {
            skipIfPopulated("no location", row.label(), amount);
        } else if (isAtOrigin(shape)) {
            skipIfPopulated("the position 0, 0", row.label(), amount);
        } else if (inDegrees && shape instanceof Point && Faults.ofDegrees(shape.getCoordinate()) != null) {
            skipIfPopulated(
                    Objects.requireNonNull(Faults.ofDegrees(shape.getCoordinate())),
                    Faults.at(row.label(), shape.getCoordinate()),
                    amount);
        } else if (shape.getDimension() == 1) {
            skip("a line, where a polygon or point is needed", row.label(), amount);
        } else if (shape.getDimension() == 0) {
            addPoints(row, shape.getCoordinates(), amount);
        } else if (cells) {
            parcels.add(new Parcel(row, shape, amount));
        } else {
            addPolygons(row, Polygons.polygons(shape), amount);
        }
    }

    private void addPolygons(Row row, MultiPolygon polygons, double amount) {
        if (field == null) {
            throw new InvalidInputException(
                    "The demand is a layer of polygons: name the attribute that holds their demand with "
                            + run.options().name(DemandOption.DEMAND_FIELD) + ". " + layer.numericAttributes());
        }
        if (!polygons.isValid()) {
            repaired.add(row.label());
            polygons = Polygons.repaired(polygons);
        }
        if (polygons.isEmpty()) {
            skipIfPopulated("a polygon of no area", row.label(), amount);
        } else {
            parcels.add(new Parcel(row, polygons, amount));
        }
    }

    private void addPoints(Row row, Coordinate[] points, double amount) {
        Options options = run.options();
        if (options.isOn(DemandOption.DENSITY)) {
            throw new InvalidInputException("Points have no area, so their demand cannot be a density. Leave out "
                    + options.name(DemandOption.DENSITY) + ".");
        }
        for (Coordinate point : points) {
            parcels.add(new Parcel(row, Polygons.FACTORY.createPoint(point), amount / points.length));
        }
    }

    private void skipIfPopulated(String fault, String label, double amount) {
        if (amount > 0) {
            skip(fault, label, amount);
        }
    }

    private void skip(String fault, String label, double amount) {
        faults.add(fault, label);
        skipped += amount;
    }

    private List<Parcel> withoutThoseAbroad(List<Parcel> all) {
        Strays strays = new Strays(all, frame);
        List<Parcel> kept = new ArrayList<>();
        for (Parcel parcel : all) {
            if (strays.isAbroad(parcel)) {
                skip("a place far from the others", strays.label(parcel), parcel.amount());
            } else {
                kept.add(parcel);
            }
        }
        return kept;
    }

    private String loss(List<Parcel> kept) {
        if (skipped == 0 || run.options().isOn(DemandOption.DENSITY)) {
            return "";
        }
        double total = skipped + kept.stream().mapToDouble(Parcel::amount).sum();
        double scale = DemandOption.scale(run.options());
        return "They hold a demand of " + Words.share(scale * skipped, scale * total) + ". ";
    }

    private void warn() {
        if (field == null) {
            run.warn("Without " + run.options().name(DemandOption.DEMAND_FIELD)
                    + ", each row of the demand counts as 1." + (cells ? " " + layer.numericAttributes() : ""));
        }
        if (!empty.isEmpty()) {
            run.warn("The demand layer has " + Words.count(empty.size(), "row") + " with an empty or negative value: "
                    + Words.some(empty) + ". Such rows hold no demand.");
        }
        if (!repaired.isEmpty()) {
            run.warn("The demand layer has invalid polygons, which were repaired: " + Words.some(repaired) + ".");
        }
    }

    /** Brings together a layer that lies on both sides of the 180th meridian. */
    private static List<Parcel> together(List<Parcel> parcels) {
        Envelope extent = Parcel.extent(parcels);
        if (extent.getWidth() <= 180 || !DemandCrs.fitsDegrees(extent)) {
            return parcels;
        }
        List<Parcel> turned = parcels.stream()
                .map(parcel -> parcel.at(Polygons.withPoints(
                        parcel.shape(), point -> new Coordinate(Earth.unwrap(point.x, 180), point.y))))
                .toList();
        return Parcel.extent(turned).getWidth() <= 180 ? turned : parcels;
    }
}
