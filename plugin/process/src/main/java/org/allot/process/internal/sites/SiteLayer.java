package org.allot.process.internal.sites;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.allot.InvalidInputException;
import org.allot.Site;
import org.allot.process.internal.crs.Frame;
import org.allot.process.internal.crs.Placement;
import org.allot.process.internal.demand.LocatedDemand;
import org.allot.process.internal.layer.Faults;
import org.allot.process.internal.layer.InputLayer;
import org.allot.process.internal.layer.ResultBuilder;
import org.allot.process.internal.layer.Row;
import org.allot.process.internal.run.Limits;
import org.allot.process.internal.run.Run;
import org.allot.process.internal.where.SiteFilter;
import org.allot.process.option.DemandOption;
import org.allot.process.option.Option;
import org.allot.process.option.Options;
import org.allot.process.option.RuleOption;
import org.allot.process.option.SiteOption;
import org.allot.process.text.Words;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * The usable rows of a point layer, in their order, at least one of them with capacity.
 *
 * @param filtered how many rows do not match the user's condition
 */
public record SiteLayer(
        InputLayer layer,
        List<SiteRow> rows,
        @Nullable String capacityAttribute,
        @Nullable String idAttribute,
        int filtered) {
    private static final Pattern LISTED_SITE = Pattern.compile("\\G(^Sites? |, )(\\d+)");

    /** Refuses bad options about the sites, without any data. */
    public static void check(Options options) {
        SiteFilter.check(options);
        for (Option crs : List.<Option>of(SiteOption.SITES_CRS, DemandOption.AREA_CRS)) {
            if (options.has(crs)) {
                Placement.given(options, crs, Frame.wgs84());
            }
        }
    }

    /** Reads a layer that messages call by the given name, such as "sites". */
    public static SiteLayer read(String name, SimpleFeatureCollection features, LocatedDemand demand, Run run) {
        InputLayer layer = InputLayer.read(name, features, Limits::checkSites, run);
        List<Row> chosen = SiteFilter.rows(layer, run);
        Capacities capacities = new Capacities(layer, run);
        String idAttribute = layer.attribute(SiteOption.ID, run.options());
        SiteLocations locations = new SiteLocations(layer, chosen, demand, run);
        Faults faults = new Faults(name);
        List<SiteRow> rows = new ArrayList<>();
        for (Row row : chosen) {
            Object id = idAttribute == null ? (Object) row.number() : row.value(idAttribute);
            String label = idAttribute == null || id == null ? row.label() : row.label() + " " + Words.quote(id);
            Coordinate position = locations.of(row, label, faults);
            Site site = position == null ? null : capacities.bound(Site.at(position.x, position.y), row, label, faults);
            if (site != null) {
                rows.add(new SiteRow(site, row, id, label));
            }
        }
        capacities.settle(faults);
        if (rows.isEmpty()) {
            throw new InvalidInputException("There are no sites left once the invalid rows are skipped. Run without "
                    + run.options().name(SiteOption.SKIP_INVALID) + " to see what is wrong with them.");
        }
        if (rows.stream().allMatch(row -> row.site().capacity() == 0)) {
            throw new InvalidInputException(
                    "Every site has a " + Capacities.noun(run.options()) + " of 0, so none can take demand. Check "
                            + run.options().name(RuleOption.CAPACITY) + ". " + layer.numericAttributes());
        }
        locations.warn(rows);
        warnOfIds(rows, run);
        return new SiteLayer(
                layer,
                List.copyOf(rows),
                capacities.attribute(),
                idAttribute,
                layer.rows().size() - chosen.size());
    }

    public List<Site> sites() {
        return rows.stream().map(SiteRow::site).toList();
    }

    public List<Coordinate> positions() {
        return rows.stream().map(SiteLocations::position).toList();
    }

    /** Adds the column {@code site_id} to a layer whose first feature stands for the given site. */
    public ResultBuilder addIds(ResultBuilder result, int first) {
        return addIds(result, "site_id", rows.subList(first, rows.size()));
    }

    /** Adds a column with the ID of one site for each feature. */
    public ResultBuilder addIds(ResultBuilder result, String column, List<SiteRow> sites) {
        return layer.attributes().stream()
                .filter(attribute -> attribute.getLocalName().equals(idAttribute))
                .findFirst()
                .map(id -> result.copy(column, id, i -> sites.get(i).id()))
                .orElseGet(() -> result.add(
                        column, Integer.class, i -> sites.get(i).row().number()));
    }

    public int skipped() {
        return layer.rows().size() - filtered - rows.size();
    }

    /** The core counts only the sites it was given; this makes the list that opens its warning count skipped rows too. */
    public String renumber(String warning) {
        return LISTED_SITE
                .matcher(warning)
                .replaceAll(site -> site.group(1)
                        + rows.get(Integer.parseInt(site.group(2)) - 1).row().number());
    }

    private static void warnOfIds(List<SiteRow> rows, Run run) {
        Set<Object> seen = new HashSet<>();
        Set<String> repeated = new LinkedHashSet<>();
        List<String> blank = new ArrayList<>();
        for (SiteRow row : rows) {
            Object id = row.id();
            if (id == null || id.toString().isBlank()) {
                blank.add(row.row().label());
            } else if (!seen.add(id)) {
                repeated.add(Words.quote(id));
            }
        }
        String option = run.options().name(SiteOption.ID);
        if (!repeated.isEmpty()) {
            run.warn("Some IDs (" + option + ") are repeated, so site_id does not tell those zones apart: "
                    + Words.some(List.copyOf(repeated)) + ".");
        }
        if (!blank.isEmpty()) {
            run.warn("Some IDs (" + option + ") are empty: " + Words.some(blank) + ".");
        }
    }
}
