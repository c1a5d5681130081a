package org.allot.formats.internal.raster;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.allot.formats.internal.file.InputFile;
import org.allot.formats.internal.raster.erdas.BlockedBand;
import org.allot.formats.internal.raster.erdas.Entry;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.util.AffineTransformation;

/** An ERDAS IMAGINE .img file, the format in which AccessMod exports its rasters. */
final class Erdas implements RasterFile.Storage {
    static final String FORMAT = "ERDAS image";

    private static final Pattern WKT = Pattern.compile("(PROJCS|GEOGCS)\\[[^\\x00]*");
    private static final int DEGREES = 0;
    private static final int UTM = 1;

    private final Entry first;
    private final List<BlockedBand> bands = new ArrayList<>();

    static boolean isErdas(String signature) {
        return signature.startsWith("EHFA_HEADER_TAG");
    }

    Erdas(InputFile file) throws IOException {
        List<Entry> layers = Entry.root(file.channel(file.path())).children("Eimg_Layer");
        if (layers.isEmpty()) {
            throw new IOException("it has no bands");
        }
        first = layers.get(0);
        for (Entry layer : layers) {
            bands.add(new BlockedBand(layer));
        }
        if (bands.stream().anyMatch(band -> band.width() != width() || band.height() != height())) {
            throw new IOException("its bands differ in size");
        }
    }

    static RasterFile open(InputFile file) throws IOException {
        Erdas image = new Erdas(file);
        Metadata metadata = new Metadata();
        metadata.pixelToMap = image.placement();
        String wkt = image.wkt();
        metadata.crs = file.crs(wkt.isEmpty() ? image.code() : wkt);
        for (int band = 0; band < image.bands(); band++) {
            metadata.band(band).noData = image.bands.get(band).noData();
        }
        return new RasterFile(file, image, metadata);
    }

    /** From the centres of the first and the last pixel, and a pixel's size. */
    private @Nullable AffineTransformation placement() throws IOException {
        Entry place = first.child("Eprj_MapInfo");
        if (place == null) {
            return null;
        }
        ByteBuffer data = place.data();
        Entry.string(data);
        double[] start = pair(data);
        double[] end = pair(data);
        double[] size = pair(data);
        double down = start[1] >= end[1] ? -Math.abs(size[1]) : Math.abs(size[1]);
        return new AffineTransformation(size[0], 0, start[0] - size[0] / 2, 0, down, start[1] - down / 2);
    }

    private static double[] pair(ByteBuffer data) {
        Entry.count(data);
        return new double[] {data.getDouble(), data.getDouble()};
    }

    /** The CRS in Esri's words, as GDAL and ArcGIS add it; or blank. */
    private String wkt() throws IOException {
        Entry projection = first.child("Eprj_MapProjection842");
        Matcher found = WKT.matcher(projection == null ? "" : StandardCharsets.ISO_8859_1.decode(projection.data()));
        return found.find() ? found.group() : "";
    }

    /** Of ERDAS's own description, only degrees and UTM on WGS84 are understood; else blank. */
    private String code() throws IOException {
        Entry projection = first.child("Eprj_ProParameters");
        Entry datum = projection == null ? null : projection.child("Eprj_Datum");
        if (projection == null || datum == null || !Entry.string(datum.data()).matches("WGS[ _]?(19)?84")) {
            return "";
        }
        ByteBuffer data = projection.data();
        boolean builtIn = data.getShort() == 0;
        int method = data.getInt();
        Entry.string(data);
        Entry.string(data);
        int zone = data.getInt();
        boolean south = Entry.count(data) > 3 && data.getDouble(data.position() + 3 * Double.BYTES) < 0;
        if (builtIn && method == UTM) {
            return "EPSG:" + ((south ? 32_700 : 32_600) + zone);
        }
        return builtIn && method == DEGREES ? "EPSG:4326" : "";
    }

    @Override
    public String format() {
        return FORMAT;
    }

    @Override
    public int width() {
        return bands.get(0).width();
    }

    @Override
    public int height() {
        return bands.get(0).height();
    }

    @Override
    public int bands() {
        return bands.size();
    }

    @Override
    public double stored(double number) {
        return bands.get(0).stored(number);
    }

    @Override
    public void read(int band, int column, int row, int count, double absent, double[] values) throws IOException {
        bands.get(band).read(column, row, count, absent, values);
    }
}
