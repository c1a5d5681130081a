package org.allot.process.internal.crs;

import java.text.ParseException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.cs.CartesianCS;
import org.geotools.api.referencing.operation.Conversion;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultProjectedCRS;
import org.geotools.referencing.factory.ReferencingObjectFactory;
import org.geotools.referencing.operation.DefaultMathTransformFactory;
import org.geotools.referencing.wkt.Parser;
import org.geotools.referencing.wkt.Symbols;
import org.jspecify.annotations.Nullable;

/** Reads WKT 1 as GDAL and ArcGIS mean it, where GeoTools would take it otherwise. */
final class Wkt {
    private static final int DEEPEST = 30;

    /** Both give the meridian of Paris in degrees even where the CRS's unit is the grad. */
    private static final Pattern PARIS_IN_DEGREES = Pattern.compile(
            "(?i)(PRIMEM\\[\\s*\"[^\"]*\"\\s*,\\s*)2\\.337\\d*+(?=[^]]*+[],\\s]++UNIT\\[\\s*\"(grad|gon))");

    /** GeoTools keeps one copy of projections that it finds equal, and of these it does not compare the parallels. */
    private static final Pattern CONFUSED = Pattern.compile("(?i)cylindrical.equal.area|behrmann|equidistant.conic");

    /** South Africa's projection. A .prj leaves its axes to be understood. */
    private static final String SOUTH_ORIENTATED = "Transverse_Mercator_South_Orientated";

    private Wkt() {}

    /** Null if the text is no CRS. */
    static @Nullable CoordinateReferenceSystem parse(String text) {
        // A transform spelt out in WKT may name a grid file, which a client must not make a server open.
        if (!isBalanced(text)
                || !text.contains("[")
                || text.toUpperCase(Locale.ROOT).contains("PARAM_MT")) {
            return null;
        }
        String wkt = respelt(text);
        try {
            return CONFUSED.matcher(wkt).find() ? new Unpooled().parse(wkt) : CRS.parseWKT(wkt);
        } catch (FactoryException | ParseException | IllegalArgumentException | IndexOutOfBoundsException e) {
            return null;
        }
    }

    private static String respelt(String text) {
        String wkt = PARIS_IN_DEGREES
                .matcher(text.replace("\"Equal_Earth\"", "\"Equal Earth\""))
                .replaceFirst("$1" + "2.5969213");
        if (wkt.contains(SOUTH_ORIENTATED) && !wkt.contains("AXIS[")) {
            wkt = wkt.replaceFirst("]\\s*$", ",AXIS[\"Westing\",WEST],AXIS[\"Southing\",SOUTH]]");
        }
        return wkt.replace(SOUTH_ORIENTATED, "Transverse Mercator (South Orientated)");
    }

    private static boolean isBalanced(String wkt) {
        int depth = 0;
        for (int i = 0; i < wkt.length() && depth <= DEEPEST; i++) {
            depth += "[(".indexOf(wkt.charAt(i)) >= 0 ? 1 : "])".indexOf(wkt.charAt(i)) >= 0 ? -1 : 0;
        }
        return depth == 0;
    }

    /** Builds one CRS, with a pool of projections of its own. */
    private static final class Unpooled extends ReferencingObjectFactory {
        private final DefaultMathTransformFactory transforms = new DefaultMathTransformFactory();

        CoordinateReferenceSystem parse(String wkt) throws ParseException {
            return new Parser(Symbols.DEFAULT, this, this, this, transforms).parseCoordinateReferenceSystem(wkt);
        }

        @Override
        public ProjectedCRS createProjectedCRS(
                Map<String, ?> names, GeographicCRS base, Conversion conversion, CartesianCS axes)
                throws FactoryException {
            MathTransform projection = transforms.createBaseToDerived(base, conversion.getParameterValues(), axes);
            return new DefaultProjectedCRS(
                    new HashMap<>(names), transforms.getLastMethodUsed(), base, projection, axes);
        }
    }
}
