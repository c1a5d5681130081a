package org.allot.process.option;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import org.allot.InvalidInputException;
import org.allot.process.internal.zones.ZonesJob;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"2km|2000", "500|500", "1.5 KM|1500", "1,5km|1500", "1.500km|1500", "1mi|1609.344", "10ft|3.048"})
    void readsDistances(String text, double metres) {
        assertThat(Options.forProcess().set(RuleOption.MAX_DISTANCE, text).number(RuleOption.MAX_DISTANCE))
                .hasValue(metres);
    }

    @ParameterizedTest
    @CsvSource({"10%,0.1", "10 %,0.1", "0.1,0.1", "0,0", "100%,1"})
    void readsShares(String text, double share) {
        assertThat(Options.forProcess().set(RuleOption.SLACK, text).number(RuleOption.SLACK))
                .hasValue(share);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "SLACK|10",
                "SLACK|-5%",
                "SLACK|NaN",
                "SLACK|150%",
                "MAX_DISTANCE|0",
                "MAX_DISTANCE|2 parsec",
                "MAX_DISTANCE|1,500m",
                "MAX_DISTANCE|km",
                "MAX_DISTANCE|Infinity",
                "CELL_SIZE|-1m",
                "TOLERANCE|0",
                "TOLERANCE|1",
                "TOLERANCE|NaN",
                "DEMAND_SCALE|0",
                "DEMAND_SCALE|O.4",
                "BAND|0",
                "BAND|1.5",
                "THREADS|0",
                "DEFAULT_CAPACITY|-1",
                "RULE|farthest",
                "DENSITY|ture",
                "SITES_CRS|EPSG:99999",
                "DEMAND_CRS|EPSG:4978"
            })
    void refusesABadValueUnderTheCallersNameForIt(String name, String text) {
        Option option =
                Option.all().filter(any -> any.name().equals(name)).findFirst().orElseThrow();
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(() -> ZonesJob.check(Options.forCommandLine().set(option, text)))
                .withMessageStartingWith(option.flag() + " must be")
                .withMessageContaining(text);
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(() -> ZonesJob.check(Options.forProcess().set(option, text)))
                .withMessageStartingWith(option.parameter() + " must be");
    }

    @ParameterizedTest
    @CsvSource({
        "at-most,beds,10%,,,--slack works only with --rule share",
        "share,beds,,2km,,--max-distance works only with --rule at-most",
        "share,beds,,,least,--min-capacity works only with --rule at-most",
        "at-most,beds,,2km,least,cannot be combined",
        "AT_MOST,,,,,Name their attribute with --capacity"
    })
    void refusesContradictions(String rule, String capacity, String slack, String reach, String least, String message) {
        Options options = Options.forCommandLine()
                .set(RuleOption.RULE, rule)
                .set(RuleOption.CAPACITY, capacity)
                .set(RuleOption.SLACK, slack)
                .set(RuleOption.MAX_DISTANCE, reach)
                .set(RuleOption.MIN_CAPACITY, least);
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(() -> ZonesJob.check(options))
                .withMessageContaining(message);
    }
}
