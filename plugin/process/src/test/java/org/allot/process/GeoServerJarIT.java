package org.allot.process;

import static org.allot.process.Inputs.square;
import static org.allot.process.Inputs.twoSites;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.feature.NameImpl;
import org.geotools.process.Processors;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;

/** The packaged drop-in jar, as a host sees it. */
class GeoServerJarIT {
    private static final Path JAR = Path.of(System.getProperty("geoserver.jar"));

    /** What a host does, with none of Allot's types. */
    public static final class Host implements Supplier<String> {
        @Override
        public String get() {
            Map<String, Object> inputs = Map.of("demand", square(), "sites", twoSites(), "capacityAttribute", "places");
            Map<String, Object> results = Processors.createProcess(new NameImpl("allot", "ServiceZones"))
                    .execute(inputs, null);
            ((GridCoverage2D) results.get("unserved")).getRenderedImage().getData();
            return (String) results.get("summary");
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

    @Test
    void runsBesideOnlyWhatTheHostShips() throws Exception {
        URL[] path = {
            JAR.toUri().toURL(), home(Processors.class), home(Geometry.class), home(JsonFactory.class), home(Host.class)
        };
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader host = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
            Thread.currentThread().setContextClassLoader(host);
            Supplier<?> request = (Supplier<?>)
                    host.loadClass(Host.class.getName()).getConstructor().newInstance();
            assertThat((String) request.get()).contains("\"zones\":2", "\"demand\":100.0");
            assertThat(home(host.loadClass("org.allot.Allot"))).hasToString(path[0].toString());
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    private static URL home(Class<?> type) {
        return type.getProtectionDomain().getCodeSource().getLocation();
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
