package org.allot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.allot.cli.testing.Cli;
import org.allot.cli.testing.Outside;
import org.allot.cli.testing.Slow;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The benchmark family of Hartmann and Schuhmacher, from files to an audited GeoPackage. */
@Slow
class PaperCasesIT {
    @TempDir
    static Path folder;

    static List<String> cases() {
        List<String> names = new ArrayList<>();
        for (String sites : List.of("n250-unit", "n250-local", "n1000-unit", "n1000-local")) {
            for (String scale : List.of("0.05", "0.15", "0.5")) {
                for (String smoothness : List.of("0.5", "2.5")) {
                    names.add(sites + "-scale" + scale + "-smooth" + smoothness);
                }
            }
        }
        return names;
    }

    /** Not done once for the class or in a test factory, where a skip would be reported as no tests at all. */
    @BeforeEach
    void writeTheCasesOnce() {
        if (!Files.exists(folder.resolve(cases().get(0)))) {
            Outside.gdal(Outside.PYTHON, Outside.shared("paper_cases.py"), folder);
            assertThat(folder.toFile().list()).containsExactlyInAnyOrderElementsOf(cases());
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void passesTheAudit(String name) {
        Path demand = folder.resolve(name).resolve("demand.tif");
        Path sites = demand.resolveSibling("sites.geojson");
        Path zones = demand.resolveSibling("zones.gpkg");
        assertThat(Cli.zones(demand, sites, zones, "--capacity", "capacity").figure("misassigned"))
                .isLessThanOrEqualTo(1e-6);
        Outside.audit(demand, zones, "--sites", sites, "--capacity", "capacity");
    }
}
