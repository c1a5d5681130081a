package org.allot.process.internal.layer;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.geotools.api.feature.Property;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureImpl;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.w3c.dom.DOMException;
import org.w3c.dom.Document;

/**
 * Makes a result fit for GML, in which each attribute's name is an XML element's.
 *
 * <p>A process does not learn which format was asked for. But GML takes the names from the features' type, whereas
 * GeoJSON takes them from each feature's properties, and code asks a feature for a value by name. So only the type is
 * changed: the other two still find the user's names.
 */
public final class XmlNames {
    /** GML 3 gives every feature these properties, and they cannot hold text. */
    private static final Set<String> OF_GML = Set.of("location", "boundedBy", "metaDataProperty");

    private XmlNames() {}

    /** The same collection if all its names will do. */
    public static SimpleFeatureCollection fit(SimpleFeatureCollection layer) {
        SimpleFeatureType own = layer.getSchema();
        List<String> names = own.getAttributeDescriptors().stream()
                .map(AttributeDescriptor::getLocalName)
                .toList();
        if (names.stream().allMatch(name -> name.equals(fit(name)))) {
            return layer;
        }
        Map<String, Integer> index = new HashMap<>();
        SimpleFeatureType type = renamed(own, names, index);
        List<SimpleFeature> features = new ArrayList<>();
        for (SimpleFeature feature : DataUtilities.list(layer)) {
            features.add(
                    new SimpleFeatureImpl(
                            feature.getAttributes().toArray(), type, feature.getIdentifier(), false, index) {
                        @Override
                        public Collection<Property> getProperties() {
                            return feature.getProperties();
                        }
                    });
        }
        return new ListFeatureCollection(type, features);
    }

    /** Fills in the place of each old and new name. */
    private static SimpleFeatureType renamed(SimpleFeatureType own, List<String> names, Map<String, Integer> index) {
        SimpleFeatureTypeBuilder type = new SimpleFeatureTypeBuilder();
        type.setName(own.getName());
        Set<String> taken = new HashSet<>();
        names.forEach(name -> taken.add(name.toLowerCase(Locale.ROOT)));
        for (int i = 0; i < names.size(); i++) {
            String name = fit(names.get(i));
            if (name.equals(names.get(i))) {
                type.add(own.getDescriptor(i));
            } else {
                for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
                    name = fit(names.get(i)) + "_" + number;
                }
                type.add(name, own.getType(i).getBinding());
            }
            index.put(name, i);
            index.put(names.get(i), i);
        }
        // GeoTools looks for the default geometry under null.
        index.put(null, names.indexOf(own.getGeometryDescriptor().getLocalName()));
        return type.buildFeatureType();
    }

    private static String fit(String name) {
        if (OF_GML.contains(name)) {
            return name + "_";
        }
        Document xml = document();
        StringBuilder plain = new StringBuilder();
        name.codePoints()
                .mapToObj(Character::toString)
                .forEach(letter -> plain.append(isElement("_" + letter, xml) ? letter : "_"));
        return isElement(plain.toString(), xml) ? plain.toString() : "_" + plain;
    }

    /** Asks the DOM that GML is built in, since the editions of XML differ in the letters that they allow. */
    private static boolean isElement(String name, Document xml) {
        try {
            return !xml.createElement(name).getTagName().contains(":");
        } catch (DOMException e) {
            return false;
        }
    }

    private static Document document() {
        try {
            return DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument();
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("The JDK's own parser needs no configuration", e);
        }
    }
}
