package org.allot.report.internal.style;

import java.util.Locale;

/** The XML of which QGIS's symbols are made. */
final class QmlElements {
    private QmlElements() {}

    static String symbol(String name, String type, double opacity, String layer) {
        return "<symbol name=\"%s\" type=\"%s\" alpha=\"%s\" clip_to_extent=\"1\">\n%s</symbol>\n"
                .formatted(name, type, Scale.plain(opacity), layer.indent(2));
    }

    static String layer(String type, int pass, String content) {
        return "<layer class=\"%s\" pass=\"%s\" enabled=\"1\">\n%s</layer>\n".formatted(type, pass, content.indent(2));
    }

    static String circle(String fill, String outline, int pixels, String computed) {
        String size = millimetres(pixels);
        String options = options("name", "circle", "color", rgba(fill), "outline_color", rgba(outline), "size", size);
        return layer("SimpleMarker", 0, options + computed);
    }

    static String options(String... namesAndValues) {
        StringBuilder options = new StringBuilder("<Option type=\"Map\">\n");
        for (int i = 0; i < namesAndValues.length; i += 2) {
            options.append("  <Option name=\"%s\" type=\"QString\" value=\"%s\"/>\n"
                    .formatted(namesAndValues[i], escape(namesAndValues[i + 1])));
        }
        return options.append("</Option>\n").toString();
    }

    static String computed(String property, String expression) {
        return properties("data_defined_properties", property, expression);
    }

    static String properties(String element, String property, String expression) {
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

    /** From the standard pixels of SLD. */
    static String millimetres(double pixels) {
        return String.format(Locale.ROOT, "%.2f", 0.28 * pixels);
    }

    static String rgba(String colour) {
        int rgb = Integer.decode(colour);
        return (rgb >> 16) + "," + ((rgb >> 8) & 0xff) + "," + (rgb & 0xff) + ",255";
    }

    static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
    }
}
