package org.allot.formats.internal.vector.shapefile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.allot.formats.internal.file.UnreadableException;
import org.allot.formats.internal.layer.Field;
import org.allot.formats.internal.layer.Layer;
import org.allot.formats.internal.layer.UniqueNames;
import org.jspecify.annotations.Nullable;

/**
 * Writes a .dbf in UTF-8. Numbers keep every digit, as GDAL reads them: the usual fixed count of decimals would round
 * small ones to zero.
 */
final class AttributeWriter {
    private static final int LONGEST_NAME = 10;
    private static final int LONGEST_TEXT = 254;
    private static final int MOST_FIELDS = 255;
    private static final int NUMBER_WIDTH = 24;
    private static final int DECIMALS = 15;
    private static final int DESCRIPTOR = 32;

    private AttributeWriter() {}

    static void write(Path dbf, Layer layer, Consumer<String> warnings) throws IOException {
        List<Field> fields = layer.fields();
        if (fields.size() > MOST_FIELDS) {
            throw new UnreadableException("a Shapefile holds at most " + MOST_FIELDS + " fields. Write a GeoPackage.");
        }
        ByteBuffer header =
                ByteBuffer.allocate(DESCRIPTOR * (fields.size() + 1) + 1).order(ByteOrder.LITTLE_ENDIAN);
        List<String> names = names(fields, warnings);
        int[] widths = new int[fields.size()];
        int rowLength = 1;
        for (int i = 0; i < widths.length; i++) {
            Field.Type type = fields.get(i).type();
            widths[i] = width(layer, i, warnings);
            rowLength += widths[i];
            int at = DESCRIPTOR * (i + 1);
            header.put(at, names.get(i).getBytes(UTF_8))
                    .put(at + 11, (byte) (type.isNumber() ? 'N' : type == Field.Type.BOOLEAN ? 'L' : 'C'))
                    .put(at + 16, (byte) widths[i])
                    .put(at + 17, (byte) (type == Field.Type.DOUBLE ? DECIMALS : 0));
        }
        LocalDate today = LocalDate.now(ZoneOffset.UTC);
        header.put(new byte[] {
                    3, (byte) (today.getYear() - 1900), (byte) today.getMonthValue(), (byte) today.getDayOfMonth()
                })
                .putInt(layer.rows().size())
                .putShort((short) header.capacity())
                .putShort((short) rowLength)
                .put(header.capacity() - 1, (byte) '\r');
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(dbf))) {
            out.write(header.array());
            for (Layer.Row row : layer.rows()) {
                out.write(' ');
                for (int i = 0; i < widths.length; i++) {
                    byte[] text = UniqueNames.cut(text(row.value(i)), widths[i]).getBytes(UTF_8);
                    byte[] padding = " ".repeat(widths[i] - text.length).getBytes(UTF_8);
                    boolean number = fields.get(i).type().isNumber();
                    out.write(number ? padding : text);
                    out.write(number ? text : padding);
                }
            }
            out.write(0x1A);
        }
    }

    /** Names that fit are claimed first, so that shortening a long one never displaces them. */
    private static List<String> names(List<Field> fields, Consumer<String> warnings) {
        UniqueNames unique = new UniqueNames(LONGEST_NAME);
        List<String> names = new ArrayList<>();
        fields.forEach(field ->
                names.add(field.name().getBytes(UTF_8).length <= LONGEST_NAME ? unique.claim(field.name()) : ""));
        List<String> changes = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            String wanted = fields.get(i).name();
            if (names.get(i).isEmpty()) {
                names.set(i, unique.claim(wanted));
            }
            if (!names.get(i).equals(wanted)) {
                changes.add(wanted + " is " + names.get(i));
            }
        }
        if (!changes.isEmpty()) {
            warnings.accept(
                    "a Shapefile's field names have at most ten letters, so " + String.join(", ", changes) + ".");
        }
        return names;
    }

    private static int width(Layer layer, int field, Consumer<String> warnings) {
        int longest = layer.rows().stream()
                .mapToInt(row -> text(row.value(field)).getBytes(UTF_8).length)
                .max()
                .orElse(0);
        if (longest > LONGEST_TEXT) {
            warnings.accept("text in " + layer.fields().get(field).name() + " is cut to the " + LONGEST_TEXT
                    + " bytes that a Shapefile holds. A GeoPackage keeps all of it.");
        }
        int least = switch (layer.fields().get(field).type()) {
            case DOUBLE -> NUMBER_WIDTH;
            case INTEGER, LONG -> 9;
            default -> 1;
        };
        return Math.min(LONGEST_TEXT, Math.max(least, longest));
    }

    private static String text(@Nullable Object value) {
        if (value instanceof Double number) {
            String plain = BigDecimal.valueOf(number).toPlainString();
            return plain.length() <= NUMBER_WIDTH ? plain : number.toString();
        }
        if (value instanceof Boolean flag) {
            return flag ? "T" : "F";
        }
        return value == null ? "" : value.toString();
    }
}
