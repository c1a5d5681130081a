package org.allot.cli.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.allot.cli.Main;

/** One run of the command, and what it printed. */
public record Cli(int status, String out, String err) {
    public static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();
    public static final Path POPULATION = ROOT.resolve("test-data/town/population.tif");
    public static final Path SCHOOLS = ROOT.resolve("test-data/town/schools.geojson");
    public static final Path BOUNDARY = ROOT.resolve("test-data/town/boundary.geojson");

    /** Runs in this JVM. Arguments are paths, text or lists of them. */
    public static Cli run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                new PrintWriter(out), new PrintWriter(err), flatten(arguments).toArray(String[]::new));
        return new Cli(status, out.toString(), err.toString());
    }

    /** Runs {@code allot zones --json}. */
    public static Cli zones(Path demand, Path sites, Path output, Object... options) {
        return run("zones", demand, sites, "-o", output, "--json", flatten(options));
    }

    /** Splits options at spaces. */
    public static List<String> words(String options) {
        return options == null || options.isBlank()
                ? List.of()
                : List.of(options.strip().split(" +"));
    }

    static List<String> flatten(Object... arguments) {
        List<String> words = new ArrayList<>();
        for (Object argument : arguments) {
            words.addAll(
                    argument instanceof Collection<?> list ? flatten(list.toArray()) : List.of(argument.toString()));
        }
        return words;
    }

    public Cli succeeds() {
        assertThat(status).as("status, after: %s%s", out, err).isZero();
        return this;
    }

    /** Bad input: one message with these parts, and no stack trace. */
    public void isRefused(String... parts) {
        assertThat(err).contains("error: ").contains(parts).doesNotContain("\tat ", "Exception");
        assertThat(status).isEqualTo(2);
        assertThat(out).isEmpty();
    }

    /** A number in the JSON summary. */
    public double figure(String key) {
        Matcher figure = Pattern.compile("\"" + key + "\": ?([-+.\\deE]+)").matcher(succeeds().out);
        assertThat(figure.find()).as("%s in %s", key, out).isTrue();
        return Double.parseDouble(figure.group(1));
    }
}
