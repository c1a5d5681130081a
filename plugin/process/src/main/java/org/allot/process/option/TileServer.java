package org.allot.process.option;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where a report's base map comes from.
 *
 * @param template the address of a tile, with {z}, {x} and {y}
 * @param origin the only source that the page may load from, as a content security policy spells it
 */
public record TileServer(String template, String origin, String credit) {
    private static final Pattern ADDRESS =
            Pattern.compile("(?i)(https?://)(\\{s}\\.)?([a-z0-9][a-z0-9.-]*)(:\\d{1,5})?([/?][^\\s\"<>\\\\#]*)");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([xyzsr]|-y)}");

    /** Empty if no base map was asked for. */
    public static Optional<TileServer> of(Options options) {
        String given = options.text(ReportOption.TILES);
        if (given == null) {
            return Optional.empty();
        }
        Matcher address = ADDRESS.matcher(given.strip());
        if (!address.matches() || !namesOneTile(address.group(5))) {
            throw options.refuse(
                    ReportOption.TILES,
                    "an http or https address with {z}, {x} and {y} and without a password,"
                            + " such as https://tiles.example.org/{z}/{x}/{y}.png");
        }
        String host = address.group(3).toLowerCase(Locale.ROOT);
        String origin = address.group(1)
                + (address.group(2) == null ? "" : "*.")
                + host
                + Objects.requireNonNullElse(address.group(4), "");
        String usual = ("." + host).contains(".openstreetmap.") ? "© OpenStreetMap contributors" : host;
        return Optional.of(new TileServer(
                address.group(), origin, Objects.requireNonNullElse(options.text(ReportOption.TILES_CREDIT), usual)));
    }

    private static boolean namesOneTile(String path) {
        return path.contains("{z}")
                && path.contains("{x}")
                && (path.contains("{y}") || path.contains("{-y}"))
                && !PLACEHOLDER.matcher(path).replaceAll("").matches(".*[{}].*");
    }
}
