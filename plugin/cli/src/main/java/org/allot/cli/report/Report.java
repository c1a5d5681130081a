package org.allot.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.allot.Fit;
import org.allot.Siting;
import org.allot.process.internal.zones.ZonesResult;

/** One self-contained HTML page: a map and a table of the zones, with a {@link Story} round them. */
public final class Report {
    private static final Pattern SLOT = Pattern.compile("\\{\\{([\\w.-]+)}}");
    private static final String LEAFLET = "/META-INF/resources/webjars/leaflet/1.9.4/";

    private final Story story;
    private final Provenance provenance;

    Report(Story story, Provenance provenance) {
        this.story = story;
        this.provenance = provenance;
    }

    /** The report on service zones. */
    public static Report ofZones(ZonesResult result, Provenance provenance) {
        Partition partition = Partition.of(result.zoning(), result.demand(), result.zones());
        return new Report(ZonesStory.of(partition, result.summary()), provenance);
    }

    /** The report on new sites. */
    public static Report ofSiting(ZonesResult result, Siting siting, Provenance provenance) {
        Partition partition = Partition.of(result.zoning(), result.demand(), result.zones());
        return new Report(SitingStory.of(partition, siting, result.summary()), provenance);
    }

    /** The report on a goodness-of-fit partition. */
    public static Report ofFit(ZonesResult result, Fit fit, Provenance provenance) {
        return new Report(FitStory.of(Partition.of(result.zoning(), result.demand(), result.zones()), fit), provenance);
    }

    public void write(Path file) throws IOException {
        // Not Files.writeString, which refuses a name that holds half a surrogate pair.
        Files.write(file, page().getBytes(UTF_8));
    }

    String page() throws IOException {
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
        try (InputStream in = Objects.requireNonNull(Report.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
