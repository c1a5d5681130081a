package org.allot.formats.internal.archive;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.allot.formats.internal.file.InputFile;
import org.allot.process.text.Words;

/** Tells which of an archive's files is the data, since downloads also hold notes, previews and metadata. */
final class Contents {
    private static final String PACKED = "(\\.(gz|bz2|xz|zst))?";
    private static final String KMZ_ROOT = "doc.kml";
    private static final String GEODATABASE = "/" + InputFile.GEODATABASE_CATALOGUE;

    /** The kinds of data, each of which outranks those after it. */
    private static final List<String> RASTERS = List.of("vrt", "tiff?|asc|img");

    private static final List<String> LAYERS = List.of(
            "shp", "gpkg|gdb|fgb|geojson[ls]?|kml|kmz|(geo)?parquet|pbf|osm", "csv|tsv", "xlsx", "zip|7z", "json|txt");

    private final List<String> names;

    /** A geodatabase is listed as its folder. */
    Contents(List<Archive.Member> members) {
        names = members.stream()
                .map(Archive.Member::name)
                .filter(name -> !name.matches("(?s)(.*/)?(__MACOSX/|\\.[^./]).*"))
                .map(name -> name.endsWith(GEODATABASE) ? name.substring(0, name.lastIndexOf('/')) : name)
                .distinct()
                .sorted()
                .toList();
    }

    /** Workbooks and other office documents are ZIP archives too. */
    boolean isDocument() {
        return names.contains("[Content_Types].xml") || names.contains("mimetype");
    }

    private boolean isKmz() {
        return names.contains(KMZ_ROOT);
    }

    /** The files of the first kind that is there; rasters come first or last. */
    List<String> candidates(boolean rasterFirst) {
        if (isKmz()) {
            // GDAL and QGIS write each layer to a file of its own, and only links to doc.kml.
            List<String> layers = of("kml").stream()
                    .filter(name -> name.startsWith("layers/"))
                    .toList();
            return layers.isEmpty() ? List.of(KMZ_ROOT) : layers;
        }
        List<String> kinds = new ArrayList<>(LAYERS);
        kinds.addAll(rasterFirst ? 0 : kinds.indexOf("csv|tsv") + 1, RASTERS);
        return kinds.stream()
                .map(this::of)
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(names.size() == 1 ? names : List.of());
    }

    /** Other files that could have been meant. */
    List<String> rivals(String chosen) {
        List<String> rivals = new ArrayList<>(of(String.join("|", LAYERS.subList(0, 3))));
        rivals.addAll(isMosaic(chosen) ? List.of() : of(String.join("|", RASTERS)));
        rivals.removeAll(List.of(chosen, KMZ_ROOT, "style/style.kml"));
        return rivals;
    }

    private List<String> of(String extensions) {
        return names.stream()
                .filter(Pattern.compile("(?is).*\\.(" + extensions + ")" + PACKED)
                        .asMatchPredicate())
                .toList();
    }

    String require(InputFile file, String name) {
        if (!names.contains(name)) {
            throw file.problem("it holds no " + Words.quote(name) + ". " + listing());
        }
        return name;
    }

    String listing() {
        return names.isEmpty() ? "It is empty." : "Its files are " + Words.some(names, 20) + ".";
    }

    private static boolean isMosaic(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".vrt");
    }

    /** Whether reading {@code chosen} may need a file: its sidecars, a folder's files, or a mosaic's sources. */
    static boolean belongsTo(String chosen, String name) {
        int dot = chosen.lastIndexOf('.');
        String stem = dot > chosen.lastIndexOf('/') ? chosen.substring(0, dot + 1) : chosen + ".";
        boolean sidecar = name.regionMatches(true, 0, stem, 0, stem.length())
                && name.matches("(?is).*\\.(prj|dbf|shx|cpg|aux\\.xml|msk|tfw|tiff?w|wld)");
        return name.equals(chosen)
                || sidecar
                || name.startsWith(chosen + "/")
                || (isMosaic(chosen) && !name.endsWith(".ovr"));
    }
}
