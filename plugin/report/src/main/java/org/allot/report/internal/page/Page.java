package org.allot.report.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.allot.Fit;
import org.allot.Siting;
import org.allot.process.data.Outcome;
import org.allot.process.option.ReportOption;
import org.allot.process.option.TileServer;
import org.allot.report.Provenance;
import org.jspecify.annotations.Nullable;

/** One self-contained HTML page: a map and a table of the zones, with a {@link Story} round them. */
public final class Page {
    private static final Pattern SLOT = Pattern.compile("\\{\\{([\\w.-]+)}}");
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH);
    private static final String LEAFLET = "/META-INF/resources/webjars/leaflet/1.9.4/";

    private final Story story;
    private final Provenance provenance;

    private Page(Story story, Provenance provenance) {
        this.story = story;
        this.provenance = provenance;
    }

    /** The page that suits what was found. */
    public static Page of(Outcome outcome, Provenance provenance) {
        Partition partition = Partition.of(outcome, provenance.options());
        Story story = outcome.finding(Fit.class)
                .map(fit -> FitStory.of(partition, fit))
                .or(() -> outcome.finding(Siting.class).map(siting -> SitingStory.of(partition, siting)))
                .orElseGet(() -> ZonesStory.of(partition));
        return new Page(story, provenance);
    }

    public String page() throws IOException {
        Map<String, Object> slots = new HashMap<>();
        Map<String, @Nullable Object> summary = story.partition().outcome().summary();
        Optional<TileServer> tiles = TileServer.of(provenance.options());
        String title = provenance.options().text(ReportOption.TITLE);
        slots.put("title", Html.of("{}", title == null || title.isBlank() ? story.title() : title));
        slots.put(
                "date", Html.of("<time datetime=\"{}\">{}</time>", provenance.date(), DATE.format(provenance.date())));
        slots.put("tile-origin", Html.of("{}", tiles.map(TileServer::origin).orElse("")));
        slots.put("credits", credits(summary, tiles));
        slots.put("opening", story.opening());
        slots.put("warnings", list("warnings", "Warnings", provenance.warnings()));
        slots.put("notes", list("notes", "Notes", summary.get("notes") instanceof List<?> notes ? notes : List.of()));
        slots.put("findings", story.findings());
        slots.put("inputs", inputs());
        slots.put("method", story.method());
        slots.put("data", MapData.of(story.partition(), story.measures(), story.firstColouring()));
        slots.put("leaflet-licence", resource(LEAFLET + "LICENSE"));
        slots.put("leaflet.css", resource(LEAFLET + "dist/leaflet.css"));
        slots.put("leaflet.js", resource(LEAFLET + "dist/leaflet.js").replaceAll("//# sourceMappingURL=.*", ""));
        for (String name : List.of("report.css", "map.js", "labels.js", "overlays.js", "table.js", "page.js")) {
            slots.put(name, resource(name));
        }
        // One pass, so that a site named like a slot stays a name.
        return SLOT.matcher(resource("report.html"))
                .replaceAll(
                        slot -> Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1)), slot.group())
                                .toString()));
    }

    private static Html list(String id, String heading, List<?> sentences) {
        Html items = Html.join(sentences.stream().map(sentence -> Html.of("<li>{}</li>", sentence)));
        return sentences.isEmpty() ? Html.NOTHING : Html.section(id, heading, Html.of("<ul>{}</ul>", items));
    }

    private static Html credits(Map<String, @Nullable Object> summary, Optional<TileServer> tiles) {
        return Html.of(
                "{}",
                Stream.concat(
                                tiles.map(server -> "Base map: " + server.credit() + ".").stream(),
                                Stream.ofNullable(summary.get("streets_credit"))
                                        .map(credit -> "Streets: " + credit + "."))
                        .collect(joining(" ")));
    }

    private Html inputs() {
        return Html.join(provenance.inputs().entrySet().stream()
                .map(input -> Html.of("<dt>{}</dt><dd>{}</dd>", input.getKey(), input.getValue())));
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
