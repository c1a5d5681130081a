package org.allot.internal.layout;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** Where a site may stand. */
@FunctionalInterface
public interface Places {
    /** A permitted position for each wanted one, as near to it as may be. */
    List<Coordinate> settle(List<Coordinate> wanted);
}
