package org.allot.process.data;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.allot.Street;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** An OpenStreetMap file. It is read only when the study's surroundings are known, and only they are kept. */
public interface StreetExtract {
    /** Who travels. */
    enum Mode {
        WALK,
        BIKE,
        CAR
    }

    /**
     * What is wanted of the file.
     *
     * @param speed in km/h, in place of the mode's speeds on all but ferries
     * @param degrees the surroundings in WGS84; longitudes may run past the 180th meridian
     * @param toMap from WGS84 to the demand's coordinates
     * @param poll throws to stop the reading
     */
    record Wanted(Mode mode, OptionalDouble speed, Envelope degrees, UnaryOperator<Coordinate> toMap, Runnable poll) {}

    /** Never empty. Streets have a vertex in common only where their ways have a node in common. */
    List<Street> read(Wanted wanted);
}
