package org.allot.report.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.allot.DemandGrid;
import org.allot.Fit;
import org.allot.Siting;
import org.allot.Zoning;
import org.allot.process.data.Outcome;
import org.allot.process.option.OutputOption;
import org.allot.report.Provenance;

/** One self-contained HTML page: a map and a table of the zones, with a {@link Story} round them. */
public final class Page {
    private static final Pattern SLOT = Pattern.compile("\\{\\{([\\w.-]+)}}");
    private static final String LEAFLET = "/META-INF/resources/webjars/leaflet/1.9.4/";

    private final Story story;
    private final Provenance provenance;

    Page(Story story, Provenance provenance) {
        this.story = story;
        this.provenance = provenance;
    }

    /** The page that suits what was found. */
    public static Page of(Outcome outcome, Provenance provenance) {
        Partition partition = Partition.of(
                outcome.finding(Zoning.class).orElseThrow(),
                outcome.finding(DemandGrid.class).orElseThrow(),
                outcome.layer(OutputOption.OUTPUT).orElseThrow().inDemandCrs());
        Story story = outcome.finding(Fit.class)
                .map(fit -> FitStory.of(partition, fit))
                .or(() -> outcome.finding(Siting.class)
                        .map(siting -> SitingStory.of(partition, siting, outcome.summary())))
                .orElseGet(() -> ZonesStory.of(partition, outcome.summary()));
        return new Page(story, provenance);
    }

    public String page() throws IOException {
        Map<String, Object> slots = new HashMap<>();
        slots.put("title", Html.of("{}", story.title()));
        slots.put("opening", story.opening());
        slots.put("warnings", warnings());
        slots.put("findings", story.findings());
        slots.put("inputs", inputs());
        slots.put("method", story.method());
        slots.put("data", MapData.of(story.partition(), story.measures(), story.firstColouring()));
        slots.put("leaflet-licence", resource(LEAFLET + "LICENSE"));
        slots.put("leaflet.css", resource(LEAFLET + "dist/leaflet.css"));
        slots.put("leaflet.js", resource(LEAFLET + "dist/leaflet.js").replaceAll("//# sourceMappingURL=.*", ""));
        for (String name : List.of("report.css", "map.js", "table.js", "page.js")) {
            slots.put(name, resource(name));
        }
        // One pass, so that a site named like a slot stays a name.
        return SLOT.matcher(resource("report.html"))
                .replaceAll(
                        slot -> Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1)), slot.group())
                                .toString()));
    }

    private Html warnings() {
        if (provenance.warnings().isEmpty()) {
            return Html.NOTHING;
        }
        Html items = Html.join(provenance.warnings().stream().map(warning -> Html.of("<li>{}</li>", warning)));
        return Html.section("warnings", "Warnings", Html.of("<ul>{}</ul>", items));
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
