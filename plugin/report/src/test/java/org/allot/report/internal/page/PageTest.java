package org.allot.report.internal.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.allot.InvalidInputException;
import org.allot.process.option.Command;
import org.allot.process.option.LocateOption;
import org.allot.process.option.OutputOption;
import org.allot.process.option.QuestionOption;
import org.allot.process.option.ReportOption;
import org.allot.process.option.RuleOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The wording and the figures for each kind of outcome. */
class PageTest {
    @Test
    void itOpensWithTheUsersWordsAndThreeSentences() {
        assertThat(Strip.of(500, 900)
                        .atMost()
                        .with(ReportOption.TITLE, "Zones for 2030")
                        .with(ReportOption.UNIT, "children")
                        .text())
                .containsPattern("^ Zones for 2030 \\d+ [A-Z][a-z]+ \\d{4} The 2 sites serve all 1,000 children\\."
                        + " They travel 125 m on average in a straight line, and 250 m at most\\."
                        + " No site is over its capacity, and 1 is full\\. Sites ")
                .contains("Children served 1,000");
    }

    @Test
    void aFullShareIsNotTakenForAFullSite() {
        assertThat(Strip.of(250, 250).text())
                .contains("every site is at 200 % of it.", "Highest load, of share 100 % 100 %")
                .contains("Sites over their capacity 2 2", "choose --rule at-most");
    }

    @Test
    void capacityInAnotherUnitOnlySetsTheShares() {
        assertThat(Strip.of(1, 3).text())
                .contains("its share, 250 units of demand for each unit of its capacity.")
                .contains("1 of 2 sites would get more than its share", "Highest load, of share 100 % 200 %")
                .doesNotContain("of capacity 25,000 %", "over their capacity");
    }

    @Test
    void aLoadWithinTheSlackIsNoOverload() {
        assertThat(Strip.of(1, 3).with(RuleOption.SLACK, "10%").text())
                .contains("give or take 10 %", "of share 110 % 200 %", "Sites over their share plus 10 % 0 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0%", "10%"})
    void theSavingUnderSharesIsWhatMoreCapacitySaves(String slack) {
        double step = 0.01;
        double saved = threeSites(1, slack).figure("total_cost")
                - threeSites(1 + step, slack).figure("total_cost");
        assertThat(new ZoneMeasures(threeSites(1 + step / 2, slack)).saving.value(0))
                .isCloseTo(saved / step, withinPercentage(1));
    }

    private static Partition threeSites(double first, String slack) {
        return new Strip()
                .site("a", 100, first)
                .site("b", 500, 3)
                .site("c", 800, 2.5)
                .with(RuleOption.SLACK, slack)
                .partition();
    }

    @Test
    void theChartCountsEachPersonsOwnTrip() {
        // Both zones have a mean of 125 m, but trips run evenly from 0 to 250 m.
        assertThat(Strip.of(1, 1).with(QuestionOption.WITHIN, "225m").text())
                .contains("Up to 50 m 200 20 % 20 %", "150 to 200 m 200 20 % 80 %", "Over 200 m 200 20 % 100 %")
                .contains("900 units of demand (90 %) are served within 225 m; 100 travel farther.");
    }

    @Test
    void withAmpleCapacityNothingWouldHelp() {
        assertThat(Strip.of(900, 900).atMost().text())
                .contains("no site would get more than its capacity", "add nothing", "Nowhere", "none unserved")
                .doesNotContain("Notes");
    }

    @Test
    void withShortCapacityTheShortestReachComesFirst() {
        assertThat(Strip.of(300, 100).atMost().text())
                .contains("leave 600 (60 %) unserved", "Unserved 600 60 %", "do not compare like with like")
                .containsPattern("Travel per added place .* East \\(2\\) .* West \\(1\\)");
    }

    @Test
    void theNearestSiteIsNotComparedWithItself() {
        assertThat(Strip.of(400, 900).with(RuleOption.RULE, "nearest").text())
                .contains("which puts 1 site over its capacity, at 125 %.")
                .doesNotContain("Compared with", "more capacity");
    }

    @Test
    void districtsComeWorstFirst() {
        Object[] near = {Strip.part(200, 300), "Near"};
        Object[] far = {Strip.part(0, 100), "Far"};
        assertThat(Strip.of(1, 1)
                        .layer(QuestionOption.DISTRICTS, "ward", near, far)
                        .with(QuestionOption.WITHIN, "200m")
                        .text())
                .contains("Trips are longest in Far, at 200 m", "Within 200 m Far 100 200 m 50 % Near 100 25 m 100 %");
    }

