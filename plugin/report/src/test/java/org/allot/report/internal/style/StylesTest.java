package org.allot.report.internal.style;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.allot.report.internal.style.Scale.Band;
import org.junit.jupiter.api.Test;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSInput;
import org.xml.sax.SAXException;

class StylesTest {
    /** The schema jar lacks XLink, of which SLD and GML need only this group. */
    private static final String XLINK = """
            <schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="http://www.w3.org/1999/xlink">
              <attributeGroup name="simpleAttrs"><anyAttribute processContents="skip"/></attributeGroup>
            </schema>
            """;

    @Test
    void theStylesFolderIsUpToDate() throws IOException {
        Path folder = Path.of("../../styles");
        Map<String, String> expected = StyleFiles.byName();
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files.map(file -> file.getFileName().toString())).hasSameElementsAs(expected.keySet());
        }
        expected.forEach((name, text) -> assertThat(folder.resolve(name))
                .content(UTF_8)
                .as("%s (docs/styles.md says how to write it again)", name)
                .isEqualToNormalizingNewlines(text));
    }

    @Test
    void everySldFollowsTheSchema() throws Exception {
        Validator validator = sldValidator();
        for (Map.Entry<String, String> file : StyleFiles.byName().entrySet()) {
            if (file.getKey().endsWith(".sld")) {
                validator.validate(new StreamSource(new StringReader(file.getValue()), file.getKey()));
                assertThat(file.getValue()).doesNotContain("ElseFilter");
            }
        }
        String misspelt = ShippedStyles.fit().get(0).sld().replace("Stroke>", "Outline>");
        assertThatThrownBy(() -> validator.validate(new StreamSource(new StringReader(misspelt))))
                .isInstanceOf(SAXException.class);
    }

    @Test
    void classesLeaveNoGapAndNameTheirEnds() {
        Scale scale = Scale.of(Palette.DIVERGING, Scale::distance, -200, 1500);
        assertThat(scale.bands())
                .containsExactly(
                        new Band(null, -200.0, "Under −200 m", "#2166ac"),
                        new Band(-200.0, 1500.0, "−200 m to 1.5 km", "#f7f7f7"),
                        new Band(1500.0, null, "1.5 km or more", "#b2182b"));
        assertThat(DoubleStream.of(-201, -200, 1500, Double.NaN).mapToInt(scale::bandOf))
                .containsExactly(0, 1, 2, -1);
    }

    private static Validator sldValidator() throws Exception {
        DOMImplementationLS inputs = (DOMImplementationLS)
                DocumentBuilderFactory.newInstance().newDocumentBuilder().getDOMImplementation();
        SchemaFactory factory = SchemaFactory.newInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "jar,file");
        factory.setResourceResolver((type, namespace, publicId, systemId, base) -> {
            if (!systemId.startsWith("http")) {
                return null;
            }
            LSInput input = inputs.createLSInput();
            if (systemId.contains("xlink")) {
                input.setStringData(XLINK);
            } else {
                input.setSystemId(schema(systemId.replace("http://schemas.opengis.net/", "")));
            }
            return input;
        });
        return factory.newSchema(new StreamSource(schema("sld/1.0.0/StyledLayerDescriptor.xsd")))
                .newValidator();
    }

    private static String schema(String path) {
        return StylesTest.class.getResource("/META-INF/xml/" + path).toString();
    }
}
