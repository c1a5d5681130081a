package org.allot.process.internal.locate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.allot.Site;
import org.allot.Siting;
import org.allot.process.internal.demand.LocatedDemand;
import org.allot.process.internal.layer.InputLayer;
import org.allot.process.internal.layer.ResultBuilder;
import org.allot.process.internal.layer.Row;
import org.allot.process.internal.run.Run;
import org.allot.process.internal.sites.SiteLayer;
import org.allot.process.internal.sites.SiteRow;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureImpl;
import org.geotools.filter.identity.FeatureIdImpl;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Point;

/** Puts the new sites after the existing ones, as rows that have an ID and their candidate's attributes. */
final class NewRows {
    private NewRows() {}

    /** Stands for the existing sites where there are none. A layer cannot be empty, so it has a row that is no site. */
    static SiteLayer none(LocatedDemand demand, Run run) {
        SimpleFeatureType type = new ResultBuilder("sites", demand.frame().crs(), Point.class, List.of())
                .build()
                .getSchema();
        return new SiteLayer(layer(type, List.of(blank(type, 0)), run), List.of(), null, null, 0);
    }

    /** The sites as they are in the zones afterwards, where those that close have no capacity. */
    static SiteLayer after(SiteLayer existing, Siting siting, @Nullable SiteLayer plots, Run run) {
        List<Row> read = existing.layer().rows();
        CandidateColumns columns = new CandidateColumns(
                read.get(0).feature().getFeatureType(),
                plots == null ? List.of() : plots.layer().attributes());
        SimpleFeatureType type = columns.type();
        List<SimpleFeature> features = new ArrayList<>();
        if (!existing.rows().isEmpty()) {
            read.forEach(row -> features.add(widened(row, type)));
        }
        List<SiteRow> rows = new ArrayList<>();
        for (SiteRow old : existing.rows()) {
            Site site = siting.after().zones().get(rows.size()).site();
            int number = old.row().number();
            rows.add(new SiteRow(site, new Row(number, features.get(number - 1)), old.id(), old.label()));
        }
        String idAttribute = existing.idAttribute();
        Iterator<?> ids = idAttribute == null
                ? IntStream.iterate(features.size() + 1, number -> number + 1).iterator()
                : freeIds(features, idAttribute, type.getType(idAttribute).getBinding());
        for (int i = 0; i < siting.newSites().size(); i++) {
            Object id = ids.next();
            SimpleFeature feature = blank(type, features.size());
            if (idAttribute != null) {
                feature.setAttribute(idAttribute, id);
                id = feature.getAttribute(idAttribute);
            }
            if (plots != null) {
                columns.copy(plots.rows().get(siting.chosenCandidates().get(i)).row(), feature);
            }
            features.add(feature);
            rows.add(new SiteRow(siting.newSites().get(i), new Row(features.size(), feature), id, "a new site"));
        }
        return new SiteLayer(
                layer(type, features, run), rows, existing.capacityAttribute(), idAttribute, existing.filtered());
    }

    private static InputLayer layer(SimpleFeatureType type, List<SimpleFeature> features, Run run) {
        return InputLayer.read("sites", new ListFeatureCollection(type, features), count -> {}, run);
    }

    private static SimpleFeature blank(SimpleFeatureType type, int index) {
        return new SimpleFeatureImpl(
                new Object[type.getAttributeCount()], type, new FeatureIdImpl("site." + index), false);
    }

    /** The values are taken over as they are, which setting them would not do. */
    private static SimpleFeature widened(Row row, SimpleFeatureType type) {
        Object[] values = Arrays.copyOf(row.feature().getAttributes().toArray(), type.getAttributeCount());
        return new SimpleFeatureImpl(values, type, row.feature().getIdentifier(), false);
    }

    /** Numbers go on from the highest, and texts are new-1, new-2 and so on; an earlier run may have taken some. */
    private static Iterator<?> freeIds(List<SimpleFeature> features, String attribute, Class<?> binding) {
        Set<Object> taken = features.stream()
                .map(feature -> feature.getAttribute(attribute))
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        if (!Number.class.isAssignableFrom(binding)) {
            return Stream.iterate(1, n -> n + 1)
                    .map(n -> "new-" + n)
                    .filter(id -> !taken.contains(id))
                    .iterator();
        }
        long highest =
                taken.stream().mapToLong(id -> ((Number) id).longValue()).max().orElse(0);
        return Stream.iterate(highest + 1, n -> n + 1).iterator();
    }
}
