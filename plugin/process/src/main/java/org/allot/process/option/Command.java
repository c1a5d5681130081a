package org.allot.process.option;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What Allot can be asked to do. */
public enum Command {
    ZONES(
            "ServiceZones",
            "Service zones",
            "Gives each site a zone that respects its capacity, at the least total travel.",
            "Travel is in straight lines, unless you give streets, terrain or barriers."),
    LOCATE(
            "LocateSites",
            "Locate new sites",
            "Chooses where sites should open or close, and draws the zones of all.",
            "The other sites stay put. The optimum is local: try another --seed, or more --starts."),
    FIT(
            "GoodnessOfFit",
            "Goodness of fit",
            "Tests whether points follow a density, and shows where they do not.",
            "Each point gets an equal share; bundles of long cells lead from too many points to too few."),
    QUANTIZE(
            "Quantize",
            "Quantize",
            "Finds weighted points that best stand for a raster, by k-medians.",
            "The error is the mean distance from the demand to the nearest point."),
    DISTANCE(
            "TransportDistance",
            "Transport distance",
            "Measures the Wasserstein-1 distance from a raster to points or to another raster.",
            "It is the least mean travel that turns one into the other, both scaled to mass one.");

    private static final Pattern FLAG = Pattern.compile("--[a-z][a-z-]*");

    private final String process;
    private final String title;
    private final String purpose;
    private final String detail;

    Command(String process, String title, String purpose, String detail) {
        this.process = process;
        this.title = title;
        this.purpose = purpose;
        this.detail = detail;
    }

    /** Its name on the command line and in QGIS. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Its name as a process. */
    public String process() {
        return process;
    }

    public String title() {
        return title;
    }

    /** What it does, and one thing worth knowing. */
    public List<String> description() {
        return List.of(purpose, detail);
    }

    /** What this command takes in a host, and then what it gives, the main outputs first. */
    public List<Option> options(Host host) {
        return Option.all()
                .filter(option -> option.declaration().commands().contains(this))
                .filter(option -> declaration(option).hosts().contains(host))
                .sorted(Comparator.comparingInt(
                        option -> !option.kind().isOutput() ? 0 : option instanceof OutputOption ? 1 : 2))
                .toList();
    }

    /** The option as this command words it. */
    public Declaration declaration(Option option) {
        return option.declaration().in(this);
    }

    /** Whether the option must be given. Of a raster and a layer that stand for each other, neither must. */
    public boolean requires(Option option) {
        OptionalInt position = option.declaration().position();
        return declaration(option).is(Declaration.Trait.REQUIRED)
                && options(Host.COMMAND_LINE).stream()
                        .noneMatch(other -> !other.equals(option)
                                && position.isPresent()
                                && other.declaration().position().equals(position));
    }

    /** The option's name in this command's process. */
    public String parameter(Option option) {
        return declaration(option).parameter(option.name());
    }

    /** Help speaks of flags; this puts it in another host's terms. */
    public String reword(String help, Host host) {
        Map<String, String> names = new HashMap<>();
        options(host)
                .forEach(option -> names.put(
                        option.flag(),
                        switch (host) {
                            case COMMAND_LINE -> option.flag();
                            case PROCESS -> parameter(option);
                            case QGIS -> "\u201c" + declaration(option).title() + "\u201d";
                        }));
        return FLAG.matcher(help)
                .replaceAll(flag -> Matcher.quoteReplacement(names.getOrDefault(flag.group(), flag.group())));
    }
}
