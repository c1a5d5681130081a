package org.allot.formats.internal.raster;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.allot.formats.internal.file.InputFile;
import org.allot.formats.internal.file.UnreadableException;
import org.allot.formats.internal.file.Xml;
import org.allot.process.text.Words;
import org.w3c.dom.Element;

/** GDAL's virtual raster: bands pieced together from other rasters, pixel for pixel. */
final class Vrt implements RasterFile.Storage {
    static final String FORMAT = "VRT";
    static final String CONVERT = " Make a GeoTIFF of it with: gdal_translate FILE out.tif";

    private static final int MOST_PIECES = 100_000;
    private static final int MOST_OVERLAP = 100;
    private static final Pattern START = Pattern.compile("(?s)[^<]{0,20}(<[?!].*?>\\s*)?<VRTDataset");

    private final int width;
    private final int height;
    private final List<Band> bands = new ArrayList<>();
    private final VrtSources sources;
    private long pieceCount;
    private double overlap;
    private double[] buffer = new double[0];

    private record Band(Element element, DoubleUnaryOperator rounding, List<VrtPiece> pieces) {}

    static boolean isVrt(String signature) {
        return START.matcher(signature).lookingAt();
    }

    Vrt(InputFile file, Element dataset, VrtSources sources) throws IOException {
        this.sources = sources;
        if (dataset.hasAttribute("subClass")) {
            throw new UnreadableException("it warps or computes its pixels, which Allot leaves to GDAL." + CONVERT);
        }
        width = Integer.parseInt(dataset.getAttribute("rasterXSize"));
        height = Integer.parseInt(dataset.getAttribute("rasterYSize"));
        requireSourcesMasks(dataset);
        for (Element band : Xml.children(dataset, "VRTRasterBand")) {
            addBand(file, band);
        }
        if (width < 1 || height < 1 || bands.isEmpty()) {
            throw new IOException("it has no pixels");
        }
        if (bands.stream().flatMap(band -> band.pieces.stream()).anyMatch(VrtPiece::isShifted)) {
            file.warn("some of its sources lie between its pixels, and are moved to the nearest, as GDAL does.");
        }
    }

    static RasterFile open(InputFile file) throws IOException {
        Element dataset = Xml.parse(file, null);
        Vrt vrt = new Vrt(file, dataset, file.closing(new VrtSources()));
        Metadata metadata = new Metadata();
        metadata.readPlace(file, dataset);
        for (int i = 0; i < vrt.bands(); i++) {
            metadata.readBand(i, vrt.bands.get(i).element);
        }
        return new RasterFile(file, vrt, metadata);
    }

    /** Each source applies its own mask anyway; any other would be lost. */
    private static void requireSourcesMasks(Element parent) throws UnreadableException {
        boolean own = Xml.children(parent, "MaskBand").stream()
                .flatMap(mask -> Xml.children(mask).stream())
                .flatMap(band -> VrtPiece.elements(band).stream())
                .allMatch(VrtPiece::isMask);
        if (!own) {
            throw new UnreadableException("it has a mask from another raster." + CONVERT);
        }
    }

    private void addBand(InputFile file, Element band) throws IOException {
        if (!band.getAttribute("subClass").matches("|VRTSourcedRasterBand")) {
            throw new UnreadableException("a band is computed or raw, which Allot leaves to GDAL." + CONVERT);
        }
        requireSourcesMasks(band);
        boolean alpha = Xml.text(band, "ColorInterp").equals("Alpha");
        List<VrtPiece> pieces = new ArrayList<>();
        double covered = 0;
        for (Element element : VrtPiece.elements(band)) {
            VrtSources.Source source = sources.find(file, element);
            if (alpha && VrtPiece.isOnlyMask(element, source)) {
                return;
            }
            VrtPiece piece = new VrtPiece(element, source, width, height);
            pieces.add(piece);
            pieceCount += 1 + source.nested().map(vrt -> vrt.pieceCount).orElse(0L);
            covered += piece.area()
                    * source.nested().map(vrt -> Math.max(1, vrt.overlap)).orElse(1.0);
            overlap = Math.max(overlap, covered / width / height);
            if (pieceCount > MOST_PIECES || overlap > MOST_OVERLAP) {
                throw new UnreadableException("it has more than " + Words.count(MOST_PIECES, "piece")
                        + ", or they cover it more than " + MOST_OVERLAP + " times over." + CONVERT);
            }
        }
        bands.add(new Band(band, rounding(band.getAttribute("dataType")), pieces));
    }

    /** What becomes of a number in a band of this type. */
    private static DoubleUnaryOperator rounding(String type) {
        Matcher whole = Pattern.compile("(U?)Int(\\d\\d?)").matcher(type.matches("|Byte") ? "UInt8" : type);
        if (!whole.matches()) {
            return type.equals("Float32") ? value -> (float) value : value -> value;
        }
        double range = Math.pow(2, Integer.parseInt(whole.group(2)));
        double lowest = whole.group(1).isEmpty() ? -range / 2 : 0;
        return value -> Math.max(lowest, Math.min(lowest + range - 1, Math.floor(value + 0.5)));
    }

    @Override
    public String format() {
        return FORMAT;
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public int height() {
        return height;
    }

    @Override
    public int bands() {
        return bands.size();
    }

    @Override
    public double stored(double number) {
        return bands.get(0).element.getAttribute("dataType").equals("Float32") ? (float) number : number;
    }

    @Override
    public void read(int band, int column, int row, int count, double absent, double[] values) throws IOException {
        if (buffer.length < count) {
            buffer = new double[count];
        }
        Arrays.fill(values, 0, count, absent);
        for (VrtPiece piece : bands.get(band).pieces) {
            piece.paint(column, row, count, absent, buffer, values);
        }
        DoubleUnaryOperator rounding = bands.get(band).rounding;
        for (int x = 0; x < count; x++) {
            values[x] = rounding.applyAsDouble(values[x]);
        }
    }
}
