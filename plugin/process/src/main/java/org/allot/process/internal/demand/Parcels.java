package org.allot.process.internal.demand;

import java.util.ArrayList;
import java.util.List;
import org.allot.InvalidInputException;
import org.allot.process.internal.layer.Amount;
import org.allot.process.internal.layer.Faults;
import org.allot.process.internal.layer.InputLayer;
import org.allot.process.internal.layer.Polygons;
import org.allot.process.internal.layer.Row;
import org.allot.process.internal.run.Run;
import org.allot.process.option.DemandOption;
import org.allot.process.option.Options;
import org.allot.process.text.NumberColumn;
import org.allot.process.text.Words;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;

/** Reads the rows of a demand layer as parcels. A row without demand is kept, because it is part of the extent. */
final class Parcels {
    private final InputLayer layer;
    private final Run run;
    private final @Nullable String field;
    private final List<Parcel> parcels = new ArrayList<>();
    private final Faults faults = new Faults("demand");
    private final List<String> empty = new ArrayList<>();
    private final List<String> repaired = new ArrayList<>();

    private Parcels(InputLayer layer, Run run) {
        this.layer = layer;
        this.run = run;
        field = layer.attribute(DemandOption.DEMAND_FIELD, run.options());
    }

    static List<Parcel> read(InputLayer layer, Run run) {
        return new Parcels(layer, run).read();
    }

    private List<Parcel> read() {
        NumberColumn column = field == null ? NumberColumn.of(List.of()) : layer.numbers(field);
        for (Row row : layer.rows()) {
            Amount amount = field == null ? new Amount(1, null) : Amount.read(row, field, column);
            if (amount.fault() != null) {
                faults.add("text for its demand", row.label() + " (" + amount.fault() + ")");
                continue;
            }
            if (amount.isMissing() || amount.value() < 0) {
                empty.add(row.label());
            }
            add(row, amount.value() > 0 ? amount.value() : 0);
        }
        faults.settle("", run);
        if (field == null) {
            run.warn("Without " + run.options().name(DemandOption.DEMAND_FIELD)
                    + ", each row of the demand counts as 1.");
        }
        if (!empty.isEmpty()) {
            run.warn("The demand layer has " + Words.count(empty.size(), "row") + " with an empty or negative value: "
                    + Words.some(empty) + ". Such rows hold no demand.");
        }
        if (!repaired.isEmpty()) {
            run.warn("The demand layer has invalid polygons, which were repaired: " + Words.some(repaired) + ".");
        }
        if (parcels.isEmpty()) {
            throw new InvalidInputException("There is no demand: no row of the demand layer can be used.");
        }
        return parcels;
    }

    private void add(Row row, double amount) {
        Geometry geometry = row.geometry();
        boolean atOrigin = geometry != null
                && geometry.getNumPoints() == 1
                && geometry.getCoordinate().equals2D(new Coordinate(0, 0));
        if (geometry == null || atOrigin || !Polygons.isFinite(geometry)) {
            if (amount > 0) {
                faults.add(atOrigin ? "the position 0, 0" : "no location", row.label());
            }
        } else if (geometry.getDimension() == 1) {
            faults.add("a line, where a polygon or point is needed", row.label());
        } else if (geometry.getDimension() == 2) {
            addPolygons(row, Polygons.polygons(geometry), amount);
        } else {
            addPoints(geometry.getCoordinates(), amount);
        }
    }

    private void addPolygons(Row row, MultiPolygon polygons, double amount) {
        if (field == null) {
            throw new InvalidInputException(
                    "The demand is a layer of polygons: name the attribute that holds their" + " demand with "
                            + run.options().name(DemandOption.DEMAND_FIELD) + ". " + layer.numericAttributes());
        }
        if (!polygons.isValid()) {
            repaired.add(row.label());
            polygons = Polygons.repaired(polygons);
        }
        if (!polygons.isEmpty()) {
            parcels.add(new Parcel(polygons, amount));
        } else if (amount > 0) {
            faults.add("a polygon of no area", row.label());
        }
    }

    private void addPoints(Coordinate[] points, double amount) {
        Options options = run.options();
        if (options.isOn(DemandOption.DENSITY)) {
            throw new InvalidInputException("Points have no area, so their demand cannot be a density. Leave out "
                    + options.name(DemandOption.DENSITY) + ".");
        }
        for (Coordinate point : points) {
            parcels.add(new Parcel(Polygons.FACTORY.createPoint(point), amount / points.length));
        }
    }
}
