package org.allot.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.allot.cli.testing.Cli;
import org.allot.cli.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Porto Alegre's 1,227 hexagons and every fourth of its clinics, for which HiGHS finds 1,755.6 m in a minute. */
class WholeUnitsIT {
    @Test
    void everyLoadIsInItsBand(@TempDir Path folder) throws IOException {
        Path clinics = folder.resolve("clinics.gpkg");
        Path units = folder.resolve("units.csv");
        Outside.gdal(
                "ogr2ogr",
                clinics,
                Outside.shared("data/porto-alegre/clinics.geojson"),
                "-dialect",
                "sqlite",
                "-sql",
                "select * from clinics where rowid % 4 = 0");

        Cli run = Cli.zones(
                Outside.shared("data/porto-alegre/poa_hexgrid.csv"),
                clinics,
                folder.resolve("zones.gpkg"),
                Cli.words("--demand-field population --slack 5% --whole-units --units"),
                units);

        List<String> lines = Files.readAllLines(units);
        List<String> head = List.of(lines.get(0).split(",", -1));
        Map<String, Double> loads = new HashMap<>();
        double cost = 0;
        for (String line : lines.subList(1, lines.size())) {
            String[] values = line.split(",", -1);
            double people = Double.parseDouble(values[head.indexOf("population")]);
            loads.merge(values[head.indexOf("site_id")], people, Double::sum);
            cost += people * Double.parseDouble(values[head.indexOf("cost")]);
        }
        double share = 812_935.0 / 30;
        assertThat(loads.values()).hasSize(30).allMatch(load -> Math.abs(load - share) <= 0.05 * share);
        assertThat(run.figure("mean_cost"))
                .isCloseTo(cost / 812_935, within(1e-6))
                .isLessThan(1764);
        // The reference is in UTM, whose scale here is 0.9996.
        assertThat(run.figure("lower_bound") * 0.9996).isCloseTo(1749.4, within(0.1));
    }
}
