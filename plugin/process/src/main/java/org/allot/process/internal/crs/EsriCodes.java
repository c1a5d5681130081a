package org.allot.process.internal.crs;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import org.allot.process.internal.crs.definition.CrsDefinition;
import org.allot.process.internal.crs.definition.WktNode;
import org.geotools.referencing.CRS;

/** GeoTools' list of Esri's codes, as text. Its own reading of that text confuses some projections and fails on others. */
final class EsriCodes {
    private static final Properties LIST = load();

    /** Esri has corrected or renamed these since. */
    private static final Set<Integer> OUTDATED = Set.of(4812, 65061, 65161, 102766);

    private EsriCodes() {}

    static Optional<CrsDefinition> find(int code) {
        if (OUTDATED.contains(code)) {
            throw new IllegalArgumentException("Allot has only an outdated definition for this code");
        }
        return Optional.ofNullable(LIST.getProperty(String.valueOf(code)))
                .map(wkt -> CrsDefinition.read(WktNode.parse(wkt)))
                .map(crs -> new CrsDefinition(crs.name(), "ESRI:" + code, crs.graticule(), crs.grid()));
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
