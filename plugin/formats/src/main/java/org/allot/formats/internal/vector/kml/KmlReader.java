package org.allot.formats.internal.vector.kml;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.allot.formats.internal.file.FileNames;
import org.allot.formats.internal.file.InputFile;
import org.allot.formats.internal.file.Xml;
import org.allot.formats.internal.layer.Geometries;
import org.allot.formats.internal.layer.Layer;
import org.allot.formats.internal.layer.LayerBuilder;
import org.allot.formats.internal.layer.LayerQuery;
import org.allot.process.text.Words;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.Point;
import org.w3c.dom.Element;

/** Reads placemarks. Folders are the layers, and links to other files or servers are never followed. */
public final class KmlReader {
    private static final Pattern ROOT = Pattern.compile("<(\\w+:)?(kml|Document|Folder)[\\s>]");

    private final KmlAttributes attributes = new KmlAttributes();
    private final List<Placemark> placemarks = new ArrayList<>();
    private int links;

    /** @param folders those around it, from the outside in */
    private record Placemark(
            Element element, List<String> folders, @Nullable Geometry geometry, String label) {
        String folder() {
            return folders.get(folders.size() - 1);
        }
    }

    private KmlReader() {}

    public static boolean isKml(String signature) {
        return ROOT.matcher(signature.replace("\0", "")).find();
    }

    public static Layer read(InputFile file, LayerQuery query) throws IOException {
        KmlReader kml = new KmlReader();
        kml.visit(Xml.parse(file, query.encoding()), List.of(FileNames.stem(file.path())));
        String unfollowed = "Allot does not follow its " + Words.count(kml.links, "link")
                + " to other data. Export the data itself, not a network link.";
        if (kml.placemarks.isEmpty()) {
            throw file.problem("it holds no placemarks. " + (kml.links > 0 ? unfollowed : "Export it again."));
        }
        if (kml.links > 0) {
            file.warn(unfollowed);
        }
        return kml.layer(suitable(file, query, kml.chosen(file, query))).build(file.crs("EPSG:4326"));
    }

    private void visit(Element element, List<String> folders) throws IOException {
        switch (Xml.name(element)) {
            case "Schema" -> attributes.declare(element);
            case "NetworkLink" -> links++;
            case "Placemark" -> add(element, folders);
            case "kml", "Document", "Folder" -> {
                String name = Xml.text(element, "name");
                List<String> inner = name.isEmpty()
                        ? folders
                        : Stream.concat(folders.stream(), Stream.of(name)).toList();
                for (Element child : Xml.children(element)) {
                    visit(child, inner);
                }
            }
            default -> {}
        }
    }

    private void add(Element element, List<String> folders) throws IOException {
        String label = "placemark " + (placemarks.size() + 1);
        try {
            placemarks.add(new Placemark(element, folders, KmlGeometry.of(element), label));
        } catch (NumberFormatException e) {
            placemarks.add(new Placemark(element, folders, null, label + " (" + e.getMessage() + ")"));
        }
    }

    private List<Placemark> chosen(InputFile file, LayerQuery query) {
        if (query.layer() == null) {
            return placemarks;
        }
        List<String> folders = placemarks.stream()
                .flatMap(mark -> mark.folders.stream())
                .distinct()
                .toList();
        String name = query.choose(file, folders, folder -> true);
        return placemarks.stream().filter(mark -> mark.folders.contains(name)).toList();
    }

    /** One map often holds both the sites and the study area. */
    private static List<Placemark> suitable(InputFile file, LayerQuery query, List<Placemark> all) {
        Predicate<Placemark> suits = mark ->
                mark.geometry != null && !suitedParts(mark.geometry, query).isEmpty();
        List<Placemark> kept = all;
        if (all.stream().anyMatch(suits)) {
            kept = all.stream()
                    .filter(suits.or(mark -> mark.geometry == null))
                    .map(mark -> withoutLabelPoint(mark, query))
                    .toList();
        }
        if (kept.size() < all.size()) {
            file.warn("left out " + Words.count(all.size() - kept.size(), "placemark")
                    + " with another kind of geometry.");
        }
        List<String> folders = kept.stream().map(Placemark::folder).distinct().toList();
        if (folders.size() > 1 && query.layer() == null) {
            file.warn("read all its folders together (" + Words.some(folders) + ")."
                    + (query.role().flag() == null ? "" : " " + query.role().flag() + " chooses one."));
        }
        return kept;
    }

    private static List<Geometry> suitedParts(Geometry geometry, LayerQuery query) {
        return Geometries.parts(geometry).stream()
                .filter(part -> query.suits(part.getGeometryType().toUpperCase(Locale.ROOT)))
                .toList();
    }

    /** Google Earth labels a polygon by a point in the same placemark. The larger suitable kind is kept. */
    private static Placemark withoutLabelPoint(Placemark mark, LayerQuery query) {
        if (mark.geometry == null || mark.geometry.getClass() != GeometryCollection.class) {
            return mark;
        }
        List<Geometry> parts = new ArrayList<>(suitedParts(mark.geometry, query));
        if (parts.stream().anyMatch(part -> part.getDimension() > 0)) {
            parts.removeIf(Point.class::isInstance);
        }
        return new Placemark(mark.element, mark.folders, Geometries.FACTORY.buildGeometry(parts), mark.label);
    }

    private LayerBuilder layer(List<Placemark> chosen) throws IOException {
        boolean inFolders = chosen.stream().map(Placemark::folder).distinct().count() > 1;
        LayerBuilder layer = new LayerBuilder();
        for (Placemark mark : chosen) {
            Map<String, Object> values = attributes.of(mark.element);
            if (inFolders) {
                values.putIfAbsent("folder", mark.folder());
            }
            layer.add(mark.geometry, values, mark.label);
        }
        return layer;
    }
}
