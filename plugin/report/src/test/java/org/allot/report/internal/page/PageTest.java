package org.allot.report.internal.page;

import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.allot.Allot;
import org.allot.DemandGrid;
import org.allot.Rule;
import org.allot.Site;
import org.allot.report.Provenance;
import org.junit.jupiter.api.Test;

/** The wording for each kind of outcome, on a strip of 1,000 people with a site in each half. */
class PageTest {
    private static final Map<String, Object> SHARE = Map.of("rule", "share");
    private static final Map<String, Object> AT_MOST = Map.of("rule", "at-most");

    @Test
    void underSharesTheCrampedSiteIsWhereCapacityHelps() throws IOException {
        assertThat(text(page(Rule.share(), SHARE, 1, 3)))
                .contains("its share, 250 for each unit of its capacity.")
                .contains("1 of 2 sites would get more than its share")
                .contains("Highest load 100 % 200 %")
                .containsPattern("Demand if nearest West \\(1\\) [\\d,]+ m 1 500 All sites");
    }

    @Test
    void aLoadWithinTheSlackIsNoOverload() throws IOException {
        assertThat(text(page(Rule.shareWithSlack(0.1), Map.of("rule", "share", "slack", 0.1), 1, 3)))
                .contains("give or take 10 %", "Highest load 110 % 200 %", "Overloaded sites 0 1");
    }

    @Test
    void withAmpleCapacityNothingWouldHelp() throws IOException {
        assertThat(text(page(Rule.atMost(), AT_MOST, 900, 900)))
                .contains("no site would get more than its capacity", "add nothing", "Nowhere")
                .doesNotContain("unserved");
    }

    @Test
    void withShortCapacityTheShortestReachComesFirst() throws IOException {
        assertThat(text(page(Rule.atMost(), AT_MOST, 300, 100)))
                .contains("600 (60 %) unserved", "do not compare like with like")
                .containsPattern("Travel per added place .* East \\(2\\) .* West \\(1\\)");
    }

    @Test
    void aRunThatServesNobodyStillHasAReport() throws IOException {
        String page = page(Rule.atMostWithin(10), AT_MOST, List.of(Site.at(-500, 0), Site.at(-900, 0)), "a", "b");
        assertThat(text(page)).contains("No demand can be served").doesNotContain("NaN");
    }

    @Test
    void namesCannotEndAScriptOrFillASlot() throws IOException {
        String page = page(Rule.share(), SHARE, sites(1, 3), "</script><!--<img>", "{{leaflet.js}} $0");
        assertThat(page).doesNotContain("<img>", "</script><!--").contains("{{leaflet.js}} $0");
    }

    private static List<Site> sites(double west, double east) {
        return List.of(Site.at(250, 50).withCapacity(west), Site.at(750, 50).withCapacity(east));
    }

    private static String page(Rule rule, Map<String, Object> summary, double west, double east) throws IOException {
        return page(rule, summary, sites(west, east), "West", "East");
    }

    private static String page(Rule rule, Map<String, Object> summary, List<Site> sites, String... names)
            throws IOException {
        double[] row = nCopies(10, 100.0).stream().mapToDouble(count -> count).toArray();
        DemandGrid strip = DemandGrid.of(new double[][] {row}, 0, 100, 100);
        Partition partition = new Partition(
                Allot.zones(strip, sites).rule(rule).solve(), strip, List.of("1", "2"), List.of(names), List.of(1, 2));
        return new Page(ZonesStory.of(partition, summary), new Provenance(Map.of(names[0], names[1]), List.of(names)))
                .page();
    }

    private static String text(String page) {
        return page.substring(page.indexOf("<main>"), page.indexOf("</main>"))
                .replaceAll("(<[^>]*>|[\\s\u00a0])+", " ");
    }
}
