package org.allot.report.internal.style;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.allot.report.internal.style.Scale.Band;

/** Writes styles for QGIS 3.22 and later. Renderers are rule-based, as a graduated one leaves holes for nulls. */
final class Qml {
    private static final String SITE_POINT = "make_point(\"site_x\", \"site_y\")";

    /** The side of a square of the zone's area, in millimetres at the map's scale. */
    private static final String ZONE_SIZE = "sqrt(\"area_km2\") * 1000000 / @map_scale";

    private final List<String> rules = new ArrayList<>();
    private final List<String> symbols = new ArrayList<>();

    private Qml() {}

    static String neighbours() {
        String colours = Palette.NEIGHBOURS.stream().map(c -> "'" + c + "'").collect(joining(", "));
        // A layer without `colour` still gets colours, though neighbours may then share one.
        String colour = "array_get(array(%s), (coalesce(attribute($currentfeature, 'colour'), $id + 1) - 1) %% %s)"
                .formatted(colours, Palette.NEIGHBOURS.size());
        Qml qml = new Qml();
        qml.fill("Zone", "", Palette.NEIGHBOURS.get(1), Ink.NEIGHBOUR_OPACITY, computed("fillColor", colour));
        return qml.withSites();
    }

    static String zones(String expression, Scale scale) {
        Qml qml = new Qml();
        for (Band band : scale.bands()) {
            qml.fill(band.label(), filter(expression, band), band.colour(), Ink.SCALE_OPACITY, "");
        }
        qml.fill(Ink.NO_VALUE_LABEL, expression + " IS NULL", Palette.NO_VALUE, Ink.SCALE_OPACITY, "");
        return qml.withSites();
    }

    static String points(String expression, Scale scale) {
        Qml qml = new Qml();
        for (int i = 0; i < scale.bands().size(); i++) {
            Band band = scale.bands().get(i);
            String marker = circle(band.colour(), Ink.BORDER, Ink.pointSize(i), "");
            qml.rule(band.label(), filter(expression, band), "marker", 1, marker);
        }
        String marker = circle(Palette.NO_VALUE, Ink.BORDER, Ink.pointSize(0), "");
        qml.rule(Ink.NO_VALUE_LABEL, expression + " IS NULL", "marker", 1, marker);
        return qml.document("");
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
    private String withSites() {
        String dot = circle(Ink.SITE, "#ffffff", 7, computed("size", "min(2, " + ZONE_SIZE + " / 4)"));
        String generator = options("SymbolType", "Marker", "geometryModifier", SITE_POINT)
                + symbol("@" + symbols.size() + "@0", "marker", 1, dot);
        rule("Site", "", "fill", 1, layer("GeometryGenerator", 1, generator));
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

    private static String symbol(String name, String type, double opacity, String layer) {
        return "<symbol name=\"%s\" type=\"%s\" alpha=\"%s\" clip_to_extent=\"1\">\n%s</symbol>\n"
                .formatted(name, type, Scale.plain(opacity), layer.indent(2));
    }

    private static String layer(String type, int pass, String content) {
        return "<layer class=\"%s\" pass=\"%s\" enabled=\"1\">\n%s</layer>\n".formatted(type, pass, content.indent(2));
    }

    private static String circle(String fill, String outline, int pixels, String computed) {
        String size = String.format(Locale.ROOT, "%.2f", 0.28 * pixels);
        String options = options("name", "circle", "color", rgba(fill), "outline_color", rgba(outline), "size", size);
        return layer("SimpleMarker", 0, options + computed);
    }

    private static String options(String... namesAndValues) {
        StringBuilder options = new StringBuilder("<Option type=\"Map\">\n");
        for (int i = 0; i < namesAndValues.length; i += 2) {
            options.append("  <Option name=\"%s\" type=\"QString\" value=\"%s\"/>\n"
                    .formatted(namesAndValues[i], escape(namesAndValues[i + 1])));
        }
        return options.append("</Option>\n").toString();
    }

    private static String computed(String property, String expression) {
        return properties("data_defined_properties", property, expression);
    }

    private static String properties(String element, String property, String expression) {
        return """
                <%s>
                  <Option type="Map">
                    <Option name="type" type="QString" value="collection"/>
                    <Option name="properties" type="Map">
                      <Option name="%s" type="Map">
                        <Option name="active" type="bool" value="true"/>
                        <Option name="type" type="int" value="3"/>
                        <Option name="expression" type="QString" value="%s"/>
                      </Option>
                    </Option>
                  </Option>
                </%s>
                """.formatted(element, property, escape(expression), element);
    }

    private static String rgba(String colour) {
        int rgb = Integer.decode(colour);
        return (rgb >> 16) + "," + ((rgb >> 8) & 0xff) + "," + (rgb & 0xff) + ",255";
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
    }
}
