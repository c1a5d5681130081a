package org.allot.process.internal.demand;

import java.util.OptionalDouble;
import org.allot.process.internal.crs.Footprint;
import org.allot.process.internal.parcels.CellSizes;
import org.allot.process.internal.parcels.DemandLayer;
import org.allot.process.internal.pixels.Window;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.MultiPolygon;

/** What is known of the demand before any pixel is read. */
interface Survey {
    /**
     * The pixels to read. For a layer, also what they are made of.
     *
     * @param layer without the points outside the study area
     */
    record Plan(
            Window window,
            @Nullable DemandLayer layer,
            @Nullable CellSizes sizes) {}

    /** All of the demand, in its CRS with the easting first. */
    Footprint footprint();

    /** The CRS with the axis order that the caller used. */
    CoordinateReferenceSystem declaredCrs();

    /** For a study area's bounding box, or for all of the demand. */
    Plan plan(@Nullable MultiPolygon area);

    /** All of the demand, scaled; nothing if that would take long to find. */
    OptionalDouble total();
}
