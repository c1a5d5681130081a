package org.allot.report.internal.style;

import static java.util.stream.Collectors.joining;
import static org.allot.report.internal.style.QmlElements.circle;
import static org.allot.report.internal.style.QmlElements.computed;
import static org.allot.report.internal.style.QmlElements.escape;
import static org.allot.report.internal.style.QmlElements.layer;
import static org.allot.report.internal.style.QmlElements.millimetres;
import static org.allot.report.internal.style.QmlElements.options;
import static org.allot.report.internal.style.QmlElements.properties;
import static org.allot.report.internal.style.QmlElements.rgba;
import static org.allot.report.internal.style.QmlElements.symbol;

import java.util.ArrayList;
import java.util.List;
import org.allot.report.internal.style.Scale.Band;

/** Writes styles for QGIS 3.22 and later. Renderers are rule-based, as a graduated one leaves holes for nulls. */
final class Qml {
    private static final String SITE_POINT = "make_point(\"site_x\", \"site_y\")";

    /** The side of a square of the zone's area, in millimetres at the map's scale. */
    private static final String ZONE_SIZE = "sqrt(\"area_km2\") * 1000000 / @map_scale";

    private final List<String> rules = new ArrayList<>();
    private final List<String> symbols = new ArrayList<>();

    private Qml() {}

    static Qml neighbours() {
        // A layer without `colour` still gets colours, though neighbours may then share one.
        Qml qml = new Qml();
        qml.fill("Zone", "", Palette.NEIGHBOURS.get(1), Ink.NEIGHBOUR_OPACITY, neighbourColour("$id + 1"));
        return qml;
    }

    /** Units in the colours of their zones, and grey without one. */
    static Qml members(boolean points) {
        Qml qml = new Qml();
        qml.member(points, "Served", "\"site_id\" IS NOT NULL", Palette.NEIGHBOURS.get(1), neighbourColour("2"));
        qml.member(points, Ink.UNSERVED_LABEL, "\"site_id\" IS NULL", Palette.NO_VALUE, "");
        return qml;
    }

    static Qml fills(Formula value, Scale scale) {
        Qml qml = new Qml();
        for (Band band : scale.bands()) {
            qml.fill(band.label(), filter(value.qgis(), band), band.colour(), Ink.SCALE_OPACITY, "");
        }
        qml.fill(Ink.NO_VALUE_LABEL, value.qgis() + " IS NULL", Palette.NO_VALUE, Ink.SCALE_OPACITY, "");
        return qml;
    }

    static Qml points(String expression, Scale scale) {
        Qml qml = new Qml();
        for (int i = 0; i < scale.bands().size(); i++) {
            Band band = scale.bands().get(i);
            String marker = circle(band.colour(), Ink.BORDER, Ink.pointSize(i), "");
            qml.rule(band.label(), filter(expression, band), "marker", 1, marker);
        }
        String marker = circle(Palette.NO_VALUE, Ink.BORDER, Ink.pointSize(0), "");
        qml.rule(Ink.NO_VALUE_LABEL, expression + " IS NULL", "marker", 1, marker);
        return qml;
    }

    /** Each class is drawn in a pass of its own, so that wide lines lie above thin ones. */
    static Qml lines(Formula value, Scale scale) {
        Qml qml = new Qml();
        for (int i = 0; i < scale.bands().size(); i++) {
            Band band = scale.bands().get(i);
            String options = options(
                    "line_color",
                    rgba(band.colour()),
                    "line_width",
                    millimetres(Ink.lineWidth(i)),
                    "capstyle",
                    "round");
            qml.rule(band.label(), filter(value.qgis(), band), "line", 1, layer("SimpleLine", i, options));
        }
        return qml;
    }

    /** The finished style, without sites. */
    String alone() {
        return document("");
    }

