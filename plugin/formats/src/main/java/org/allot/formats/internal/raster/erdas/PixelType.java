package org.allot.formats.internal.raster.erdas;

import java.nio.ByteBuffer;
import org.allot.formats.internal.file.UnreadableException;

/** In the order of their codes. */
enum PixelType {
    U1(1),
    U2(2),
    U4(4),
    U8(8),
    S8(8),
    U16(16),
    S16(16),
    U32(32),
    S32(32),
    F32(32),
    F64(64);

    private final int bits;

    PixelType(int bits) {
        this.bits = bits;
    }

    static PixelType of(int code) throws UnreadableException {
        if (code < 0 || code >= values().length) {
            throw new UnreadableException(
                    "its pixels are not real numbers. Convert it with gdal_translate -ot Float32.");
        }
        return values()[code];
    }

    /** One of the pixels that lie side by side in a buffer. */
    double at(ByteBuffer pixels, int index) {
        return this == F64 ? pixels.getDouble(8 * index) : value(field(pixels, index, bits));
    }

    double value(int pattern) {
        return switch (this) {
            case S8 -> (byte) pattern;
            case S16 -> (short) pattern;
            case U32 -> (double) Integer.toUnsignedLong(pattern);
            case F32 -> Float.intBitsToFloat(pattern);
            default -> pattern;
        };
    }

    /** Fields of less than a byte fill it from its lowest bit. */
    static int field(ByteBuffer fields, int index, int bits) {
        return switch (bits) {
            case 0 -> 0;
            case 1, 2, 4, 8 -> (fields.get(index * bits / 8) >> (index * bits % 8)) & ((1 << bits) - 1);
            case 16 -> fields.getChar(2 * index);
            case 32 -> fields.getInt(4 * index);
            default -> throw new IllegalArgumentException("a block has values of " + bits + " bits");
        };
    }
}
