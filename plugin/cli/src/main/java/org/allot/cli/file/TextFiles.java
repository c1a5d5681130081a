package org.allot.cli.file;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The one place that decides how bytes become text. */
public final class TextFiles {
    public static final Charset WESTERN = Charset.forName("windows-1252");
    public static final String WESTERN_ASSUMED = "its text is not UTF-8 and was read as Windows-1252. If names look "
            + "wrong, give the code page, for example --encoding windows-1250.";

    private static final int BYTE_ORDER_MARK = 0xFEFF;
    private static final int LARGEST_SIDECAR = 1 << 20;

    private TextFiles() {}

    /** Opens text in the encoding that it marks, else the one asked for, else UTF-8, else Windows-1252. */
    public static Reader open(InputFile file, @Nullable Charset asked) throws IOException {
        Charset charset = marked(file.signature());
        if (charset == null) {
            charset = asked;
        }
        if (charset == null) {
            charset = decodes(file.path(), UTF_8) ? UTF_8 : WESTERN;
            if (charset.equals(WESTERN)) {
                file.warn(WESTERN_ASSUMED);
            }
        } else if (!decodes(file.path(), charset)) {
            throw new UnreadableException("its text is not valid " + charset + ". Save it again as UTF-8.");
        }
        BufferedReader reader = new BufferedReader(new InputStreamReader(Files.newInputStream(file.path()), charset));
        reader.mark(1);
        if (reader.read() != BYTE_ORDER_MARK) {
            reader.reset();
        }
        return reader;
    }

    /** The text of a small file such as a .prj or a .cpg. */
    public static String sidecar(Path path) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            return new String(in.readNBytes(LARGEST_SIDECAR), UTF_8)
                    .replace("\uFEFF", "")
                    .strip();
        }
    }

    private static @Nullable Charset marked(String start) {
        if (start.startsWith("\u00EF\u00BB\u00BF")) {
            return UTF_8;
        }
        if (start.startsWith("\u00FF\u00FE\0\0")) {
            return Charset.forName("UTF-32LE");
        }
        if (start.startsWith("\0\0\u00FE\u00FF")) {
            return Charset.forName("UTF-32BE");
        }
        // Without a mark, UTF-16 shows by the zero bytes of its Latin letters.
        if (start.startsWith("\u00FF\u00FE") || start.matches("(?s)([^\0]\0){2}.*")) {
            return UTF_16LE;
        }
        return start.startsWith("\u00FE\u00FF") || start.matches("(?s)(\0[^\0]){2}.*") ? UTF_16BE : null;
    }

    private static boolean decodes(Path path, Charset charset) throws IOException {
        try (Reader strict = Files.newBufferedReader(path, charset)) {
            strict.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }
}
