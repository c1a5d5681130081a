package org.allot.report.internal.style;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.allot.report.internal.style.Scale.Band;

/** Writes SLD 1.0. Every rule has a filter of its own, because QGIS misreads {@code ElseFilter}. */
final class Sld {
    private Sld() {}

    static String neighbours(String title) {
        StringBuilder rules = new StringBuilder();
        for (int i = 1; i <= Palette.NEIGHBOURS.size(); i++) {
            String polygon = polygon(Palette.NEIGHBOURS.get(i - 1), Ink.NEIGHBOUR_OPACITY);
            rules.append(rule("Zone, colour " + i, compare("EqualTo", "colour", i), polygon));
        }
        return document(title, rules.toString());
    }

    static String zones(String title, String attribute, Scale scale) {
        IntFunction<String> fill = i -> polygon(scale.bands().get(i).colour(), Ink.SCALE_OPACITY);
        return document(title, classes(attribute, scale, fill, polygon(Palette.NO_VALUE, Ink.SCALE_OPACITY)));
    }

    static String points(String title, String attribute, Scale scale) {
        IntFunction<String> mark = i -> circle(scale.bands().get(i).colour(), Ink.pointSize(i));
        return document(title, classes(attribute, scale, mark, circle(Palette.NO_VALUE, Ink.pointSize(0))));
    }

    private static String classes(String attribute, Scale scale, IntFunction<String> symbolizer, String noValue) {
        StringBuilder rules = new StringBuilder();
        for (int i = 0; i < scale.bands().size(); i++) {
            Band band = scale.bands().get(i);
            rules.append(rule(band.label(), filter(attribute, band), symbolizer.apply(i)));
        }
        return rules + rule(Ink.NO_VALUE_LABEL, element("ogc:PropertyIsNull", property(attribute)), noValue);
    }

    private static String filter(String attribute, Band band) {
        List<String> tests = new ArrayList<>();
        if (band.from() != null) {
            tests.add(compare("GreaterThanOrEqualTo", attribute, band.from()));
        }
        if (band.to() != null) {
            tests.add(compare("LessThan", attribute, band.to()));
        }
        return tests.size() == 1 ? tests.get(0) : element("ogc:And", String.join("", tests));
    }

    private static String compare(String comparison, String attribute, double value) {
        return element("ogc:PropertyIs" + comparison, property(attribute) + text("ogc:Literal", Scale.plain(value)));
    }

    private static String property(String attribute) {
        return text("ogc:PropertyName", attribute);
    }

    private static String rule(String label, String filter, String symbolizer) {
        return element("Rule", text("Name", label) + text("Title", label) + element("ogc:Filter", filter) + symbolizer);
    }

    private static String polygon(String colour, double opacity) {
        return element("PolygonSymbolizer", paint(colour, opacity));
    }

    private static String circle(String colour, int size) {
        String mark = element("Mark", text("WellKnownName", "circle") + paint(colour, 1));
        return element("PointSymbolizer", element("Graphic", mark + text("Size", Integer.toString(size))));
    }

    private static String paint(String colour, double opacity) {
        return element("Fill", css("fill", colour) + css("fill-opacity", Scale.plain(opacity)))
                + element("Stroke", css("stroke", Ink.BORDER) + css("stroke-width", "0.5"));
    }

    private static String css(String name, String value) {
        return "<CssParameter name=\"" + name + "\">" + value + "</CssParameter>\n";
    }

    private static String document(String title, String rules) {
        String style = element("UserStyle", text("Title", title) + element("FeatureTypeStyle", rules));
        return """
                <?xml version="1.0" encoding="UTF-8"?>
                <StyledLayerDescriptor version="1.0.0"
                    xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
                %s</StyledLayerDescriptor>
                """.formatted(element("NamedLayer", text("Name", title) + style).indent(2));
    }

    private static String element(String name, String children) {
        return "<" + name + ">\n" + children.indent(2) + "</" + name + ">\n";
    }

    private static String text(String name, String text) {
        return "<" + name + ">" + text + "</" + name + ">\n";
    }
}
