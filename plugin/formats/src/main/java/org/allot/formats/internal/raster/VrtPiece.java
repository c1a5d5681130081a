package org.allot.formats.internal.raster;

import java.io.IOException;
import java.util.List;
import org.allot.formats.internal.file.UnreadableException;
import org.allot.formats.internal.file.Xml;
import org.w3c.dom.Element;

/** A window of one band of a source, and where it lies in a VRT. */
final class VrtPiece {
    private static final List<String> COMPUTING = List.of("LUT", "Exponent", "ColorTableComponent", "Kernel");

    private final VrtSources.Source source;
    private final int band;
    private final Span columns;
    private final Span rows;
    private final double noData;
    private final boolean letsThrough;
    private final double scale;
    private final double offset;

    /** The pixels of the VRT from {@code start} to before {@code end} are the source's, {@code shift} further on. */
    private record Span(int start, int end, int shift, boolean between) {}

    VrtPiece(Element element, VrtSources.Source source, int width, int height) throws IOException {
        this.source = source;
        if (isMask(element)
                || COMPUTING.stream()
                        .anyMatch(name -> !Xml.children(element, name).isEmpty())) {
            throw new UnreadableException("it computes new values from " + source.name() + "." + Vrt.CONVERT);
        }
        band = (int) number(element, "SourceBand", 1) - 1;
        if (band < 0 || band >= source.bands()) {
            throw new UnreadableException(source.name() + " has no band " + (band + 1) + ". Build the VRT again.");
        }
        columns = span(element, "x", source.width(), width);
        rows = span(element, "y", source.height(), height);
        noData = number(element, "NODATA", Double.NaN);
        letsThrough = !Xml.text(element, "NODATA").isEmpty()
                || Xml.text(element, "UseMaskBand").equals("true");
        scale = number(element, "ScaleRatio", 1);
        offset = number(element, "ScaleOffset", 0);
    }

    static List<Element> elements(Element band) {
        return Xml.children(band).stream()
                .filter(child -> Xml.name(child).endsWith("Source"))
                .toList();
    }

    static boolean isMask(Element element) {
        return Xml.text(element, "SourceBand").startsWith("mask");
    }

    /** Whether a piece of an alpha band tells only where the source is valid, which its other bands tell too. */
    static boolean isOnlyMask(Element element, VrtSources.Source source) {
        return isMask(element)
                || number(element, "ScaleRatio", 1) == 0
                || number(element, "SourceBand", 1) > source.bands();
    }

    private static double number(Element parent, String name, double otherwise) {
        String text = Xml.text(parent, name);
        return text.isEmpty() ? otherwise : Metadata.number(text);
    }

    private Span span(Element element, String axis, int sourceSize, int size) throws IOException {
        double from = edge(element, "SrcRect", axis + "Off", 0);
        double length = edge(element, "SrcRect", axis + "Size", sourceSize);
        double to = edge(element, "DstRect", axis + "Off", 0);
        if (!(Math.abs(edge(element, "DstRect", axis + "Size", sourceSize) - length) < 0.5)) {
            throw new UnreadableException("it resamples " + source.name() + " to another pixel size, which changes "
                    + "the total of counts. Make a GeoTIFF that keeps it with: gdalwarp -r sum SOURCES out.tif");
        }
        // The centre of a pixel decides, as in GDAL.
        double shift = Math.floor(from - to + 0.5);
        double start = Math.max(Math.max(0, -shift), Math.ceil(to - 0.5));
        double end = Math.min(Math.min(size, sourceSize - shift), Math.ceil(to + length - 0.5));
        return new Span((int) start, (int) Math.max(start, end), (int) shift, Math.abs(from - to - shift) > 0.01);
    }

    private static double edge(Element element, String rectangle, String attribute, double otherwise) {
        List<Element> stated = Xml.children(element, rectangle);
        return stated.isEmpty() ? otherwise : Metadata.number(stated.get(0).getAttribute(attribute));
    }

    boolean isShifted() {
        return columns.between || rows.between;
    }

    double area() {
        return (double) (columns.end - columns.start) * (rows.end - rows.start);
    }

    /** Lays its part of a row over what earlier pieces gave. */
    void paint(int column, int row, int count, double absent, double[] buffer, double[] values) throws IOException {
        int start = Math.max(column, columns.start);
        int length = Math.min(column + count, columns.end) - start;
        if (row < rows.start || row >= rows.end || length <= 0) {
            return;
        }
        RasterFile.Storage storage = source.open();
        source.read(band, start + columns.shift, row + rows.shift, length, letsThrough ? Double.NaN : absent, buffer);
        NoData empty = NoData.of(storage.stored(noData));
        for (int x = 0; x < length; x++) {
            if (!letsThrough || !(Double.isNaN(buffer[x]) || empty.matches(buffer[x]))) {
                values[start - column + x] = buffer[x] * scale + offset;
            }
        }
        if (row == rows.end - 1) {
            source.release();
        }
    }
}
