package org.allot.process.internal.wps;

import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.locationtech.jts.geom.Point;

/** Allowances for GeoServer's WPS that other callers are better off without. */
public final class GeoServerHabits {
    private GeoServerHabits() {}

    public static boolean isHost() {
        return GeoServerHabits.class.getResource("/org/geoserver/wps/WPSException.class") != null;
    }

    /** GeoServer escapes a message twice, so a client would read &amp;apos; for each straight quote. */
    static String typeset(String message) {
        return message.replaceAll("(?<=^|[\\s(=])'(?=\\S)", "\u2018")
                .replace('\'', '\u2019')
                .replaceAll("(?<=^|[\\s(=])\"(?=\\S)", "\u201c")
                .replace('"', '\u201d');
    }

    /** GeoServer's request builder asks for every layer, and one that is missing cannot be encoded. */
    static SimpleFeatureCollection emptyLayer(String name) {
        SimpleFeatureTypeBuilder type = new SimpleFeatureTypeBuilder();
        type.setName(name);
        type.add("geom", Point.class, DefaultGeographicCRS.WGS84);
        return new ListFeatureCollection(type.buildFeatureType());
    }
}
