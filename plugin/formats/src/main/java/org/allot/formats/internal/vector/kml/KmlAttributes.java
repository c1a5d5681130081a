package org.allot.formats.internal.vector.kml;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.allot.formats.internal.file.Xml;
import org.w3c.dom.Element;

/** The attributes of a placemark: its name, its extended data, or else the table in its description. */
final class KmlAttributes {
    /** ArcGIS exports attributes only as such rows of HTML. */
    private static final Pattern TABLE_ROW =
            Pattern.compile("(?i)<t[dh]\\b[^<>]*+>([^<]++)</t[dh]>\\s*+<td\\b[^<>]*+>([^<]*+)</td>\\s*+</tr>");

    private final Set<String> numeric = new HashSet<>();

    /** Notes which fields a schema declares as numbers. */
    void declare(Element schema) {
        for (Element field : Xml.children(schema, "SimpleField")) {
            if (field.getAttribute("type").matches("(xsd:)?(u?int|u?short|float|double)")) {
                numeric.add(field.getAttribute("name"));
            }
        }
    }

    Map<String, Object> of(Element placemark) {
        Map<String, Object> values = new LinkedHashMap<>();
        put(values, "name", Xml.text(placemark, "name"));
        for (Element extended : Xml.children(placemark, "ExtendedData")) {
            for (Element data : Xml.children(extended, "Data")) {
                put(values, data.getAttribute("name"), Xml.text(data, "value"));
            }
            for (Element schemaData : Xml.children(extended, "SchemaData")) {
                for (Element data : Xml.children(schemaData, "SimpleData")) {
                    put(values, data.getAttribute("name"), data.getTextContent().strip());
                }
            }
        }
        String description = Xml.text(placemark, "description");
        List<MatchResult> table = TABLE_ROW.matcher(description).results().toList();
        if (table.isEmpty() || !Xml.children(placemark, "ExtendedData").isEmpty()) {
            put(values, "description", description);
        } else {
            table.forEach(row ->
                    put(values, unescaped(row.group(1)), unescaped(row.group(2)).replace("<Null>", "")));
        }
        return values;
    }

    private void put(Map<String, Object> values, String name, String text) {
        if (!text.isEmpty()) {
            boolean number =
                    numeric.contains(name) && text.matches("[+-]?\\d{1,40}(\\.\\d{0,40})?([eE][+-]?\\d{1,3})?");
            values.put(name, number ? new BigDecimal(text) : text);
        }
    }

    private static String unescaped(String html) {
        return html.replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&quot;", "\"")
                .replace("&apos;", "'")
                .replace("&nbsp;", " ")
                .replace("&amp;", "&")
                .strip();
    }
}
