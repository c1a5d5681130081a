package org.allot.process.internal.crs;

import java.util.List;
import java.util.function.UnaryOperator;
import org.allot.InvalidInputException;
import org.allot.process.internal.run.Run;
import org.allot.process.option.DemandOption;
import org.allot.process.option.Option;
import org.allot.process.option.Options;
import org.allot.process.option.SiteOption;
import org.allot.process.text.Words;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * One reading of a layer's coordinates: a CRS, and which number is the easting. When the reading that the layer declares
 * misses the demand, others are tried in order to name the likely cause.
 */
public final class Placement {
    /** As the value of a CRS option: the demand's CRS, which may have no code. */
    public static final String SAME_AS_DEMAND = "demand";

    /** A layer that has to be placed. */
    public interface Subject {
        /** Such as "the sites layer". */
        String name();

        Option crsOption();

        /** Some coordinates as the layer has them; never empty. */
        List<Coordinate> sample();

        /** Whether this reading is close enough to the demand to be believed. */
        boolean isPlausible(Placement placement);

        /** Whether this reading falls on the demand so well that it is worth suggesting. */
        boolean fallsOnDemand(Placement placement);

        /** Completes "the layer ..." for a reading that is not plausible. */
        String miss(Placement placement);

        /** What mends swapped axes. */
        String swapRemedy();
    }

    private final Frame frame;
    private final Frame demand;
    private final boolean swapped;
    private final UnaryOperator<Coordinate> toDemand;

    private Placement(Frame frame, boolean swapped, Frame demand) {
        this.frame = frame;
        this.demand = demand;
        this.swapped = swapped;
        toDemand = frame.to(demand);
    }

    /** WGS84, with the longitude as x. */
    public static Placement inDegrees(Frame demand) {
        return new Placement(Frame.wgs84(), false, demand);
    }

    /** The CRS that an option gives for a layer other than the demand. */
    public static @Nullable CoordinateReferenceSystem given(Options options, Option option, Frame demand) {
        return options.word(option).equals(SAME_AS_DEMAND) ? demand.crs() : CrsCodes.given(options, option);
    }

    /**
     * The layer's reading, or an error that says why it misses the demand.
     *
     * @param swap whether the user says that x and y are exchanged
     */
    public static Placement find(
            Subject subject, @Nullable CoordinateReferenceSystem declared, boolean swap, Frame demand, Run run) {
        CoordinateReferenceSystem given = given(run.options(), subject.crsOption(), demand);
        CoordinateReferenceSystem crs = given != null ? given : Axes.onEarth(declared);
        boolean northFirst = crs != null && Axes.isNorthFirst(crs);
        Placement placement = new Placement(crs == null ? Frame.wgs84() : Frame.of(crs), northFirst != swap, demand);
        if (northFirst && !swap && !subject.fallsOnDemand(placement) && subject.fallsOnDemand(placement.flipped())) {
            // GeoTools decodes many EPSG codes northing first, and few who build a layer mean that.
            run.warn("The CRS of " + subject.name() + ", " + placement.frame.name() + ", puts the northing first, but"
                    + " the coordinates fit the demand only with the easting first, so they were read that way.");
            placement = placement.flipped();
        }
        if (!subject.isPlausible(placement) || (crs == null && !fitsDegrees(subject))) {
            throw new InvalidInputException(placement.diagnose(subject, crs != null, swap, run.options()));
        }
        String doubt = placement.frame.datumDoubt(demand);
        if (doubt != null) {
            run.warn(doubt + " To avoid this, reproject " + subject.name() + " to the demand's CRS in your GIS.");
        }
        return placement;
    }

    public Frame frame() {
        return frame;
    }

    public boolean isSwapped() {
        return swapped;
    }

    public Placement flipped() {
        return new Placement(frame, !swapped, demand);
    }

    /** From the layer's numbers to the demand's CRS; NaN if there is no such place. */
    public Coordinate toDemand(Coordinate raw) {
        return toDemand.apply(swapped ? Axes.swap(raw) : raw);
    }

    private String diagnose(Subject subject, boolean hasCrs, boolean swap, Options options) {
        String layer =
                Character.toUpperCase(subject.name().charAt(0)) + subject.name().substring(1);
        String example = Words.position(subject.sample().get(0));
        if (subject.fallsOnDemand(flipped())) {
            return layer + " seems to have swapped axes: it falls on the demand only with x and y exchanged, as when"
                    + " latitude comes before longitude in " + example + ". "
                    + (swap ? "Leave out " + options.name(SiteOption.SWAP_AXES) + "." : subject.swapRemedy());
        }
        String cause;
        if (!hasCrs) {
            cause = " has no CRS, and its coordinates, such as " + example + ", are not WGS84 degrees on the demand.";
        } else if (frame.isGeographic() && !fitsDegrees(subject)) {
            cause = " is labelled " + frame.name() + ", which is in degrees, but its coordinates, such as " + example
                    + ", look like metres.";
        } else {
            cause = " " + subject.miss(this) + ". It is in " + frame.name() + " with coordinates such as " + example
                    + ", and the demand is in " + demand.name() + ": one of the two CRSs may be wrong, or the data"
                    + " are of different places.";
        }
        return layer + cause + " " + suggestCrs(subject, options);
    }

    private String suggestCrs(Subject subject, Options options) {
        if (frame.isGeographic()
                && !demand.isGeographic()
                && fitsDegrees(subject)
                && subject.fallsOnDemand(new Placement(demand, swapped, demand))) {
            return "The demand's coordinates look like the same degrees; if they are, give "
                    + options.example(DemandOption.DEMAND_CRS, frame.name()) + ".";
        }
        for (Frame other : List.of(Frame.wgs84(), demand)) {
            if (subject.fallsOnDemand(new Placement(other, swapped, demand))) {
                String value = CrsCodes.epsg(other.crs()).isPresent() ? other.name() : SAME_AS_DEMAND;
                return "Read as " + other.name() + " it falls on the demand; if that is its CRS, give "
                        + options.example(subject.crsOption(), value) + ".";
            }
        }
        return "Give its true CRS with " + options.name(subject.crsOption()) + ", or the demand's with "
                + options.name(DemandOption.DEMAND_CRS) + ".";
    }

    private static boolean fitsDegrees(Subject subject) {
        List<Coordinate> sample = subject.sample();
        long fitting = sample.stream()
                .filter(point -> Math.abs(point.x) <= 360 && Math.abs(point.y) <= 360)
                .count();
        return 2 * fitting >= sample.size();
    }
}
