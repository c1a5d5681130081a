package org.allot.report.internal.page;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.allot.process.data.OutputLayer;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Geometry;

/** The features of an output layer, by number and field. */
record Rows(List<SimpleFeature> features, List<String> fields) {
    private static final List<Pattern> NAME_FIELDS = List.of(
            Pattern.compile("(?i)name|nom|nombre|nome|naam|nimi|namn|navn|nazwa|title|label"),
            Pattern.compile(
                    "(?i)(site|school|schul|hospital|clinic|facility|station|store|shop|branch|fac|hos)_?name|name_.."),
            Pattern.compile("(?i)(district|ward|region|county|bezirks?|stadtteil)(_?name)?|name_\\d|adm\\d_(name|en)"));

    static Rows of(OutputLayer layer) {
        SimpleFeatureCollection features = layer.inDemandCrs();
        return new Rows(
                DataUtilities.list(features),
                features.getSchema().getAttributeDescriptors().stream()
                        .map(AttributeDescriptor::getLocalName)
                        .toList());
    }

    int size() {
        return features.size();
    }

    /** Empty for no value. */
    String text(int row, String field) {
        Object value = features.get(row).getAttribute(field);
        return value == null ? "" : value.toString();
    }

    /** NaN for no value, or no such field. */
    double number(int row, String field) {
        return features.get(row).getAttribute(field) instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    List<Geometry> shapes() {
        return features.stream()
                .filter(feature -> feature.getDefaultGeometry() != null)
                .map(feature -> (Geometry) feature.getDefaultGeometry())
                .toList();
    }

    Optional<String> siteNameField() {
        return firstMatch(NAME_FIELDS.subList(0, 2));
    }

    /** What the rows are called, taken as districts. */
    IntFunction<String> districtNames() {
        Optional<String> field = placeNameField();
        return row -> field.map(name -> text(row, name))
                .filter(name -> !name.isBlank())
                .orElse("District " + (row + 1));
    }

    /** A field that is called a name, or else the first that holds text. */
    private Optional<String> placeNameField() {
        return firstMatch(NAME_FIELDS)
                .or(() -> fields.stream()
                        .filter(field ->
                                features.stream().anyMatch(feature -> feature.getAttribute(field) instanceof String))
                        .findFirst());
    }

    private Optional<String> firstMatch(List<Pattern> patterns) {
        return patterns.stream()
                .flatMap(pattern -> fields.stream().filter(pattern.asMatchPredicate()))
                .findFirst();
    }
}
