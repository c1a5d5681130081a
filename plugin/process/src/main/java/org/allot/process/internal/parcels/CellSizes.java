package org.allot.process.internal.parcels;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.allot.process.internal.census.Lattice;
import org.allot.process.internal.crs.Earth;
import org.allot.process.internal.crs.Frame;
import org.allot.process.internal.run.Run;
import org.allot.process.option.DemandOption;
import org.allot.process.text.Words;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Chooses the cells that a layer is spread onto, and warns where they are too coarse for it. */
public final class CellSizes {
    public static final double SMALLEST_METRES = 5;

    private static final double USUAL_CELLS = 1e6;
    private static final double MOST_CELLS = 4e6;

    /** Nearly all of these are empty, and cost little. */
    private static final double MOST_CELLS_WITH_STRAYS = 16e6;

    private static final double CELLS_ACROSS_A_POLYGON = 4;
    private static final int FEWEST_CELLS_FOR_A_SITE = 10;

    private final List<Parcel> bulk = new ArrayList<>();
    private final Envelope used;
    private final Coordinate unit;
    private final Run run;
    private String straysNote = "";
    private double metres;
    private boolean chosen;

    public CellSizes(List<Parcel> parcels, Envelope used, Frame frame, Run run) {
        this.used = used;
        this.run = run;
        unit = metresPerUnit(frame, used);
        parcels.stream()
                .filter(parcel -> parcel.shape().getEnvelopeInternal().intersects(used))
                .forEach(bulk::add);
        if (!bulk.isEmpty()) {
            setStraysAside(new Strays(bulk, frame));
        }
    }

    /** The cells of the size that was given, else those of the census grid if it is one, else ones that suit the data. */
    public Lattice cells(@Nullable Lattice census) {
        OptionalDouble given = run.options().number(DemandOption.CELL_SIZE);
        Lattice cells;
        if (census != null && given.isEmpty()) {
            metres = census.dy() * unit.y;
            cells = census;
        } else {
            chosen = given.isEmpty();
            metres = given.orElseGet(this::suitable);
            cells = new Lattice(
                    census == null ? 0 : census.x(), census == null ? 0 : census.y(), metres / unit.x, metres / unit.y);
        }
        if (!straysNote.isEmpty()) {
            run.warn(straysNote
                    + (chosen ? "So the cells (" + option() + ") are " + Words.distance(metres) + " wide. " : "")
                    + "Check the coordinates, or cut the demand with "
                    + run.options().name(DemandOption.AREA) + ".");
        }
        return cells;
    }

    /** The size of the {@link #cells}. */
    public double metres() {
        return metres;
    }

    /** A sentence and a space, or nothing. */
    public String straysNote() {
        return straysNote;
    }

    /** Warns if many points share the few cells that a site can have, as when two distant towns are in one layer. */
    public void warnIfCoarseFor(int sites) {
        if (!chosen || metres <= 2 * SMALLEST_METRES || !straysNote.isEmpty()) {
            return;
        }
        long cells = occupied(metres);
        if (cells < (long) FEWEST_CELLS_FOR_A_SITE * sites && occupied(metres / 10) > 3 * cells) {
            run.warn("The demand's points fall into only " + Words.count(cells, "cell") + " of "
                    + Words.distance(metres) + ", which is coarse for " + Words.count(sites, "site")
                    + " and blurs their distances. Give a smaller " + option() + ".");
        }
    }

    private long occupied(double size) {
        return bulk.stream()
                .filter(Parcel::isPoint)
                .map(parcel -> parcel.shape().getCoordinate())
                .mapToLong(point ->
                        ((long) Math.floor(point.x * unit.x / size) << 32) + (long) Math.floor(point.y * unit.y / size))
                .distinct()
                .count();
    }

    private void setStraysAside(Strays strays) {
        List<Parcel> far = bulk.stream().filter(strays::includes).toList();
        if (!far.isEmpty()) {
            bulk.removeIf(strays::includes);
            straysNote = "The demand has " + Words.count(far.size(), far.get(0).isPoint() ? "point" : "polygon")
                    + " far from the others: "
                    + Words.some(far.stream().map(strays::label).toList()) + ". ";
        }
    }

    private double suitable() {
        double area = area(straysNote.isEmpty() ? used : Parcel.extent(bulk).intersection(used));
        double[] polygons = bulk.stream()
                .filter(parcel -> !parcel.isPoint())
                .mapToDouble(parcel -> parcel.shape().getArea() * unit.x * unit.y)
                .sorted()
                .toArray();
        double size = Math.sqrt(area / USUAL_CELLS);
        if (polygons.length > 0) {
            size = Math.min(size, Math.sqrt(polygons[polygons.length / 2]) / CELLS_ACROSS_A_POLYGON);
        }
        double least = Math.max(Math.sqrt(area / MOST_CELLS), Math.sqrt(area(used) / MOST_CELLS_WITH_STRAYS));
        return round(Math.max(Math.max(size, least), SMALLEST_METRES));
    }

    /** A thin strip counts as a hundredth of the square on its length. */
    private double area(Envelope box) {
        double width = box.getWidth() * unit.x;
        double height = box.getHeight() * unit.y;
        return Math.max(width * height, Math.pow(Math.max(width, height), 2) / 100);
    }

    private String option() {
        return run.options().name(DemandOption.CELL_SIZE);
    }

    /** The ground under a unit of x and of y; the declared unit where that is nearly true, to keep cells round. */
    private static Coordinate metresPerUnit(Frame frame, Envelope used) {
        double declared = frame.metresPerUnit();
        Earth.Patch patch = Earth.patch(frame::toOwnDegrees, used.centre(), 1000 / declared);
        double x = patch.alongX().length();
        double y = patch.alongY().length();
        boolean nearlyTrue = !frame.isGeographic() && Math.abs(patch.area() / declared / declared - 1) < 0.1;
        return nearlyTrue ? new Coordinate(declared, declared) : new Coordinate(x, y);
    }

    /** Down to 1, 2 or 5 times a power of ten. */
    private static double round(double size) {
        double power = Math.pow(10, Math.floor(Math.log10(size) + 1e-9));
        double lead = size / power + 1e-9;
        return power * (lead >= 5 ? 5 : lead >= 2 ? 2 : 1);
    }
}
