package org.allot.report.internal.page;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.allot.DemandGrid;
import org.allot.Zone;
import org.allot.Zoning;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;

/** What any report draws: the solved zones, their demand, and how each site is called and coloured. */
record Partition(Zoning zoning, DemandGrid demand, List<String> ids, List<String> names, List<Integer> colours) {
    /** Only a name is taken from the sites' own attributes, since a report travels farther than its data. */
    private static final List<Pattern> NAME_FIELDS = List.of(
            Pattern.compile("(?i)name|nom|nombre|nome|naam|nimi|namn|navn|nazwa|title|label"),
            Pattern.compile(
                    "(?i)(site|school|schul|hospital|clinic|facility|station|store|shop|branch|fac|hos)_?name|name_.."));

    static Partition of(Zoning zoning, DemandGrid demand, SimpleFeatureCollection zones) {
        List<SimpleFeature> features = DataUtilities.list(zones);
        List<String> fields = zones.getSchema().getAttributeDescriptors().stream()
                .map(AttributeDescriptor::getLocalName)
                .toList();
        List<String> names = NAME_FIELDS.stream()
                .flatMap(pattern -> fields.stream().filter(pattern.asMatchPredicate()))
                .findFirst()
                .map(field -> texts(features, field))
                .orElseGet(() -> features.stream().map(feature -> "").toList());
        List<Integer> colours = features.stream()
                .map(feature -> (Integer) feature.getAttribute("colour"))
                .toList();
        return new Partition(zoning, demand, texts(features, "site_id"), names, colours);
    }

    private static List<String> texts(List<SimpleFeature> features, String field) {
        return features.stream()
                .map(feature -> feature.getAttribute(field))
                .map(value -> value == null ? "" : value.toString())
                .toList();
    }

    int size() {
        return ids.size();
    }

    Zone zone(int site) {
        return zoning.zones().get(site);
    }

    /** The name if there is one, with the identifier that the zone layer has. */
    String label(int site) {
        String id = ids.get(site);
        String name = names.get(site);
        if (name.equals(id)) {
            return id;
        }
        return name.isBlank() ? "Site " + id : name + " (" + id + ")";
    }

    Measure measure(String title, Unit unit, ToDoubleFunction<Zone> figure) {
        return Measure.of(title, unit, size(), site -> figure.applyAsDouble(zone(site)));
    }

    /** Less than this is the solver's tolerance at work, and not people left out. */
    boolean leavesDemandUnserved() {
        return zoning.unserved() > zoning.demand() * (1e-9 + 2 * zoning.misassigned());
    }
}
