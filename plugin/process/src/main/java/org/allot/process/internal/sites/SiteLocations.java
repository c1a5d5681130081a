package org.allot.process.internal.sites;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.allot.process.internal.crs.Axes;
import org.allot.process.internal.crs.Footprint;
import org.allot.process.internal.crs.Placement;
import org.allot.process.internal.demand.LocatedDemand;
import org.allot.process.internal.layer.Faults;
import org.allot.process.internal.layer.InputLayer;
import org.allot.process.internal.layer.Polygons;
import org.allot.process.internal.layer.Row;
import org.allot.process.internal.run.Run;
import org.allot.process.option.Option;
import org.allot.process.option.Options;
import org.allot.process.option.SiteOption;
import org.allot.process.text.Words;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Where the rows of a point layer lie in the demand's CRS. */
final class SiteLocations implements Placement.Subject {
    /** Enough to tell which reading of the coordinates is right. */
    private static final int SAMPLE = 2000;

    private static final Coordinate ORIGIN = new Coordinate(0, 0);

    private final String layerName;
    private final LocatedDemand demand;
    private final Run run;
    private final List<Coordinate> sample = new ArrayList<>();
    private final @Nullable Placement placement;
    private final List<String> outlines = new ArrayList<>();

    SiteLocations(InputLayer layer, List<Row> rows, LocatedDemand demand, Run run) {
        layerName = layer.name();
        this.demand = demand;
        this.run = run;
        List<Coordinate> all = new ArrayList<>();
        for (Row row : rows) {
            Geometry geometry = row.geometry();
            if (geometry != null && geometry.getCoordinate().isValid()) {
                all.add(geometry.getCoordinate());
            }
        }
        List<Coordinate> located =
                all.stream().filter(point -> !point.equals2D(ORIGIN)).toList();
        if (located.isEmpty() && demand.inUse().contains(ORIGIN)) {
            located = all;
        }
        for (int i = 0; i < located.size(); i += 1 + located.size() / SAMPLE) {
            sample.add(located.get(i));
        }
        placement = sample.isEmpty() ? null : Placement.find(this, layer.crs(), swaps(layer), demand.frame(), run);
    }

    /** Where neither the file nor the user says which coordinate is which, the demand may show it. */
    private boolean swaps(InputLayer layer) {
        boolean told = run.options().isOn(SiteOption.SWAP_AXES);
        if (told || !layer.isOrderAssumed()) {
            return told;
        }
        Placement assumed = Placement.inDegrees(demand.frame());
        if (fallsOnDemand(assumed) != fallsOnDemand(assumed.flipped())) {
            return !fallsOnDemand(assumed);
        }
        run.warn(
                "The coordinates of " + name() + " were read as latitude, then longitude. If it is the other way round,"
                        + " give " + run.options().name(SiteOption.SWAP_AXES) + ".");
        return false;
    }

    /** The row's position, or null after noting why it has none. */
    @Nullable
    Coordinate of(Row row, String label, Faults faults) {
        Geometry geometry = row.geometry();
        if (geometry == null || !Polygons.isFinite(geometry)) {
            faults.add("no location", label);
            return null;
        }
        Coordinate raw = geometry.getCoordinate();
        if (geometry.getDimension() == 2) {
            raw = geometry.getInteriorPoint().getCoordinate();
            outlines.add(label);
        } else if (!Arrays.stream(geometry.getCoordinates()).allMatch(raw::equals2D)) {
            faults.add(geometry.getDimension() == 1 ? "a line for a location" : "several points", label);
            return null;
        }
        Coordinate position = placement == null ? raw : placement.toDemand(raw);
        // Geocoders put what they cannot find at 0, 0; only in a plane can that be a real place near the demand.
        if (placement == null
                || (raw.equals2D(ORIGIN)
                        && (placement.frame().isGeographic() || !demand.inUse().isNear(position)))) {
            faults.add("the position 0, 0", label);
            return null;
        }
        String ofDegrees = placement.frame().isGeographic()
                ? Faults.ofDegrees(placement.isSwapped() ? Axes.swap(raw) : raw)
                : null;
        if (ofDegrees != null) {
            faults.add(ofDegrees, Faults.at(label, raw));
            return null;
        }
        if (!position.isValid()) {
            faults.add("coordinates that have no place in the CRS", label + " at " + Words.position(raw));
            return null;
        }
        if (run.options().isOn(SiteOption.SKIP_INVALID) && isAbroad(position)) {
            faults.add("a place far from the demand", label + " at " + Words.position(raw));
            return null;
        }
        return position;
    }

