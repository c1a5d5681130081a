package org.allot.process.internal.questions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.allot.InvalidInputException;
import org.allot.QuestionRequest;
import org.allot.Redistricting;
import org.allot.Zoning;
import org.allot.process.data.Inputs;
import org.allot.process.data.OutputLayer;
import org.allot.process.internal.demand.AreaLayer;
import org.allot.process.internal.demand.LocatedDemand;
import org.allot.process.internal.layer.InputLayer;
import org.allot.process.internal.run.Run;
import org.allot.process.internal.sites.SiteLayer;
import org.allot.process.internal.sites.SiteRow;
import org.allot.process.internal.zones.PolygonLayer;
import org.allot.process.internal.zones.Summary;
import org.allot.process.option.Options;
import org.allot.process.option.QuestionOption;
import org.allot.process.option.SiteOption;
import org.allot.process.text.Words;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.jspecify.annotations.Nullable;

/** The zones that apply today, each naming its site, and the layer "changes". */
final class ZonesInForce {
    /** Less than this share of the demand lies between borders that should meet, and is worth no warning. */
    private static final double NOTEWORTHY = 1e-5;

    private final InputLayer layer;
    private final String field;
    private final List<AreaLayer.Outlined> rows;
    private final LocatedDemand demand;
    private final Run run;

    ZonesInForce(Inputs inputs, LocatedDemand demand, SiteLayer sites, Run run) {
        this.demand = demand;
        this.run = run;
        layer = InputLayer.read("current", inputs.requiredFeatures(QuestionOption.CURRENT), count -> {}, run);
        Options options = run.options();
        Options named = options.has(QuestionOption.CURRENT_ID)
                ? options
                : options.copy().set(QuestionOption.CURRENT_ID, options.word(QuestionOption.CURRENT_ID));
        field = Objects.requireNonNull(layer.attribute(QuestionOption.CURRENT_ID, named));
        rows = AreaLayer.rows(layer, QuestionOption.CURRENT, QuestionOption.CURRENT_CRS, demand, run);
        if (Arrays.stream(sitesOfRows(sites)).allMatch(site -> site == SiteIndex.UNKNOWN)) {
            throw new InvalidInputException(
                    "No zone in force names a known site. Their field " + Words.quote(field) + " ("
                            + options.name(QuestionOption.CURRENT_ID) + ") holds "
                            + quoted(rows.stream().map(this::id))
                            + ", but the sites' IDs (" + options.name(SiteOption.ID) + ") are "
                            + quoted(sites.rows().stream().map(SiteRow::id))
                            + ". Name two fields that match.");
        }
    }

    void addTo(QuestionRequest request, SiteLayer sites) {
        int[] siteOfRow = sitesOfRows(sites);
        for (int i = 0; i < siteOfRow.length; i++) {
            request.current(siteOfRow[i], rows.get(i).polygons());
        }
    }

    void reply(Redistricting found, SiteLayer sites, Zoning zoning, Replies replies) {
        int[] siteOfRow = sitesOfRows(sites);
        double[] before = new double[sites.rows().size()];
        double unknown = 0;
        List<AreaLayer.Outlined> orphans = new ArrayList<>();
        for (int i = 0; i < siteOfRow.length; i++) {
            if (siteOfRow[i] != SiteIndex.UNKNOWN) {
                before[siteOfRow[i]] += found.demand(i);
            } else if (found.demand(i) > 0) {
                unknown += found.demand(i);
                orphans.add(rows.get(i));
            }
        }
        replies.figures.put("moved", found.moved());
        replies.figures.put("current_mean_cost", Summary.orNull(found.meanCost()));
        replies.figures.put("current_gaps", found.inGaps());
        replies.figures.put("current_overlaps", found.inOverlaps());
        replies.figures.put("current_unknown", unknown);
        replies.figures.put("current_dropped", found.dropped());
        replies.columns.add(zones -> zones.add("current_demand", Double.class, i -> before[i]));
        replies.outputs.add(outcome -> outcome.with(QuestionOption.CHANGES, changes(found.changes(), sites)));

        warn(found.inGaps(), zoning, "lies in no zone in force, and does not count as moved.");
        warn(
                found.inOverlaps(),
                zoning,
                "lies where zones in force overlap. It counts for the zone whose site it keeps, or else for the first.");
        warn(
                unknown,
                zoning,
                "lies in zones in force whose site is not among the sites: "
                        + quoted(orphans.stream().map(this::id))
                        + ". It counts as moved, and not in the mean cost of those zones.");
        warn(
                Arrays.stream(before).sum() - found.travels(),
                zoning,
                "has no way to its site under the zones in force, and is left out of their mean cost.");
        warn(found.dropped(), zoning, "lies in a zone in force and would be unserved. It does not count as moved.");
    }

    private OutputLayer changes(List<Redistricting.Change> changes, SiteLayer sites) {
        AttributeDescriptor from = layer.attributes().stream()
                .filter(attribute -> attribute.getLocalName().equals(field))
                .findFirst()
                .orElseThrow();
        return new PolygonLayer(
                "changes",
                demand,
                changes.stream().map(Redistricting.Change::area).toList(),
                columns -> {
                    columns.copy(
                            "from_id",
                            from,
                            changes.stream()
                                    .map(change -> rows.get(change.from()).row())
                                    .toList());
                    sites.addIds(
                            columns,
                            "to_id",
                            changes.stream()
                                    .map(change -> sites.rows().get(change.to()))
                                    .toList());
                    columns.add("demand", Double.class, i -> changes.get(i).demand());
                });
    }

    private int[] sitesOfRows(SiteLayer sites) {
        SiteIndex index = new SiteIndex(sites.rows());
        int[] found = rows.stream().mapToInt(row -> index.find(id(row))).toArray();
        for (int i = 0; i < found.length; i++) {
            if (found[i] == SiteIndex.AMBIGUOUS) {
                throw new InvalidInputException(
                        "In the zones in force, " + rows.get(i).row().label() + " names "
                                + quoted(Stream.of(rows.get(i)).map(this::id))
                                + ", which is the ID of several sites. Give each site its own ("
                                + run.options().name(SiteOption.ID) + ").");
            }
        }
        return found;
    }

    private @Nullable Object id(AreaLayer.Outlined row) {
        return row.row().value(field);
    }

    private void warn(double amount, Zoning zoning, String what) {
        if (amount > NOTEWORTHY * zoning.demand()) {
            run.warn("A demand of " + Words.number(amount) + " (" + Words.percent(amount / zoning.demand()) + ") "
                    + what);
        }
    }

    private static String quoted(Stream<? extends @Nullable Object> ids) {
        return Words.some(
                ids.map(id -> Words.quote(Objects.toString(id, ""))).distinct().toList());
    }
}
