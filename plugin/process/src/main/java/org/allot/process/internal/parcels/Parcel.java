package org.allot.process.internal.parcels;

import java.util.List;
import org.allot.process.internal.layer.Row;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Demand at one point, or spread evenly over valid polygons, in the demand's CRS with the easting first.
 *
 * @param row where it came from; the points of a MultiPoint share theirs
 * @param amount as the row has it: not scaled, and per square kilometre if the values are densities
 */
public record Parcel(Row row, Geometry shape, double amount) {
    Parcel at(Geometry other) {
        return new Parcel(row, other, amount);
    }

    public boolean isPoint() {
        return shape.getDimension() == 0;
    }

    public static Envelope extent(List<Parcel> parcels) {
        Envelope extent = new Envelope();
        parcels.forEach(parcel -> extent.expandToInclude(parcel.shape.getEnvelopeInternal()));
        return extent;
    }
}
