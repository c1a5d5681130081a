package org.allot.report.internal.page;

import static org.assertj.core.api.Assertions.assertThat;

import org.allot.process.option.RuleOption;
import org.junit.jupiter.api.Test;

/** The summary's notes, which every host shows. */
class NotesTest {
    private static String notes(Strip strip) {
        return String.valueOf(strip.outcome().summary().get("notes"));
    }

    @Test
    void sharesWithinCapacityNeedNoNote() {
        assertThat(notes(Strip.of(500, 500))).isEqualTo("[]");
        assertThat(notes(Strip.of(1, 1).with(RuleOption.CAPACITY, null))).isEqualTo("[]");
    }

    @Test
    void slackCanOverloadASiteThoughCapacityIsAmple() {
        assertThat(notes(Strip.of(300, 800).with(RuleOption.SLACK, "30%")))
                .contains("81 % to 118 % of capacity", "--rule at-most")
                .doesNotContain("--demand-scale");
    }

    @Test
    void ceilingsAreNotOfferedForAnotherUnit() {
        assertThat(notes(Strip.of(1, 1)))
                .contains("500 units of demand for each")
                .doesNotContain("at-most");
    }

    @Test
    void sliversAreExplainedOnlyWhereCapacityMakesThem() {
        Strip crowded = new Strip().site("a", 0, 500).site("b", 50, 500).site("c", 100, 500);
        assertThat(notes(crowded)).contains("3 of 3 zones are slivers", "--slack", "--rule at-most");
        Strip spread = new Strip().site("a", 170, 500).site("b", 500, 500).site("c", 830, 500);
        assertThat(notes(spread)).isEqualTo("[]");
    }
}