    /** A closed site has no zone, and QGIS skips a feature without a shape. So the other zones draw its cross. */
    Qml withClosedSites() {
        String closed = "aggregate(@layer, 'collect', " + SITE_POINT + ", attribute($currentfeature, 'closed') = 1)";
        String cross =
                options("name", "cross2", "outline_color", rgba(Ink.CLOSED), "outline_width", "0.7", "size", "3");
        generated("Closed site", closed, layer("SimpleMarker", 0, cross));
        return this;
    }

    private static String neighbourColour(String fallback) {
        String colours = Palette.NEIGHBOURS.stream().map(c -> "'" + c + "'").collect(joining(", "));
        return computed(
                "fillColor",
                "array_get(array(%s), (coalesce(attribute($currentfeature, 'colour'), %s) - 1) %% %s)"
                        .formatted(colours, fallback, Palette.NEIGHBOURS.size()));
    }

    private void member(boolean point, String label, String filter, String colour, String computed) {
        if (point) {
            rule(label, filter, "marker", 1, circle(colour, Ink.BORDER, Ink.pointSize(1), computed));
        } else {
            fill(label, filter, colour, Ink.NEIGHBOUR_OPACITY, computed);
        }
    }

    private void generated(String label, String points, String marker) {
        String generator = options("SymbolType", "Marker", "geometryModifier", points)
                + symbol("@" + symbols.size() + "@0", "marker", 1, marker);
        rule(label, "", "fill", 1, layer("GeometryGenerator", 1, generator));
    }

    private static String filter(String expression, Band band) {
        List<String> tests = new ArrayList<>();
        if (band.from() != null) {
            tests.add(expression + " >= " + Scale.plain(band.from()));
        }
        if (band.to() != null) {
            tests.add(expression + " < " + Scale.plain(band.to()));
        }
        return String.join(" AND ", tests);
    }

    private void fill(String label, String filter, String colour, double opacity, String computed) {
        String options = options("color", rgba(colour), "outline_color", rgba(Ink.BORDER), "outline_width", "0.12");
        rule(label, filter, "fill", opacity, layer("SimpleFill", 0, options + computed));
    }

    /** Adds each zone's site in a second pass, above all fills. Dots shrink and labels go where zones are small. */
    String withSites() {
        String dot = circle(Ink.SITE, "#ffffff", 7, computed("size", "min(2, " + ZONE_SIZE + " / 4)"));
        generated("Site", SITE_POINT, dot);
        return document("""
                <labeling type="simple">
                  <settings>
                    <text-style fieldName="site_id" fontSize="9" fontSizeUnit="Point" fontWeight="50" textColor="%s">
                      <text-buffer bufferDraw="1" bufferSize="0.5" bufferSizeUnits="MM" bufferColor="255,255,255,255"/>
                    </text-style>
                    <placement placement="0" dist="1.2" distUnits="MM" geometryGeneratorEnabled="1"
                        geometryGeneratorType="PointGeometry" geometryGenerator="%s"/>
                    <rendering drawLabels="1" obstacle="0"/>
                %s  </settings>
                </labeling>
                """.formatted(
                        rgba(Ink.SITE),
                        escape(SITE_POINT),
                        properties("dd_properties", "Show", ZONE_SIZE + " > 20").indent(4)));
    }

    private void rule(String label, String filter, String type, double opacity, String layer) {
        String name = Integer.toString(symbols.size());
        rules.add("<rule key=\"rule%s\" symbol=\"%s\" label=\"%s\" filter=\"%s\"/>\n"
                .formatted(name, name, escape(label), escape(filter)));
        symbols.add(symbol(name, type, opacity, layer));
    }

    private String document(String labels) {
        return """
                <!DOCTYPE qgis>
                <qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="%s">
                  <renderer-v2 type="RuleRenderer" symbollevels="1">
                    <rules key="rules">
                %s    </rules>
                    <symbols>
                %s    </symbols>
                  </renderer-v2>
                %s</qgis>
                """.formatted(
                        labels.isEmpty() ? "0" : "1",
                        String.join("", rules).indent(6),
                        String.join("", symbols).indent(6),
                        labels.indent(2));
    }
}
