package org.allot.process.internal.layer;

import org.geotools.api.feature.simple.SimpleFeature;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** A feature with its 1-based place in its layer. */
public record Row(int number, SimpleFeature feature) {
    /** Null for a row without a location. */
    public @Nullable Geometry geometry() {
        return feature.getDefaultGeometry() instanceof Geometry geometry && !geometry.isEmpty() ? geometry : null;
    }

    public @Nullable Object value(String attribute) {
        return feature.getAttribute(attribute);
    }

    /** How a message names this row. A file's reader may know better, such as the line in a table. */
    public String label() {
        return feature.hasUserData() && feature.getUserData().get("row") instanceof String label
                ? label
                : "row " + number;
    }
}
