package org.allot.report.internal.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            AMOUNT   | 151781.4  | 151,781
            AMOUNT   | 0.0012345 | 0.00123
            DISTANCE | 814.57    | 815 m
            DISTANCE | 9999.6    | 10.0 km
            DISTANCE | -12345    | −12.3 km
            DISTANCE | -1e-9     | 0 m
            MINUTES  | 8.72      | 8.7 min
            MINUTES  | -1e-9     | 0.0 min
            MINUTES  | 142.44    | 142 min
            PERCENT  | 0.9999999 | 100 %
            PERCENT  | 0.998     | 99.8 %
            PERCENT  | 0.004     | 0.4 %
            PERCENT  | 0.00007   | <0.1 %
            TIME     | 118187    | 1,970 h
            PERCENT  | NaN       | –
            """)
    void figuresAreRoundedForReading(Unit unit, double value, String text) {
        assertThat(unit.format(value)).isEqualTo(text.replace(' ', '\u00a0'));
    }

    @Test
    void aColumnHasOneUnit() {
        double[] town = {400, 900, 12_000};
        double[] country = {400, 9000, 120_000};
        assertThat(IntStream.range(0, 3).mapToObj(Measure.of("", Unit.DISTANCE, 3, i -> town[i])::text))
                .allMatch(text -> text.endsWith("\u00a0m"));
        assertThat(IntStream.range(0, 3).mapToObj(Measure.of("", Unit.DISTANCE, 3, i -> country[i])::text))
                .containsExactly("0.4\u00a0km", "9.0\u00a0km", "120\u00a0km");
    }

    @Test
    void breaksAreRoundAndDistinct() {
        assertThat(Breaks.near(new double[] {0, 0.29, 140, 160, 9300}, 0, 0.4, 0.7, 1))
                .containsExactly(0.3, 150, 10_000);
        assertThat(Breaks.near(new double[] {0}, 0.5)).isEmpty();
    }

    @Test
    void noiseAboutZeroIsOneClass() {
        assertThat(Breaks.aboutZero(new double[] {-1e-7, 0, 2e-8}, 1)).containsExactly(-1, 1);
    }

    @Test
    void textIsEscapedAndMarkupIsNot() {
        assertThat(Html.of("<p title=\"{}\">{}</p>", "\"{}", Html.of("<b>{}</b>", "<&>")))
                .hasToString("<p title=\"&quot;{}\"><b>&lt;&amp;&gt;</b></p>");
    }
}
