package org.allot.process;

import static org.allot.process.Execution.column;
import static org.allot.process.Fixtures.UTM;
import static org.allot.process.Fixtures.at;
import static org.allot.process.Fixtures.layer;
import static org.allot.process.Fixtures.row;
import static org.allot.process.Fixtures.square;
import static org.allot.process.Fixtures.twoSites;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Function;
import org.allot.Progress;
import org.allot.process.data.Inputs;
import org.allot.process.internal.layer.XmlNames;
import org.allot.process.internal.pixels.CoveragePixels;
import org.allot.process.job.Jobs;
import org.allot.process.option.Command;
import org.allot.process.option.FileOption;
import org.allot.process.option.Options;
import org.allot.process.option.RuleOption;
import org.allot.process.option.SiteOption;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SiteChoiceTest {
    private static final SimpleFeatureCollection SCHOOLS = layer(
            UTM,
            "Type Plätze id addr:street open",
            row(at(100, 100), "primary", "90", "007", "O'Neill Road", true),
            row(at(300, 800), "Primary", "1,200.5", "7", "High Street", false),
            row(at(700, 200), "secondary", "n/a", "8", null, true),
            row(at(900, 900), null, "200", "9", "High_Road", true));

    private static Execution where(String condition) {
        return new Execution(square(), SCHOOLS).with(SiteOption.WHERE, condition);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            type = 'primary'                         | 1
            type = ‘primary’                         | 1
            lower("TYPE") == 'primary'               | 1 2
            type ILIKE 'PRI%' and open = true        | 1
            type != 'primary'                        | 2 3
            NOT (type = 'primary')                   | 2 3
            type IS NULL OR id IN ('8', '007')       | 1 3 4
            type NOT IN ('primary', 'Primary')       | 3
            type = ''                                | 4
            plätze > 100                             | 2 4
            plätze > '100'                           | 2 4
            NOT plätze >= 200                        | 1
            plätze BETWEEN 90 AND 200                | 1 4
            (plätze - 100) * 2 < id                  | 1
            id = 7                                   | 1 2
            id = '7'                                 | 2
            addr:street = 'O''Neill Road'            | 1
            addr:street LIKE 'High_%t'               | 2
            addr:street LIKE '%\\_%'                 | 4
            """)
    void aConditionChoosesSitesThatKeepTheirRowNumbers(String condition, String rows) {
        assertThat(column(where(condition).solve().inDemandCrs(), "site_id"))
                .map(Object::toString)
                .containsExactly(rows.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            type = primary                | put it in single quotes
            type = 'tertiary'             | 'Type' holds 'primary', 'Primary', 'secondary'
            type = 'primary               | a quote is not closed
            (type = 'primary'             | brackets do not match
            type                          | no whole comparison
            type = 'a'; type = 'b'        | ';' is no operator
            env('name') = 'a'             | 'env' is not one of the functions
            "env"('name') = 'a'           | cannot be read
            type.env('name') = 'a'        | 'env' is not one of the functions
            IN (1, 2)                     | compares no attribute
            """)
    void aBadConditionIsExplained(String condition, String message) {
        where(condition).isRefusedWith("--where", message);
    }

    @Test
    void rowsThatDoNotMatchAreNeitherCheckedNorSkipped() {
        Execution job = where("plätze > 0").with(RuleOption.CAPACITY, "plätze");
        assertThat(job.figure("skipped_sites")).isZero();
        assertThat(job.warnings()).contains("no number", "row 3");
    }

    @Test
    void oneMinimumMayHoldForAll() {
        Execution job = new Execution(
                        square(), layer(UTM, "places", row(at(500, 500), 200), row(at(0, 0), 200), row(at(9, 9), 0)))
                .with(RuleOption.CAPACITY, "places")
                .with(RuleOption.RULE, "at-most")
                .with(RuleOption.MIN_CAPACITY, "40");
        assertThat(Execution.numbers(job.solve().inDemandCrs(), "demand"))
                .containsExactly(new double[] {60, 40, 0}, within(1e-3));
        job.with(RuleOption.MIN_CAPACITY, "-1").isRefusedWith("a number from 0 up");
    }

    @Test
    void aProcessNamesTheCauseOfLostOrOmittedCapacities() {
        SimpleFeatureCollection sites = twoSites();
        DataUtilities.list(sites).forEach(site -> site.setAttribute("places", null));
        Inputs inputs = new Inputs()
                .put(FileOption.DEMAND, new CoveragePixels(square()))
                .put(FileOption.SITES, sites);
        Function<Options, List<String>> warnings = options ->
                Jobs.run(Command.ZONES, options, inputs, Progress.NONE).warnings();
        Options options = Options.forProcess().set(RuleOption.CAPACITY, "places");

        assertThatThrownBy(() -> warnings.apply(options))
                .hasMessageContaining("first value is null")
                .hasMessageNotContaining("defaultCapacity");
        assertThat(warnings.apply(options.set(RuleOption.DEFAULT_CAPACITY, 5)))
                .anyMatch(text -> text.contains("first value is null"));
        assertThat(warnings.apply(Options.forProcess().set(RuleOption.CAPACITY, "")))
                .anyMatch(text -> text.startsWith("capacityAttribute is empty"));
    }

    @Test
    void gmlGetsNamesThatXmlAllowsAndOthersKeepTheirs() {
        SimpleFeatureCollection sites =
                layer(UTM, "Nr./Plätze addr:street addr_street 2020 location", row(at(5, 5), 1, "a", "b", 2, "c"));
        SimpleFeatureCollection zones = new Execution(square(), sites).solve().inDemandCrs();
        SimpleFeatureCollection fit = XmlNames.fit(zones);
        assertThat(fit.getSchema().getName().getNamespaceURI()).isEqualTo("urn:allot");
        assertThat(DataUtilities.attributeNames(fit.getSchema()))
                .endsWith("Nr._Plätze", "addr_street_2", "addr_street", "_2020", "location_");
        SimpleFeature zone = DataUtilities.first(fit);
        assertThat(zone.getAttribute("addr_street_2"))
                .isEqualTo(zone.getAttribute("addr:street"))
                .isEqualTo("a");
        assertThat(zone.getDefaultGeometry()).isEqualTo(Execution.geometries(zones)[0]);
        assertThat(zone.getProperties())
                .map(property -> property.getName().getLocalPart())
                .containsExactly(DataUtilities.attributeNames(zones.getSchema()));
    }
}
