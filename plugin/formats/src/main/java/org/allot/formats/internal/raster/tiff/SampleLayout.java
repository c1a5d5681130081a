package org.allot.formats.internal.raster.tiff;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.Arrays;
import org.allot.formats.internal.file.UnreadableException;

/**
 * How the numbers lie in one decompressed row of a block.
 *
 * @param stride samples from one pixel to the next
 */
record SampleLayout(int format, int bits, int stride, int predictor, ByteOrder order) {
    private static final int UNSIGNED = 1;
    private static final int SIGNED = 2;
    private static final int FLOATING = 3;
    private static final int UNDEFINED = 4;

    private static final int DIFFERENCES = 2;
    private static final int BYTE_DIFFERENCES = 3;

    static SampleLayout of(Directory image, int stride, Codec codec) throws IOException {
        int format = (int) uniform(image, Tag.SAMPLE_FORMAT);
        int bits = (int) uniform(image, Tag.BITS_PER_SAMPLE);
        // As in libtiff, the tag means nothing with the other codecs.
        int predictor = codec == Codec.NONE || codec == Codec.PACKBITS ? 1 : (int) image.integer(Tag.PREDICTOR, 1);
        boolean whole = bits == 8 || bits == 16 || bits == 32 || bits == 64;
        boolean known = switch (format) {
            case UNSIGNED, UNDEFINED -> whole || (bits > 0 && bits < 32 && bits != 24);
            case SIGNED -> whole;
            case FLOATING -> whole && bits > 8;
            default -> false;
        };
        if (!known) {
            throw new UnreadableException(
                    "its pixels are " + (format > UNDEFINED ? "complex" : bits + "-bit")
                            + " numbers, which Allot does not read. Rewrite it with: gdal_translate -ot Float32 in.tif out.tif");
        }
        if (predictor < 1 || predictor > BYTE_DIFFERENCES || (predictor > 1 && !whole)) {
            throw new UnreadableException(
                    "it uses predictor " + predictor + ", which Allot does not read." + Codec.REWRITE);
        }
        if (predictor == BYTE_DIFFERENCES && image.order().equals(ByteOrder.BIG_ENDIAN)) {
            throw new UnreadableException("it is big-endian with predictor 3, whose byte order differs between the "
                    + "programs that write it." + Codec.REWRITE);
        }
        return new SampleLayout(format, bits, stride, predictor, image.order());
    }

    private static long uniform(Directory image, Tag tag) throws IOException {
        if (Arrays.stream(image.integers(tag)).distinct().count() > 1) {
            throw new UnreadableException("its bands differ in type." + Codec.REWRITE);
        }
        return image.integer(tag, 1);
    }

    long rowBytes(int pixels) {
        return ((long) pixels * stride * bits + 7) / 8;
    }

    /** The value that a pixel has if {@code number} is stored in it. */
    double stored(double number) {
        return format == FLOATING && bits == 32 ? (float) number : number;
    }

    /** Puts one sample of the pixels {@code from} up to {@code to} into values, from {@code at} on. Spoils the row. */
    void read(byte[] row, int sample, int from, int to, long[] patterns, double[] values, int at) {
        if (format == FLOATING && bits == Float.SIZE && predictor == 1 && stride == 1) {
            // Most population rasters are stored so, and need no bit patterns.
            FloatBuffer floats = ByteBuffer.wrap(row).order(order).asFloatBuffer();
            for (int x = from; x < to; x++) {
                values[at + x - from] = floats.get(x);
            }
            return;
        }
        unpack(row, sample, to, patterns);
        for (int x = from; x < to; x++) {
            values[at + x - from] = value(patterns[x]);
        }
    }

    /** Extracts the bit patterns of one sample of the first {@code pixels} pixels. */
    private void unpack(byte[] row, int sample, int pixels, long[] patterns) {
        if (predictor == BYTE_DIFFERENCES) {
            unpackBytePlanes(row, sample, pixels, patterns);
            return;
        }
        ByteBuffer buffer = ByteBuffer.wrap(row).order(order);
        for (int i = 0, at = sample; i < pixels; i++, at += stride) {
            patterns[i] = switch (bits) {
                case 8 -> row[at];
                case 16 -> buffer.getShort(2 * at);
                case 32 -> buffer.getInt(4 * at);
                case 64 -> buffer.getLong(8 * at);
                default -> packed(row, (long) at * bits);
            };
        }
        if (predictor == DIFFERENCES) {
            for (int i = 1; i < pixels; i++) {
                patterns[i] += patterns[i - 1];
            }
        }
    }

    private long packed(byte[] row, long firstBit) {
        long pattern = 0;
        for (long bit = firstBit; bit < firstBit + bits; bit++) {
            pattern = pattern << 1 | (row[(int) (bit >> 3)] >> (7 - (bit & 7)) & 1);
        }
        return pattern;
    }

    /** The row holds every sample's highest byte, then every second byte, and so on, as differences. */
    private void unpackBytePlanes(byte[] row, int sample, int pixels, long[] patterns) {
        for (int i = stride; i < row.length; i++) {
            row[i] = (byte) (row[i] + row[i - stride]);
        }
        int plane = row.length / (bits / 8);
        for (int i = 0; i < pixels; i++) {
            long pattern = 0;
            for (int at = i * stride + sample; at < row.length; at += plane) {
                pattern = pattern << 8 | Byte.toUnsignedLong(row[at]);
            }
            patterns[i] = pattern;
        }
    }

    /** The number that the low bits of a pattern stand for. */
    private double value(long pattern) {
        int unused = Long.SIZE - bits;
        if (format == SIGNED) {
            return (double) (pattern << unused >> unused);
        }
        if (format != FLOATING) {
            long unsigned = pattern << unused >>> unused;
            return unsigned >= 0 ? (double) unsigned : (double) unsigned + 0x1p64;
        }
        return switch (bits) {
            case 16 -> half((int) pattern);
            case 32 -> Float.intBitsToFloat((int) pattern);
            default -> Double.longBitsToDouble(pattern);
        };
    }

    private static double half(int pattern) {
        int exponent = pattern >> 10 & 0x1F;
        int fraction = pattern & 0x3FF;
        double size = switch (exponent) {
            case 0 -> Math.scalb((double) fraction, -24);
            case 0x1F -> fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
            default -> Math.scalb(1024.0 + fraction, exponent - 25);
        };
        return (pattern & 0x8000) == 0 ? size : -size;
    }
}
