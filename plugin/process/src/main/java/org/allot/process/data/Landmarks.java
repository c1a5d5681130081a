package org.allot.process.data;

import java.util.List;
import org.locationtech.jts.geom.Geometry;

/**
 * Shapes that the user gave, by which readers of a map find their way.
 *
 * @param shapes in the coordinates of the demand's grid, as the zones are
 */
public record Landmarks(Type type, List<? extends Geometry> shapes) {
    /** What the shapes stand for. */
    public enum Type {
        AREA,
        ROADS,
        BARRIERS
    }
}
