package org.allot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.allot.cli.testing.Cli;
import org.allot.cli.testing.Outside;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The benchmark family of Hartmann and Schuhmacher, from files to an audited GeoPackage. */
class PaperCasesIT {
    @TestFactory
    Stream<DynamicTest> passTheAudit(@TempDir Path folder) throws IOException {
        Outside.gdal(Outside.PYTHON, Outside.shared("paper_cases.py"), folder);
        List<Path> cases;
        try (Stream<Path> listed = Files.list(folder)) {
            cases = listed.sorted().toList();
        }
        assertThat(cases).hasSize(24);
        return cases.stream()
                .map(each -> DynamicTest.dynamicTest(each.getFileName().toString(), () -> {
                    Path demand = each.resolve("demand.tif");
                    Path sites = each.resolve("sites.geojson");
                    Path zones = each.resolve("zones.gpkg");
                    assertThat(Cli.zones(demand, sites, zones, "--capacity", "capacity")
                                    .figure("misassigned"))
                            .isLessThanOrEqualTo(1e-6);
                    Outside.audit(demand, zones, "--sites", sites, "--capacity", "capacity");
                }));
    }
}
