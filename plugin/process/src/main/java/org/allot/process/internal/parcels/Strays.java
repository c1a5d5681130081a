package org.allot.process.internal.parcels;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.allot.process.internal.crs.Earth;
import org.allot.process.internal.crs.Frame;
import org.allot.process.internal.layer.Faults;
import org.allot.process.text.Words;
import org.locationtech.jts.geom.Envelope;

/** The few parcels that lie far from all others, as a wrongly geocoded address does. */
final class Strays {
    /** At most one parcel in so many, on each side, can be a stray. */
    private static final int RARITY = 50;

    private static final int FEWEST_PARCELS = 8;

    /** A stray is farther from the others than so many times their diagonal, and than so many metres. */
    private static final double DIAGONALS = 3;

    private static final double NEAREST_METRES = 10_000;

    private final Envelope bulk;
    private final Frame frame;

    Strays(List<Parcel> parcels, Frame frame) {
        this.frame = frame;
        int trim = parcels.size() < FEWEST_PARCELS ? 0 : Math.max(1, parcels.size() / RARITY);
        int last = parcels.size() - 1 - trim;
        bulk = new Envelope(
                sorted(parcels, Envelope::getMinX)[trim],
                sorted(parcels, Envelope::getMaxX)[last],
                sorted(parcels, Envelope::getMinY)[trim],
                sorted(parcels, Envelope::getMaxY)[last]);
    }

    boolean includes(Parcel parcel) {
        return bulk.distance(parcel.shape().getEnvelopeInternal())
                > Math.max(DIAGONALS * bulk.getDiameter(), NEAREST_METRES / frame.metresPerUnit());
    }

    /** Whether it is so far away that it can only be a mistake. */
    boolean isAbroad(Parcel parcel) {
        return includes(parcel) && !(metres(parcel) <= Faults.ABROAD_METRES);
    }

    String label(Parcel parcel) {
        return parcel.row().label() + " at " + Words.distance(metres(parcel));
    }

    private double metres(Parcel parcel) {
        return Earth.roughDistance(
                frame.toOwnDegrees(bulk.centre()),
                frame.toOwnDegrees(parcel.shape().getEnvelopeInternal().centre()));
    }

    private static double[] sorted(List<Parcel> parcels, ToDoubleFunction<Envelope> side) {
        return parcels.stream()
                .map(parcel -> parcel.shape().getEnvelopeInternal())
                .mapToDouble(side)
                .sorted()
                .toArray();
    }
}
