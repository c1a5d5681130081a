package org.allot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.allot.cli.testing.Cli;
import org.allot.process.option.Command;
import org.allot.process.option.Host;
import org.allot.process.option.Option;
import org.allot.process.option.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The manual says what the declarations say. */
class ManualTest {
    private static final Pattern FLAG = Pattern.compile("(?<=`)--[a-z][a-z-]*");
    private static final Pattern KEY = Pattern.compile("\"(\\w+)\" ?:");

    @Test
    void theReferenceIsTheDeclaration() throws IOException {
        Path page = Cli.ROOT.resolve("docs/options.md");
        if (Boolean.getBoolean("rewrite")) {
            Files.writeString(page, OptionsPage.text());
        }
        assertThat(Files.readString(page))
                .as("run this test with -Drewrite=true")
                .isEqualToNormalizingNewlines(OptionsPage.text());
    }

    @Test
    void everyFlagInATableExists() throws IOException {
        List<String> flags = Stream.concat(Option.all().map(Option::flag), Stream.of("--help"))
                .toList();
        try (Stream<Path> pages = Files.list(Cli.ROOT.resolve("docs"))) {
            for (Path page : pages.filter(Files::isRegularFile).toList()) {
                assertThat(Files.readAllLines(page).stream()
                                .filter(line -> line.startsWith("|"))
                                .flatMap(line -> FLAG.matcher(line).results())
                                .map(flag -> flag.group()))
                        .as("%s", page.getFileName())
                        .isSubsetOf(flags);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--within 1km --current CURRENT",
                "--capacity capacity --rule at-most --max-distance 1km --serve-most"
            })
    void everyAttributeAndSummaryKeyOfZonesIsExplained(String options, @TempDir Path folder) throws IOException {
        Path table = folder.resolve("zones.csv");
        Path current = folder.resolve("current.gpkg");
        Cli.zones(Cli.POPULATION, Cli.SCHOOLS, current).succeeds();
        List<String> words = Stream.of(options.split(" "))
                .map(word -> word.replace("CURRENT", current.toString()))
                .toList();
        String summary =
                Cli.zones(Cli.POPULATION, Cli.SCHOOLS, table, words).succeeds().out();

        String header = Files.readAllLines(table).get(0);
        String page = Files.readString(Cli.ROOT.resolve("docs/command-line.md"));
        assertThat(Stream.concat(
                        Stream.of(header.substring(1, header.indexOf(",id,")).split(",")),
                        KEY.matcher(summary).results().map(key -> key.group(1))))
                .hasSizeGreaterThan(50)
                .filteredOn(name -> !page.contains("`" + name + "`"))
                .isEmpty();
    }

    @Test
    void helpNamesOnlyOptionsThatItsCommandHas() {
        for (Command command : Command.values()) {
            List<Option> options = command.options(Host.COMMAND_LINE);
            assertThat(options.stream()
                            .map(option -> command.declaration(option).help())
                            .flatMap(help -> Pattern.compile("--[a-z][a-z-]*")
                                    .matcher(help)
                                    .results())
                            .map(flag -> flag.group()))
                    .as(command.word())
                    .isSubsetOf(options.stream().map(Option::flag).toList());
        }
    }

    @Test
    void everyDefaultIsAllowedAndNoNameIsTakenTwice() {
        Options defaults = Options.forProcess();
        Option.all().forEach(option -> defaults.set(option, option.declaration().fallback()));
        defaults.check();
        assertThat(Option.all().map(Option::name)).doesNotHaveDuplicates();
    }
}
