package org.allot.process.data;

import java.util.Optional;
import org.geotools.data.simple.SimpleFeatureCollection;

/** A layer that a job gives. Each form of it is built anew on request. */
public interface OutputLayer {
    /** Its name as a process's output, but with underscores, such as "new_sites". QGIS relies on that. */
    String name();

    /** With the axis order that the demand came with. */
    SimpleFeatureCollection inDemandCrs();

    /** For GeoJSON: longitude first, and cut at the 180th meridian. */
    SimpleFeatureCollection inWgs84();

    /** To be shown with {@link #inWgs84()}. */
    Optional<String> wgs84Warning();
}
