package org.allot.process;

import static org.allot.process.Fixtures.square;
import static org.allot.process.Fixtures.twoSites;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.allot.process.internal.wps.GeoServerHabits;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.feature.NameImpl;
import org.geotools.process.Processors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Geometry;

/** The packaged drop-in jar, as a host sees it. */
class GeoServerJarIT {
    private static final Path JAR = Path.of(System.getProperty("geoserver.jar"));

    /** What a host does: it knows the process only by its name. */
    public static final class Host {
        private Host() {}

        public static void main(String[] args) {
            Map<String, Object> inputs = Map.of("demand", square(), "sites", twoSites(), "capacityAttribute", "places");
            Map<String, Object> results = Processors.createProcess(new NameImpl("allot", "ServiceZones"))
                    .execute(inputs, null);
            ((GridCoverage2D) results.get("unserved")).getRenderedImage().getData();
            System.out.println(results.get("summary"));
            System.out.println("in GeoServer: " + GeoServerHabits.isHost());
        }
    }

    @Test
    void holdsOnlyOurClassesAndTheLibrarysNotice() throws IOException {
        Map<String, String> entries = entries();
        assertThat(entries.keySet())
                .allMatch(name -> name.startsWith("org/allot/") || name.startsWith("META-INF/"))
                .contains("org/allot/Allot.class", "org/allot/internal/csparsej/tdouble/Dcs_chol.class");
        assertThat(entries.keySet())
                .filteredOn(name -> name.startsWith("META-INF/services/"))
                .containsExactly("META-INF/services/org.geotools.process.ProcessFactory");
        assertThat(entries.get("META-INF/NOTICE")).contains("CSparseJ", "Lesser General Public");
    }

    @Test
    void noClassRefersToJaiOrImageN() throws IOException {
        Pattern imaging = Pattern.compile("javax.media.jai|it.geosolutions|org.eclipse.imagen");
        assertThat(entries().entrySet().stream()
                        .filter(entry -> imaging.matcher(entry.getValue()).find())
                        .map(Map.Entry::getKey))
                .isEmpty();
    }

    /** In a JVM of its own, because GeoTools looks for plugins in the system class loader too. */
    @Test
    void runsBesideOnlyWhatTheHostShips(@TempDir Path epsg, @TempDir Path geoServer) throws Exception {
        Path wps = Files.createDirectories(geoServer.resolve("org/geoserver/wps"));
        Files.createFile(wps.resolve("WPSException.class"));
        String path = String.join(
                File.pathSeparator,
                JAR.toString(),
                geoServer.toString(),
                home(Processors.class),
                home(Geometry.class),
                home(JsonFactory.class),
                home(Host.class));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process host = new ProcessBuilder(
                        java,
                        "-Djava.awt.headless=true",
                        "-DEPSG-HSQL.directory=" + epsg,
                        "-cp",
                        path,
                        Host.class.getName())
                .redirectErrorStream(true)
                .start();
        String output = new String(host.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(output).contains("\"zones\":2", "\"demand\":100.0", "in GeoServer: true");
        assertThat(host.waitFor()).isZero();
        assertThat(epsg).as("a common CRS needs no EPSG database").isEmptyDirectory();
    }

    private static String home(Class<?> type) throws URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI())
                .toString();
    }

    private static Map<String, String> entries() throws IOException {
        Map<String, String> entries = new HashMap<>();
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(JAR))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (!entry.isDirectory()) {
                    entries.put(entry.getName(), new String(zip.readAllBytes(), StandardCharsets.ISO_8859_1));
                }
            }
        }
        return entries;
    }
}
