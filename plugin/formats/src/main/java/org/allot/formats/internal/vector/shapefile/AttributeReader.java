package org.allot.formats.internal.vector.shapefile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.linuxense.javadbf.DBFCharsetHelper;
import com.linuxense.javadbf.DBFReader;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.allot.formats.internal.file.FileNames;
import org.allot.formats.internal.file.InputFile;
import org.allot.formats.internal.file.TextFiles;
import org.allot.formats.internal.file.UnreadableException;
import org.allot.formats.internal.layer.LayerBuilder;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** The rows of a .dbf file. Text is first read byte for byte, since it may itself have to show its encoding. */
final class AttributeReader {
    private static final int HEADER = 32;
    private static final int LANGUAGE_DRIVER = 29;
    private static final int SYSTEM_CODE_PAGE = 0x57;

    private AttributeReader() {}

    static void join(
            InputFile file, Path dbf, @Nullable Charset asked, List<@Nullable Geometry> shapes, LayerBuilder layer)
            throws IOException {
        byte[] bytes = whole(dbf, shapes.size());
        List<Object[]> records = new ArrayList<>();
        // Deleted rows are asked for, and flagged in a first field, so that the others stay beside their shapes.
        try (DBFReader reader = new DBFReader(new ByteArrayInputStream(bytes), ISO_8859_1, true)) {
            Object[] names = new Object[reader.getFieldCount()];
            Arrays.setAll(names, i -> reader.getField(i).getName());
            records.add(names);
            for (int i = 0; i < shapes.size(); i++) {
                Object[] record = reader.nextRecord();
                if (record == null) {
                    throw new EOFException();
                }
                records.add(record);
            }
        }
        Charset charset =
                asked != null ? asked : charset(file, dbf, Byte.toUnsignedInt(bytes[LANGUAGE_DRIVER]), records);
        for (Object name : values(records.get(0), charset)) {
            layer.field(String.valueOf(name));
        }
        for (int i = 0; i < shapes.size(); i++) {
            Object[] record = records.get(i + 1);
            if (!Boolean.TRUE.equals(record[0])) {
                layer.add(shapes.get(i), values(record, charset), null);
            }
        }
    }

    private static byte[] whole(Path dbf, int shapes) throws IOException {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(dbf)) {
            bytes = in.readNBytes(Math.toIntExact(Files.size(dbf)));
        }
        ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        if (bytes.length < HEADER || header.getChar(8) + (long) header.getInt(4) * header.getChar(10) > bytes.length) {
            throw new EOFException();
        }
        if (header.getInt(4) != shapes) {
            throw new UnreadableException("it has " + shapes + " shapes, but its .dbf has " + header.getInt(4)
                    + " rows. The files do not belong together: export the layer again.");
        }
        return bytes;
    }

    private static Charset charset(InputFile file, Path dbf, int driver, List<Object[]> records) throws IOException {
        Optional<Path> cpg = file.sibling(dbf, FileNames.stem(dbf) + ".cpg");
        String stated = cpg.isEmpty() ? "" : TextFiles.sidecar(cpg.get());
        Charset named = stated.isEmpty() ? null : codePage(stated);
        if (named != null) {
            return named;
        }
        boolean utf8 = records.stream()
                .flatMap(Arrays::stream)
                .allMatch(value ->
                        !(value instanceof String text) || !decode(text, UTF_8).contains("\uFFFD"));
        if (utf8) {
            return UTF_8;
        }
        Charset declared = driver == 0 || driver == SYSTEM_CODE_PAGE ? null : DBFCharsetHelper.getCharsetByByte(driver);
        if (declared == null) {
            file.warn(TextFiles.WESTERN_ASSUMED);
        }
        return declared == null ? TextFiles.WESTERN : declared;
    }

    /** A .cpg holds a name, or a number such as 1252, 88591 or 65001. */
    private static @Nullable Charset codePage(String stated) {
        String name = stated.toUpperCase(Locale.ROOT)
                .replaceFirst("^(ANSI|OEM|ISO) +", "")
                .replaceFirst("^8859-?(\\d+)$", "ISO-8859-$1")
                .replaceFirst("^65001$", "UTF-8");
        for (String candidate : List.of("windows-" + name, "cp" + name, name)) {
            if (candidate.matches("\\p{Alnum}[\\w-]*") && Charset.isSupported(candidate)) {
                return Charset.forName(candidate);
            }
        }
        return null;
    }

    @SuppressWarnings("JavaUtilDate") // the library's type for dates
    private static List<@Nullable Object> values(Object[] record, Charset charset) {
        List<@Nullable Object> values = new ArrayList<>();
        for (Object value : Arrays.asList(record).subList(1, record.length)) {
            if (value instanceof String text) {
                values.add(text.isEmpty() ? null : decode(text, charset));
            } else if (value instanceof Date date) {
                values.add(date.toInstant().atZone(ZoneId.systemDefault()).toLocalDate());
            } else {
                values.add(value);
            }
        }
        return values;
    }

    private static String decode(String bytes, Charset charset) {
        return new String(bytes.getBytes(ISO_8859_1), charset);
    }
}