    @Test
    void thoseWhoMoveAreNamedBySite() {
        Object[] west = {Strip.part(0, 700), 1};
        Object[] east = {Strip.part(700, 1000), 2};
        assertThat(Strip.of(1, 1)
                        .layer(QuestionOption.CURRENT, "site_id", west, east)
                        .text())
                .contains("200 units of demand (20 %) would go to another site", "from 165 m to 125 m")
                .contains("West (1) → East (2) 200");
    }

    @Test
    void servingTheMostListsTheSitesWhereAPlaceServesOneMore() {
        // West is full and has 100 more in reach; East has room, and reaches none of them.
        assertThat(Strip.of(300, 900)
                        .atMost()
                        .with(RuleOption.MAX_DISTANCE, "200m")
                        .with(RuleOption.SERVE_MOST, true)
                        .text())
                .contains("serve 700 of 1,000", "as many as capacity and the limit")
                .containsPattern("would serve one more .*? West \\(1\\) 300 500 All sites")
                .doesNotContain("Saving", "NaN");
    }

    @Test
    void wholeUnitsAreSetBesideTheSplitPlan() {
        assertThat(Strip.of(1000, 1000)
                        .atMost()
                        .with(RuleOption.WHOLE_UNITS, true)
                        .text())
                .contains("is split between sites. If they could be, the mean would be 250 m");
    }

    @Test
    void aSiteThatClosesIsNamedWithWhatItServed() {
        Strip strip = Strip.of(900, 900).site("Edge", 990, 900).atMost();
        assertThat(strip.as(Command.LOCATE).with(LocateOption.CLOSE, "1").text())
                .contains("Which sites should close", "Closing 1 site takes the mean distance from")
                .containsPattern("The sites that close .* Edge \\(3\\) 130 ");
    }

    @Test
    void aGoalIsStatedWithWhatWasReached() {
        Strip strip = Strip.of(300, 300).atMost().as(Command.LOCATE);
        assertThat(strip.with(LocateOption.UNTIL, "85%").text())
                .contains("Opening 1 site", "The goal was to serve 85 %", "This plan serves 90 %.");
    }

    @Test
    void aRunThatServesNobodyStillHasAReport() {
        Strip strip = new Strip().site("a", -500, 1).site("b", -900, 1).atMost();
        assertThat(strip.with(RuleOption.MAX_DISTANCE, "10m").text())
                .contains("No demand can be served")
                .doesNotContain("NaN");
    }

    @Test
    void theNameFieldMayBeCalledAsAFigureIs() {
        assertThat(Strip.of(1, 3).with(ReportOption.NAME, "Direction").text()).contains("Western (1)");
        assertThatThrownBy(Strip.of(1, 3).with(ReportOption.NAME, "nom")::outcome)
                .hasMessageContainingAll("'nom' for --name", "name, places");
        assertThatThrownBy(Strip.of(1, 3).with(ReportOption.NAME, "name").with(OutputOption.REPORT, null)::outcome)
                .hasMessageContaining("there is no --report");
    }

    @Test
    void usersTextCannotEndAScriptOrFillASlot() {
        String markup = "</script><!--<img>{{leaflet.js}} $0";
        String page = new Strip()
                .site(markup, 250, 1)
                .site("East", 750, 3)
                .with(ReportOption.TITLE, markup)
                .with(ReportOption.UNIT, markup)
                .with(ReportOption.TILES, "https://tiles.example.org/{z}/{x}/{y}.png")
                .with(ReportOption.TILES_CREDIT, markup)
                .page();
        assertThat(page).doesNotContain("<img>", "</script><!--").contains("{{leaflet.js}} $0");
    }

    @Test
    void onlyTheTileServerMayBeAsked() {
        assertThat(Strip.of(1, 1).page()).contains("img-src data: ;");
        assertThat(Strip.of(1, 1)
                        .with(ReportOption.TILES, "https://{s}.tiles.example.org:8443/{z}/{x}/{-y}.png?key=1&a=2")
                        .page())
                .contains("img-src data: https://*.tiles.example.org:8443;", "Base map: tiles.example.org.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tiles.example.org/{z}/{x}/{y}.png",
                "file:///tiles/{z}/{x}/{y}.png",
                "https://tiles.example.org/{z}/{x}.png",
                "https://tiles.example.org/{z}/{x}/{y}.png?key={key}",
                "https://me:word@tiles.example.org/{z}/{x}/{y}.png",
                "https://tiles.example.org; b/{z}/{x}/{y}.png"
            })
    void anAddressThatNamesNoTileIsRefused(String address) {
        assertThatThrownBy(Strip.of(1, 1).with(ReportOption.TILES, address)::outcome)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith("--tiles must be an http or https address");
    }
}
