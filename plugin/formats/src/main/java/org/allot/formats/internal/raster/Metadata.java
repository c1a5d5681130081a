package org.allot.formats.internal.raster;

import static org.allot.formats.internal.file.Xml.children;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.allot.formats.internal.file.FileNames;
import org.allot.formats.internal.file.Heap;
import org.allot.formats.internal.file.InputFile;
import org.allot.formats.internal.file.TextFiles;
import org.allot.formats.internal.file.UnreadableException;
import org.allot.formats.internal.file.Xml;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.w3c.dom.Element;

/**
 * Where a raster lies and what its numbers mean. As in GDAL, and so on the user's screen, an .aux.xml file overrides
 * the raster's own header, and world and .prj files only fill gaps.
 */
final class Metadata {
    @Nullable
    AffineTransformation pixelToMap;

    @Nullable
    CoordinateReferenceSystem crs;

    /** For all bands; set before the first call of {@link #band}. */
    @Nullable
    Double noData;

    private final Map<Integer, Band> bands = new HashMap<>();

    static final class Band {
        @Nullable
        Double noData;

        double scale = 1;
        double offset;
    }

    Band band(int index) {
        return bands.computeIfAbsent(index, unused -> {
            Band band = new Band();
            band.noData = noData;
            return band;
        });
    }

    /** Reads scale and offset from the XML that GDAL keeps in a TIFF tag. */
    void readGdalItems(byte[] xml) throws IOException {
        for (Element item : children(Xml.parse(xml), "Item")) {
            String role = item.getAttribute("role");
            if (role.equals("scale")) {
                band(Integer.parseInt(item.getAttribute("sample"))).scale = number(item.getTextContent());
            } else if (role.equals("offset")) {
                band(Integer.parseInt(item.getAttribute("sample"))).offset = number(item.getTextContent());
            }
        }
    }

    void readSidecars(InputFile file) throws IOException {
        Optional<Path> auxiliary = file.sibling(file.path(), FileNames.name(file.path()) + ".aux.xml");
        if (auxiliary.isPresent() && Files.size(auxiliary.get()) > 0) {
            Heap.require(10.0 * Files.size(auxiliary.get()));
            try {
                readAuxiliary(file, Xml.parse(Files.readAllBytes(auxiliary.get())));
            } catch (IOException | NumberFormatException e) {
                throw new UnreadableException(FileNames.name(auxiliary.get()) + " beside it is damaged, and may hold "
                        + "its CRS, scale or NoData value. Mend or remove that file.");
            }
        }
        for (String extension : List.of("tfw", "tifw", "tiffw", "wld")) {
            Optional<Path> world = pixelToMap == null ? file.sidecar(extension) : Optional.empty();
            if (world.isPresent()) {
                // A world file places the centre of the first pixel.
                double[] w = sixNumbers(TextFiles.sidecar(world.get()).replace(',', '.'), "\\s+");
                pixelToMap = new AffineTransformation(
                        w[0], w[2], w[4] - (w[0] + w[2]) / 2, w[1], w[3], w[5] - (w[1] + w[3]) / 2);
            }
        }
        if (crs == null) {
            crs = file.prj(file.path());
        }
    }

    private void readAuxiliary(InputFile file, Element dataset) throws IOException {
        readPlace(file, dataset);
        for (Element element : children(dataset, "PAMRasterBand")) {
            readBand(Integer.parseInt(element.getAttribute("band")) - 1, element);
        }
    }

    /** A VRT and an .aux.xml file have the same elements for this. */
    void readPlace(InputFile file, Element dataset) throws IOException {
        for (Element srs : children(dataset, "SRS")) {
            CoordinateReferenceSystem stated = file.crs(srs.getTextContent());
            crs = stated == null ? crs : stated;
        }
        for (Element transform : children(dataset, "GeoTransform")) {
            double[] t = sixNumbers(transform.getTextContent(), ",");
            pixelToMap = new AffineTransformation(t[1], t[2], t[0], t[4], t[5], t[3]);
        }
    }

    void readBand(int index, Element element) {
        Band band = band(index);
        children(element, "NoDataValue").forEach(value -> band.noData = number(value.getTextContent()));
        children(element, "Scale").forEach(value -> band.scale = number(value.getTextContent()));
        children(element, "Offset").forEach(value -> band.offset = number(value.getTextContent()));
    }

    /** A number as C prints it, in any locale. */
    static double number(String text) {
        String plain = text.strip().toLowerCase(Locale.ROOT);
        return switch (plain) {
            case "nan", "-nan", "-nan(ind)", "1.#qnan", "-1.#ind", "null" -> Double.NaN;
            case "inf", "+inf", "infinity", "1.#inf" -> Double.POSITIVE_INFINITY;
            case "-inf", "-infinity", "-1.#inf" -> Double.NEGATIVE_INFINITY;
            default -> {
                // Java alone would also take "6f" and "6d".
                if (plain.endsWith("f") || plain.endsWith("d")) {
                    throw new NumberFormatException("'" + text + "' is not a number");
                }
                yield Double.parseDouble(plain.replace(',', '.'));
            }
        };
    }

    private static double[] sixNumbers(String text, String separator) throws IOException {
        double[] numbers = Arrays.stream(text.strip().split(separator, -1))
                .mapToDouble(Metadata::number)
                .toArray();
        if (numbers.length != 6) {
            throw new IOException("its geotransform does not have six numbers");
        }
        return numbers;
    }
}
