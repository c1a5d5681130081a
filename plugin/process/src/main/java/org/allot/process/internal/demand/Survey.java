package org.allot.process.internal.demand;

import java.util.OptionalDouble;
import org.allot.process.internal.crs.Footprint;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** What is known of the demand before any pixel is read. */
interface Survey {
    /** All of the demand, in its CRS with the easting first. */
    Footprint footprint();

    /** The CRS with the axis order that the caller used. */
    CoordinateReferenceSystem declaredCrs();

    /** The pixels that cover a box, or all of the demand. */
    Window window(@Nullable Envelope box);

    /** For a layer, the size in metres of the cells that {@link #window} makes for this box. */
    OptionalDouble cellSize(@Nullable Envelope box);
}
