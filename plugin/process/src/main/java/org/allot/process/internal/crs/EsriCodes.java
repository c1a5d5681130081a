package org.allot.process.internal.crs;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import org.allot.process.internal.crs.definition.WktNode;
import org.geotools.referencing.CRS;

/** GeoTools' list of Esri's codes, as text. Its own reading of that text confuses some projections and fails on others. */
final class EsriCodes {
    private static final Properties LIST = load();

    /** Esri has corrected or renamed these since. */
    private static final Set<Integer> OUTDATED = Set.of(
            4812, 31491, 31492, 31493, 31494, 31495, 37205, 37235, 37245, 37246, 65061, 65062, 65161, 102166, 102172,
            102491, 102492, 102584, 102766, 103300);

    private EsriCodes() {}

    static Optional<WktNode> find(int code) {
        if (OUTDATED.contains(code)) {
            throw new IllegalArgumentException("Allot has only an outdated definition for this code");
        }
        return Optional.ofNullable(LIST.getProperty(String.valueOf(code)))
                .map(wkt -> withZero(withZero(wkt, "False_Northing"), "False_Easting"))
                .map(WktNode::parse);
    }

    /** The list leaves out a false origin of 0, without which PROJ misreads Esri's text. */
    private static String withZero(String wkt, String parameter) {
        return wkt.contains(parameter)
                ? wkt
                : wkt.replaceFirst("PROJECTION\\[.*?],", "$0PARAMETER[\"" + parameter + "\",0.0],");
    }

    private static Properties load() {
        Properties list = new Properties();
        try (InputStream in = CRS.class.getResourceAsStream("/org/geotools/referencing/epsg/esri/esri.properties")) {
            if (in != null) {
                list.load(in);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return list;
    }
}
