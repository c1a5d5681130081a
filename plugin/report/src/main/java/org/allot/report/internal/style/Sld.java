package org.allot.report.internal.style;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.allot.report.internal.style.Scale.Band;

/** Writes SLD 1.0. Every rule has a filter of its own, because QGIS misreads {@code ElseFilter}. */
final class Sld {
    private Sld() {}

    static String neighbours(String title) {
        return document(title, byColour("Zone", colour -> polygon(colour, Ink.NEIGHBOUR_OPACITY)));
    }

    static String members(String title, boolean points) {
        UnaryOperator<String> symbolizer =
                colour -> points ? circle(colour, Ink.pointSize(1)) : polygon(colour, Ink.NEIGHBOUR_OPACITY);
        return document(
                title,
                byColour("Served", symbolizer)
                        + rule(Ink.UNSERVED_LABEL, isNull("colour"), symbolizer.apply(Palette.NO_VALUE)));
    }

    static String fills(String title, Formula value, Scale scale) {
        IntFunction<String> fill = i -> polygon(scale.bands().get(i).colour(), Ink.SCALE_OPACITY);
        return document(
                title, classes(value, scale, fill) + noValue(value, polygon(Palette.NO_VALUE, Ink.SCALE_OPACITY)));
    }

    static String points(String title, Formula value, Scale scale) {
        IntFunction<String> mark = i -> circle(scale.bands().get(i).colour(), Ink.pointSize(i));
        return document(
                title, classes(value, scale, mark) + noValue(value, circle(Palette.NO_VALUE, Ink.pointSize(0))));
    }

    static String lines(String title, Formula value, Scale scale) {
        IntFunction<String> line = i -> element(
                "LineSymbolizer",
                element(
                        "Stroke",
                        css("stroke", scale.bands().get(i).colour())
                                + css("stroke-width", Scale.plain(Ink.lineWidth(i)))
                                + css("stroke-linecap", "round")));
        return document(title, classes(value, scale, line));
    }

    private static String byColour(String label, UnaryOperator<String> symbolizer) {
        StringBuilder rules = new StringBuilder();
        for (int i = 1; i <= Palette.NEIGHBOURS.size(); i++) {
            String filter = compare("EqualTo", property("colour"), i);
            rules.append(rule(label + ", colour " + i, filter, symbolizer.apply(Palette.NEIGHBOURS.get(i - 1))));
        }
        return rules.toString();
    }

    private static String classes(Formula value, Scale scale, IntFunction<String> symbolizer) {
        StringBuilder rules = new StringBuilder();
        for (int i = 0; i < scale.bands().size(); i++) {
            Band band = scale.bands().get(i);
            rules.append(rule(band.label(), filter(value.sld(), band), symbolizer.apply(i)));
        }
        return rules.toString();
    }

    private static String noValue(Formula value, String symbolizer) {
        return rule(Ink.NO_VALUE_LABEL, value.sldIsEmpty(), symbolizer);
    }

    private static String filter(String value, Band band) {
        List<String> tests = new ArrayList<>();
        if (band.from() != null) {
            tests.add(compare("GreaterThanOrEqualTo", value, band.from()));
        }
        if (band.to() != null) {
            tests.add(compare("LessThan", value, band.to()));
        }
        return tests.size() == 1 ? tests.get(0) : element("ogc:And", String.join("", tests));
    }

    static String compare(String comparison, String value, double limit) {
        return element("ogc:PropertyIs" + comparison, value + text("ogc:Literal", Scale.plain(limit)));
    }

    static String isNull(String attribute) {
        return element("ogc:PropertyIsNull", property(attribute));
    }

    static String property(String attribute) {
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

    static String document(String title, String rules) {
        String style = element("UserStyle", text("Title", title) + element("FeatureTypeStyle", rules));
        return """
                <?xml version="1.0" encoding="UTF-8"?>
                <StyledLayerDescriptor version="1.0.0"
                    xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
                %s</StyledLayerDescriptor>
                """.formatted(element("NamedLayer", text("Name", title) + style).indent(2));
    }

    static String element(String name, String children) {
        return "<" + name + ">\n" + children.indent(2) + "</" + name + ">\n";
    }

    static String text(String name, String text) {
        return "<" + name + ">" + text + "</" + name + ">\n";
    }
}
