package org.allot.process.internal.locate;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.allot.Site;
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

/** Puts the new sites after the existing ones, as rows that have an ID and no other attribute. */
final class NewRows {
    private NewRows() {}

    /** Stands for the existing sites where there are none. A layer cannot be empty, so it has a row that is no site. */
    static SiteLayer none(LocatedDemand demand, Run run) {
        return new SiteLayer(append(null, List.of(Site.at(0, 0)), demand, run).layer(), List.of(), null, null, 0);
    }

    static SiteLayer append(@Nullable SiteLayer existing, List<Site> added, LocatedDemand demand, Run run) {
        List<SimpleFeature> features = new ArrayList<>();
        List<SiteRow> rows = new ArrayList<>();
        SimpleFeatureType type = new ResultBuilder("sites", demand.frame().crs(), Point.class, List.of())
                .build()
                .getSchema();
        String idAttribute = existing == null ? null : existing.idAttribute();
        if (existing != null) {
            existing.layer().rows().forEach(row -> features.add(row.feature()));
            rows.addAll(existing.rows());
            type = features.get(0).getFeatureType();
        }
        Iterator<?> ids = idAttribute == null
                ? IntStream.iterate(features.size() + 1, number -> number + 1).iterator()
                : freeIds(features, idAttribute, type.getType(idAttribute).getBinding());
        for (Site site : added) {
            Object id = ids.next();
            SimpleFeature feature = new SimpleFeatureImpl(
                    new Object[type.getAttributeCount()], type, new FeatureIdImpl("new." + features.size()), false);
            if (idAttribute != null) {
                feature.setAttribute(idAttribute, id);
            }
            features.add(feature);
            rows.add(new SiteRow(site, new Row(features.size(), feature), id, "a new site"));
        }
        InputLayer layer = InputLayer.read("sites", new ListFeatureCollection(type, features), count -> {}, run);
        return new SiteLayer(
                layer,
                rows,
                existing == null ? null : existing.capacityAttribute(),
                idAttribute,
                existing == null ? 0 : existing.filtered());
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
