package org.allot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.geotools.filter.text.ecql.ECQL;
import org.junit.jupiter.api.Test;

/** This module's tests run on the part of GeoTools that ships. What they miss may need a line in dist/trim-geotools.xml. */
class TrimmedGeoToolsTest {
    private static boolean isPresent(String type) {
        return ClassLoader.getSystemResource(type.replace('.', '/') + ".class") != null;
    }

    @Test
    void jaiIsNotThereToLeanOn() {
        assertThat(isPresent("javax.media.jai.JAI")).isFalse();
    }

    @Test
    void onlyWhatAHostCallsRefersToAClassThatIsLeftOut() {
        assertThat(new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("org.allot").stream()
                                .filter(type -> !type.getName()
                                        .matches(".*\\.(wps\\..*|AllotProcessFactory|CoveragePixels|PixelsImage).*"))
                                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                                .map(use -> use.getTargetClass().getBaseComponentType())
                                .distinct()
                                .filter(type -> !type.isPrimitive() && !isPresent(type.getName())))
                .isEmpty();
    }

    @Test
    void everyListedPluginLoads() throws IOException, ClassNotFoundException {
        try (ZipFile jar = new ZipFile("target/lib/geotools-trimmed.jar")) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                if (entry.getName().startsWith("META-INF/services/")) {
                    String list = new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                    for (String line : list.lines().toList()) {
                        String plugin = line.replaceFirst("#.*", "").strip();
                        if (!plugin.isEmpty()) {
                            assertThat(Class.forName(plugin).getMethods()).isNotEmpty();
                        }
                    }
                }
            }
        }
    }

    @Test
    void filtersFindTheirFunctionsPatternsAndConverters() throws Exception {
        SimpleFeature school = DataUtilities.createFeature(
                DataUtilities.createType("sites", "name:String,places:String"), "1=Market Square|240");
        assertThat(ECQL.toFilter("strToLowerCase(name) LIKE 'market%' AND places > 30")
                        .evaluate(school))
                .isTrue();
    }
}