    /** Far from its own zone a projection may fold back, and then even the distance is unknown. */
    private boolean isAbroad(Coordinate position) {
        return !demand.inUse().isNear(position) && !(demand.inUse().metresFromCentre(position) <= Faults.ABROAD_METRES);
    }

    /** Warns of what is odd about the sites that are used. */
    void warn(List<SiteRow> sites) {
        if (!outlines.isEmpty()) {
            run.warn("The " + layerName + " layer has " + Words.count(outlines.size(), "polygon")
                    + "; a point inside each stands for it: " + Words.some(outlines) + ".");
        }
        List<String> outside = new ArrayList<>();
        List<SiteRow> far = new ArrayList<>();
        for (SiteRow site : sites) {
            Coordinate position = position(site);
            if (!demand.inUse().isNear(position)) {
                far.add(site);
            } else if (!demand.inUse().contains(position) && !demand.whole().contains(position)) {
                outside.add(site.label());
            }
        }
        if (!outside.isEmpty()) {
            boolean maybeSwapped =
                    outside.size() == sites.size() && placement != null && fallsOnDemand(placement.flipped());
            run.warn("Outside the demand's extent, but used: " + Words.count(outside.size(), "site") + " ("
                    + Words.some(outside) + ")." + (maybeSwapped ? " The axes may be swapped. " + swapRemedy() : ""));
        }
        if (!far.isEmpty()) {
            far.sort(Comparator.comparing(site -> -metres(site)));
            run.warn("Far outside the demand's extent, but used: " + Words.count(far.size(), "site") + " ("
                    + Words.some(far.stream()
                            .map(site -> site.label() + " at " + Words.distance(metres(site)))
                            .toList())
                    + "). Check their coordinates.");
        }
    }

    @Override
    public String name() {
        return "the " + layerName + " layer";
    }

    @Override
    public Option crsOption() {
        return SiteOption.SITES_CRS;
    }

    @Override
    public List<Coordinate> sample() {
        return sample;
    }

    /** Sites may be far from a small study area; but a world raster is near everything, and proves nothing. */
    @Override
    public boolean isPlausible(Placement reading) {
        return count(reading, demand.inUse()::isNear) > 0
                || (count(reading, demand.whole()::isNear) > 0 && !fallsOnDemand(reading.flipped()));
    }

    @Override
    public boolean fallsOnDemand(Placement reading) {
        return 2 * count(reading, demand.inUse()::contains) >= sample.size();
    }

    @Override
    public String miss(Placement reading) {
        Footprint whole = demand.whole();
        double nearest = sample.stream()
                .mapToDouble(point -> whole.metresFromCentre(reading.toDemand(point)))
                .filter(Double::isFinite)
                .min()
                .orElse(Double.NaN);
        return "lies far outside the demand"
                + (Double.isNaN(nearest) ? "" : ", " + Words.distance(nearest) + " or more from its centre");
    }

    @Override
    public String swapRemedy() {
        Options options = run.options();
        return options.isCommandLine()
                ? "Give " + options.name(SiteOption.SWAP_AXES) + ", or for a table name the columns with --x and --y."
                : "Give " + options.example(SiteOption.SWAP_AXES, "true") + ".";
    }

    private long count(Placement reading, Predicate<Coordinate> test) {
        return sample.stream().map(reading::toDemand).filter(test).count();
    }

    private double metres(SiteRow site) {
        return demand.inUse().metresFromCentre(position(site));
    }

    static Coordinate position(SiteRow row) {
        return new Coordinate(row.site().x(), row.site().y());
    }
}
