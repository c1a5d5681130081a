package org.allot.process.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.text.NumberFormat;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberColumnTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "120|7|120",
                "12,5|7|12.5",
                "1.234,5|7|1234.5",
                "1,234.5|7|1234.5",
                "1 200|7|1200",
                "1'200|7|1200",
                "0,125|7|0.125",
                "1234.567|7|1234.567",
                "1,20,000|7|120000",
                "1.5E3|7|1500",
                "1,200|3,5|1.2",
                "1,200|3.5|1200",
                "1.200|3,5|1200",
                "1.200|2.000.000|1200",
                "1.200|0.250|1.2",
                "\uff11\uff14\uff12\uff10|7|1420",
                "\uff11\uff0c\uff14\uff12\uff10\uff0e\uff15|7|1420.5",
                "\u0661\u066c\u0664\u0662\u0660\u066b\u0665|7|1420.5",
                "\u0e54\u0e52|7|42",
                "\u22123|7|-3"
            })
    void readsACellInTheLightOfItsColumn(String cell, String other, double expected) {
        assertThat(NumberColumn.of(List.of(cell, other)).parse(cell)).hasValue(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,200", "1.200"})
    void refusesWhatTheColumnLeavesOpen(String cell) {
        for (List<String> column : List.of(List.of(cell, "350"), List.of(cell, "1,5", "2.5"))) {
            assertThatExceptionOfType(NumberColumn.AmbiguousException.class)
                    .isThrownBy(() -> NumberColumn.of(column).parse(cell))
                    .withMessageContaining("could mean 1200 or 1.2");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"n/a", "NaN", "Infinity", "1e999", "12f", "0x10", "1,2,3", "10 20", "-", "10-20", "120\u00b9"})
    void refusesOtherText(String cell) {
        assertThatExceptionOfType(NumberFormatException.class)
                .isThrownBy(() -> NumberColumn.of(List.of(cell)).parse(cell))
                .withMessageContaining("is not a number");
    }

    @Test
    void blankCellsHaveNoValue() {
        NumberColumn column = NumberColumn.of(List.of());
        assertThat(Stream.of(null, "", " \u00a0", Double.NaN).map(column::parse))
                .allMatch(value -> value.isEmpty());
    }

    @Test
    void aLoneMarkInCoordinatesIsDecimal() {
        assertThat(NumberColumn.ofCoordinates(List.of("53,551")).parse("53,551"))
                .hasValue(53.551);
    }

    @ParameterizedTest
    @ValueSource(strings = {"en-US", "de-DE", "fr-FR", "de-CH", "sv-SE", "en-IN", "pt-BR"})
    void readsWhatALocaleWrites(String language) {
        NumberFormat format = NumberFormat.getInstance(Locale.forLanguageTag(language));
        double[] values = new Random(1)
                .doubles(300, 0, 11)
                .map(power -> Math.rint(Math.pow(10, power)) / 1000)
                .toArray();
        NumberColumn column =
                NumberColumn.of(Arrays.stream(values).mapToObj(format::format).toList());
        for (double value : values) {
            assertThat(column.parse(format.format(value))).hasValue(value);
        }
    }

    @Test
    void randomTextIsAFiniteNumberOrRefused() {
        Random random = new Random(2);
        String alphabet = "0011959.,., 'eE+-";
        for (int i = 0; i < 50_000; i++) {
            StringBuilder text = new StringBuilder();
            random.ints(random.nextInt(12), 0, alphabet.length()).forEach(at -> text.append(alphabet.charAt(at)));
            try {
                assertThat(NumberColumn.of(List.of(text)).parse(text).orElse(0)).isFinite();
            } catch (NumberFormatException e) {
                assertThat(e.getMessage()).containsAnyOf("is not a number", "could mean");
            }
        }
    }
}
