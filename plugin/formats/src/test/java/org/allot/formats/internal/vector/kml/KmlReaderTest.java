package org.allot.formats.internal.vector.kml;

import static org.allot.formats.testing.Layers.column;
import static org.allot.formats.testing.Layers.shapes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.allot.formats.internal.layer.Layer;
import org.allot.formats.internal.layer.LayerQuery;
import org.allot.formats.testing.Layers;
import org.allot.formats.testing.Listener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

public class KmlReaderTest {
    public static final String MAP = """
            <?xml version="1.0" encoding="UTF-8"?>
            <kml xmlns="http://www.opengis.net/kml/2.2"><Document><name>Plan</name>
            <Schema id="s"><SimpleField name="capacity" type="double"/></Schema>
            <Folder><name>Schools</name>
              <Placemark><name>M\u00fchle</name><Point><coordinates> 9.5, 53.125,0 </coordinates></Point>
                <ExtendedData><SchemaData><SimpleData name="capacity">1.200</SimpleData></SchemaData>
                <Data name="id"><value>007</value></Data></ExtendedData></Placemark>
              <Placemark><name>Lost</name><Point><coordinates>9,5,53,1</coordinates></Point></Placemark></Folder>
            <Folder><name>Clinics</name>
              <Placemark><name>Park</name><Point><coordinates>10,54.5</coordinates></Point><description><![CDATA[
                <table><tr><td>capacity</td> <td>30</td></tr><tr><td>id</td><td>&lt;Null&gt;</td></tr></table>]]>
                </description></Placemark></Folder>
            <Placemark><MultiGeometry><Polygon>
              <outerBoundaryIs><LinearRing><coordinates>0,0 0,9
                9,9 0,0</coordinates></LinearRing></outerBoundaryIs>
              <innerBoundaryIs><LinearRing><coordinates>1,5 4,8 1,8</coordinates></LinearRing></innerBoundaryIs>
            </Polygon><LineString><coordinates>0,0 1,1</coordinates></LineString></MultiGeometry></Placemark>
            </Document></kml>
            """;

    private final Layers layers = new Layers();

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("a.kml"), text);
    }

    @Test
    void sitesAreThePointsOfAllFolders() throws IOException {
        Layer sites = layers.read(file(MAP));
        assertThat(shapes(sites)).containsExactly("POINT (9.5 53.125)", "none", "POINT (10 54.5)");
        assertThat(sites.rows().get(1).label()).contains("placemark 2", "9,5,53,1");
        assertThat(column(sites, "capacity")).containsExactly(1.2, null, 30.0);
        assertThat(column(sites, "id")).containsExactly("007", null, null);
        assertThat(column(sites, "folder")).containsExactly("Schools", "Schools", "Clinics");
        assertThat(String.join(" ", layers.warnings)).contains("left out 1 placemark", "--layer");
    }

    @Test
    void aFolderIsALayer() throws IOException {
        assertThat(column(layers.read(file(MAP), Layers.named("clinics")), "name"))
                .containsExactly("Park");
        assertThat(layers.warnings).isEmpty();
    }

    @Test
    void theAreaIsThePolygons() throws IOException {
        assertThat(shapes(layers.read(file(MAP), LayerQuery.of(Layers.AREA))))
                .endsWith("POLYGON ((0 0, 0 9, 9 9, 0 0), (1 5, 4 8, 1 8, 1 5))");
    }

    @Test
    void aKmzThatKeepsItsLayerInAFileOfItsOwn() throws IOException {
        byte[] links = "<kml><NetworkLink/></kml>".getBytes(StandardCharsets.UTF_8);
        Path kmz = Layers.zip(
                folder.resolve("a.kmz"),
                Map.of("doc.kml", links, "layers/a.kml", MAP.getBytes(StandardCharsets.UTF_8)));
        assertThat(shapes(layers.read(kmz, Layers.named("Clinics")))).containsExactly("POINT (10 54.5)");
        assertThat(layers.warnings).isEmpty();
    }

    @Test
    void aKmzInADeclaredEncoding() throws IOException {
        byte[] kml = ("\n" + MAP.replace("UTF-8", "ISO-8859-2")).getBytes("ISO-8859-2");
        Path kmz = Layers.zip(folder.resolve("a.kmz"), Map.of("doc.kml", kml, "files/overlay.tif", new byte[1]));
        assertThat(column(layers.read(kmz, Layers.named("Schools")), "name")).startsWith("M\u00fchle");
    }

    @Test
    void theNetworkIsNeverUsed() throws IOException {
        try (Listener listener = new Listener()) {
            String link = "<NetworkLink><Link><href>" + listener.url() + "</href></Link></NetworkLink>";
            assertThatThrownBy(() -> layers.read(file("<kml>" + link + "</kml>")))
                    .hasMessageContaining("does not follow");
            layers.read(file(MAP.replace("</Document>", link + "</Document>")));
            assertThat(layers.warnings).anyMatch(warning -> warning.contains("does not follow"));
            String entity = "<!DOCTYPE kml [<!ENTITY a SYSTEM '" + listener.url() + "'>]><kml>&a;</kml>";
            assertThatThrownBy(() -> layers.read(file(entity))).hasMessageContaining("DOCTYPE");
            assertThat(listener.wasCalled()).isFalse();
        }
    }
}
