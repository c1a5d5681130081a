package org.allot.formats.internal.raster;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.allot.formats.internal.file.FileNames;
import org.allot.formats.internal.file.Heap;
import org.allot.formats.internal.file.InputFile;
import org.allot.formats.internal.file.UnreadableException;
import org.allot.formats.internal.raster.tiff.Directory;
import org.allot.formats.internal.raster.tiff.Tag;
import org.allot.formats.internal.raster.tiff.TiffImage;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.util.AffineTransformation;

/** The first image of a GeoTIFF, with its mask or alpha band applied. */
final class GeoTiff implements RasterFile.Blocks {
    static final String FORMAT = "GeoTIFF";

    private static final int OVERVIEW = 1;
    private static final int MASK = 4;
    private static final int RGB = 2;

    private final TiffImage image;
    private final boolean hasAlpha;
    private final boolean alphaIsData;
    private final @Nullable TiffImage mask;
    private double[] maskRow = new double[0];

    private GeoTiff(InputFile file, List<Directory> directories) throws IOException {
        Directory main = directories.get(0);
        image = new TiffImage(main);
        long[] extra = main.integers(Tag.EXTRA_SAMPLES);
        boolean marked = image.samples() > 1 && extra.length > 0 && extra[extra.length - 1] != 0;
        // GDAL marks the last of any four Byte bands as alpha, unasked.
        boolean byDefault = marked && image.samples() == 4 && main.integer(Tag.PHOTOMETRIC, 0) == RGB;
        hasAlpha = marked && (!byDefault || isOnOrOff(new TiffImage(main)));
        alphaIsData = marked && !hasAlpha;
        mask = hasAlpha ? new TiffImage(main) : findMask(file, directories);
        if (mask != null && (mask.width() != image.width() || mask.height() != image.height())) {
            throw new IOException("its mask has another size");
        }
    }

    private GeoTiff(GeoTiff original) throws IOException {
        image = original.image.twin();
        hasAlpha = original.hasAlpha;
        alphaIsData = original.alphaIsData;
        mask = original.mask == null ? null : original.mask.twin();
    }

    /** Whether the fourth band is what a mask would be: opaque somewhere, and otherwise clear. */
    private static boolean isOnOrOff(TiffImage image) throws IOException {
        Heap.require(8.0 * image.width());
        double[] values = new double[image.width()];
        boolean opaque = false;
        for (int row = 0; row < image.height(); row++) {
            image.read(3, 0, row, values.length, 0, values);
            for (double value : values) {
                if (value != 0 && value != 255 && value != 65_535) {
                    return false;
                }
                opaque |= value != 0;
            }
        }
        return opaque;
    }

    static GeoTiff storage(InputFile file) throws IOException {
        return new GeoTiff(file, Directory.readAll(file.channel(file.path())));
    }

    static RasterFile open(InputFile file) throws IOException {
        List<Directory> directories = Directory.readAll(file.channel(file.path()));
        GeoTiff storage = new GeoTiff(file, directories);
        if (storage.alphaIsData) {
            file.warn(
                    "band 4 is marked as alpha but does not look like a mask, so it is read as data and hides nothing.");
        }
        for (Directory other : directories.subList(1, directories.size())) {
            if ((other.integer(Tag.SUBFILE_TYPE, 0) & (OVERVIEW | MASK)) == 0) {
                file.warn("it holds several images, and only the first is read.");
                break;
            }
        }
        Directory main = directories.get(0);
        GeoKeys keys = new GeoKeys(main);
        Metadata metadata = new Metadata();
        metadata.pixelToMap = placement(main, keys.placesCentres());
        metadata.crs = keys.crs(file);
        if (!main.text(Tag.GDAL_NODATA).isBlank()) {
            metadata.noData = Metadata.number(main.text(Tag.GDAL_NODATA));
        }
        String items = main.text(Tag.GDAL_METADATA);
        if (items.contains("\"scale\"") || items.contains("\"offset\"")) {
            metadata.readGdalItems(items.strip().getBytes(StandardCharsets.UTF_8));
        }
        return new RasterFile(file, storage, metadata);
    }

    private static @Nullable TiffImage findMask(InputFile file, List<Directory> directories) throws IOException {
        for (Directory directory : directories) {
            if ((directory.integer(Tag.SUBFILE_TYPE, 0) & (OVERVIEW | MASK)) == MASK) {
                return new TiffImage(directory);
            }
        }
        Optional<Path> beside = file.sibling(file.path(), FileNames.name(file.path()) + ".msk");
        return beside.isEmpty()
                ? null
                : new TiffImage(Directory.readAll(file.channel(beside.get())).get(0));
    }

    private static @Nullable AffineTransformation placement(Directory main, boolean centres) throws IOException {
        double[] scale = main.doubles(Tag.PIXEL_SCALE);
        double[] tie = main.doubles(Tag.TIE_POINTS);
        double[] m = main.doubles(Tag.TRANSFORMATION);
        AffineTransformation placement;
        if (scale.length >= 2 && tie.length >= 6) {
            if (scale[1] < 0) {
                throw new UnreadableException("its pixel height is negative, which some programs take for north-up "
                        + "and others for south-up. Check it in a GIS, and rewrite it with gdal_translate.");
            }
            placement = new AffineTransformation(
                    scale[0], 0, tie[3] - tie[0] * scale[0], 0, -scale[1], tie[4] + tie[1] * scale[1]);
        } else if (m.length == 16) {
            placement = new AffineTransformation(m[0], m[1], m[3], m[4], m[5], m[7]);
        } else {
            return null;
        }
        return centres ? placement.composeBefore(AffineTransformation.translationInstance(-0.5, -0.5)) : placement;
    }

    @Override
    public String format() {
        return FORMAT;
    }

    @Override
    public int width() {
        return image.width();
    }

    @Override
    public int height() {
        return image.height();
    }

    @Override
    public int bands() {
        return image.samples() - (hasAlpha ? 1 : 0);
    }

    @Override
    public int blockWidth() {
        return image.blockWidth();
    }

    @Override
    public int blockHeight() {
        return image.blockHeight();
    }

    @Override
    public GeoTiff twin() throws IOException {
        return new GeoTiff(this);
    }

    @Override
    public double stored(double number) {
        return image.stored(number);
    }

    @Override
    public void read(int band, int column, int row, int count, double absent, double[] values) throws IOException {
        image.read(band, column, row, count, absent, values);
        if (mask == null) {
            return;
        }
        if (maskRow.length < count) {
            maskRow = new double[count];
        }
        int last = mask.samples() - 1;
        mask.read(hasAlpha ? last : Math.min(band, last), column, row, count, 0, maskRow);
        for (int x = 0; x < count; x++) {
            if (maskRow[x] == 0) {
                values[x] = Double.NaN;
            }
        }
    }
}
