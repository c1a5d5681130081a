package org.allot.report.internal.page;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.allot.DemandGrid;
import org.allot.Siting;
import org.allot.Zone;
import org.allot.Zoning;
import org.allot.process.data.Outcome;
import org.allot.process.option.Option;
import org.allot.process.option.Options;
import org.allot.process.option.OutputOption;
import org.allot.process.option.ReportOption;
import org.allot.process.option.RuleOption;

/**
 * What any report draws on: the solved zones, the run that gave them, and what things are called.
 *
 * @param nameField the only one of the sites' own attributes that is shown, since a report travels farther than its data
 */
record Partition(
        Outcome outcome, Options options, Zoning zoning, Rows rows, Optional<String> nameField, Wording words) {
    static Partition of(Outcome outcome, Options options) {
        Zoning zoning = outcome.finding(Zoning.class).orElseThrow();
        Rows rows = Rows.of(outcome.layer(OutputOption.OUTPUT).orElseThrow());
        String chosen = options.text(ReportOption.NAME);
        Optional<String> name = chosen == null ? rows.siteNameField() : copyOf(chosen, rows.fields());
        return new Partition(outcome, options, zoning, rows, name, new Wording(zoning, options));
    }

    /** A site's attribute follows the figures in the zone layer, with a prefix if a figure has its name. */
    private static Optional<String> copyOf(String attribute, List<String> fields) {
        List<String> copies = fields.subList(fields.indexOf("colour") + 1, fields.size());
        return Stream.of(
                        copies.stream().filter(attribute::equals),
                        copies.stream().filter(field -> field.strip().equalsIgnoreCase(attribute.strip())),
                        copies.stream().filter(("site_" + attribute)::equalsIgnoreCase))
                .flatMap(matches -> matches)
                .findFirst();
    }

    DemandGrid demand() {
        return outcome.finding(DemandGrid.class).orElseThrow();
    }

    int size() {
        return rows.size();
    }

    Zone zone(int site) {
        return zoning.zones().get(site);
    }

    /** The name, or else the identifier: short enough for the map. */
    String name(int site) {
        return nameField
                .map(field -> rows.text(site, field))
                .filter(name -> !name.isBlank())
                .orElseGet(() -> rows.text(site, "site_id"));
    }

    /** The name if there is one, with the identifier that the zone layer has. */
    String label(int site) {
        String id = rows.text(site, "site_id");
        String name = nameField.map(field -> rows.text(site, field)).orElse("");
        if (name.equals(id)) {
            return id;
        }
        return name.isBlank() ? "Site " + id : name + " (" + id + ")";
    }

    Measure measure(String title, Unit unit, ToDoubleFunction<Zone> figure) {
        return Measure.of(title, unit, size(), site -> figure.applyAsDouble(zone(site)));
    }

    /** A figure of the summary; NaN if it has none. */
    double figure(String key) {
        return outcome.summary().get(key) instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    Optional<Rows> layer(Option output) {
        return outcome.layer(output).map(Rows::of);
    }

    boolean servesMost() {
        return options.isOn(RuleOption.SERVE_MOST);
    }

    /** Whether the plan proposes to close this site. */
    boolean closes(int site) {
        return outcome.finding(Siting.class)
                .filter(siting -> siting.closedSites().contains(site))
                .isPresent();
    }

    /** Less than this is the solver's tolerance at work, and not people left out. */
    boolean leavesDemandUnserved() {
        return zoning.unreachable() > 0 || zoning.unserved() > zoning.demand() * (1e-9 + 2 * zoning.misassigned());
    }
}
