package org.allot.report.internal.style;

import static org.allot.report.internal.style.Sld.element;
import static org.allot.report.internal.style.Sld.property;
import static org.allot.report.internal.style.Sld.text;

/**
 * The number that a style classes, in the languages of QGIS and of SLD.
 *
 * @param sldIsEmpty the test for no value, since SLD can ask only of an attribute whether it is null
 */
record Formula(String qgis, String sld, String sldIsEmpty) {
    /** SLD cannot sum a layer, so GeoServer takes demand over capacity from the request: {@code env=share:2.04}. */
    static final Formula LOAD_OF_SHARE = new Formula(
            "\"load\" * sum(\"capacity\") / sum(\"demand\")",
            element("ogc:Div", property("load") + fromRequest("share", "1")),
            Sld.isNull("load"));

    /** The attribute that a variable names, for layers whose capacity is called something else. */
    static final Formula CHOSEN_CAPACITY = new Formula(
            "to_real(attribute($currentfeature, coalesce(@capacity_field, 'capacity')))",
            chosenCapacity(),
            element("ogc:PropertyIsEqualTo", function("isNull", chosenCapacity()) + text("ogc:Literal", "true")));

    static Formula of(String attribute) {
        return new Formula('"' + attribute + '"', property(attribute), Sld.isNull(attribute));
    }

    static Formula ratio(String part, String whole) {
        return new Formula(
                of(part).qgis + " / " + of(whole).qgis,
                element("ogc:Div", property(part) + property(whole)),
                Sld.compare("EqualTo", property(whole), 0));
    }

    private static String chosenCapacity() {
        return function("property", fromRequest("capacity_field", "capacity"));
    }

    private static String fromRequest(String variable, String fallback) {
        return function("env", text("ogc:Literal", variable) + text("ogc:Literal", fallback));
    }

    private static String function(String name, String arguments) {
        return "<ogc:Function name=\"" + name + "\">\n" + arguments.indent(2) + "</ogc:Function>\n";
    }
}
