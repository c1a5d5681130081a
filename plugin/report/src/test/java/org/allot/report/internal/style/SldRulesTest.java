package org.allot.report.internal.style;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.filter.FilterDOMParser;
import org.geotools.filter.function.EnvFunction;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** The SLDs that compute, evaluated by GeoTools as GeoServer would. */
class SldRulesTest {
    @AfterEach
    void endTheRequest() {
        EnvFunction.clearLocalValues();
    }

    @Test
    void theRequestNamesTheFieldOfCapacity() throws Exception {
        SimpleFeature hospital = feature("beds:Integer", 250);
        assertThat(rules("sites_by_field", hospital)).containsExactly("No value");
        EnvFunction.setLocalValue("capacity_field", "beds");
        assertThat(rules("sites_by_field", hospital)).containsExactly("100 to 300");
    }

    @Test
    void theRequestGivesTheShare() throws Exception {
        EnvFunction.setLocalValue("share", "2.04");
        assertThat(rules("zones_by_share", feature("load:Double", 2.04))).containsExactly("98 to 102 %");
        assertThat(rules("zones_by_share", feature("load:Double", 2.24))).containsExactly("108 to 120 %");
    }

    @Test
    void pressureTellsEqualLoadsApart() throws Exception {
        String fields = "nearest:Double,demand:Double";
        assertThat(rules("zones_by_pressure", feature(fields, 100.0, 400.0))).containsExactly("Under 50 %");
        assertThat(rules("zones_by_pressure", feature(fields, 600.0, 400.0))).containsExactly("133 to 200 %");
    }

    private static SimpleFeature feature(String fields, Object... values) throws Exception {
        return SimpleFeatureBuilder.build(DataUtilities.createType("layer", fields), values, "1");
    }

    /** The titles of the rules that draw the feature. */
    private static List<String> rules(String style, SimpleFeature feature) throws Exception {
        String sld = StyleFiles.byName().get(style + ".sld").replaceAll(">\\s+<", "><");
        NodeList rules = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(sld)))
                .getElementsByTagName("Rule");
        List<String> titles = new ArrayList<>();
        for (int i = 0; i < rules.getLength(); i++) {
            Element rule = (Element) rules.item(i);
            if (FilterDOMParser.parseFilter(
                            rule.getElementsByTagName("ogc:Filter").item(0).getFirstChild())
                    .evaluate(feature)) {
                titles.add(rule.getFirstChild().getTextContent());
            }
        }
        return titles;
    }
}
