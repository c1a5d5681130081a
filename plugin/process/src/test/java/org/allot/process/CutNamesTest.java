package org.allot.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * A Shapefile store cuts names to ten characters, and gs:Import then fills the first column whose name begins the long
 * one. Names are read from the source, so that an attribute which only some option brings is not missed.
 */
class CutNamesTest {
    private static final int LONGEST = 10;

    /** A name beside its type, or that of a figure or of ids. One that ends in "_" is continued by a number. */
    private static final Pattern ATTRIBUTE = Pattern.compile(
            "(?:(?:new \\w*Figure\\(|addIds\\(\\s*\\w+,)\\s*\"(\\w+)\")|\"([a-z]\\w*)\"(?: \\+ [^,;]+)?,\\s*(?:Double|Integer|String)\\.class");

    @Test
    void onlyTheReleasedNearestCostLandsInAnotherColumn() throws IOException {
        Set<String> names = new TreeSet<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                ATTRIBUTE
                        .matcher(Files.readString(file))
                        .results()
                        .map(found -> found.group(found.group(1) == null ? 2 : 1))
                        .forEach(name -> names.add(name.endsWith("_") ? name + "99" : name));
            }
        }
        assertThat(names).contains("site_id", "site_x", "demand", "max_cost", "new", "mass", "x");
        assertThat(collisions(names)).containsExactly("nearest_cost into nearest");
    }

    @Test
    void twoLongNamesThatBeginAlikeCollideToo() {
        assertThat(collisions(Set.of("current_demand", "current_delay", "current_id")))
                .containsExactlyInAnyOrder("current_demand into current_delay", "current_delay into current_demand");
    }

    private static List<String> collisions(Set<String> names) {
        return names.stream()
                .filter(name -> name.length() > LONGEST)
                .flatMap(name -> names.stream()
                        .filter(other -> !other.equals(name)
                                && name.startsWith(other.substring(0, Math.min(LONGEST, other.length()))))
                        .map(other -> name + " into " + other))
                .toList();
    }
}
