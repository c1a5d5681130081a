package org.allot.formats.internal.file;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.file.Files;
import java.nio.file.Path;
import org.allot.process.text.Words;
import org.jspecify.annotations.Nullable;

/** The one place that decides how bytes become text. */
public final class TextFiles {
    public static final Charset WESTERN = Charset.forName("windows-1252");
    public static final String WESTERN_ASSUMED = "its text is not UTF-8 and was read as Windows-1252. If names look "
            + "wrong, give the code page, for example --encoding windows-1250.";

    private static final int BYTE_ORDER_MARK = 0xFEFF;
    private static final char NO_CHARACTER = 0xFFFF;
    private static final int LARGEST_SIDECAR = 1 << 20;

    private TextFiles() {}

    /** Opens text in the encoding that it marks, else the one asked for, else UTF-8, else Windows-1252. */
    public static Reader open(InputFile file, @Nullable Charset asked) throws IOException {
        Charset charset = marked(file.signature());
        if (charset == null) {
            charset = asked;
        }
        if (charset == null) {
            charset = guess(file);
        } else if (census(file.path(), charset).invalid > 0) {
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

    private static Charset guess(InputFile file) throws IOException {
        Census census = census(file.path(), UTF_8);
        if (census.invalid == 0) {
            return UTF_8;
        }
        // Text in a code page is valid UTF-8 only by rare chance, so this is UTF-8 with something pasted in.
        if (census.accented > 2 * census.invalid) {
            file.warn("its text is UTF-8 except for " + Words.count(census.invalid, "character") + ", first in line "
                    + census.firstInvalidLine + ". Those are lost.");
            return UTF_8;
        }
        file.warn(WESTERN_ASSUMED);
        return WESTERN;
    }

    /** How many characters beyond ASCII an encoding can decode, and how many it cannot. */
    private record Census(long accented, long invalid, long firstInvalidLine) {}

    private static Census census(Path path, Charset charset) throws IOException {
        CharsetDecoder decoder = charset.newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE)
                .replaceWith(String.valueOf(NO_CHARACTER));
        long accented = 0;
        long invalid = 0;
        long line = 1;
        char[] buffer = new char[8192];
        try (Reader reader = new InputStreamReader(Files.newInputStream(path), decoder)) {
            for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    if (buffer[i] == NO_CHARACTER) {
                        invalid++;
                    } else if (buffer[i] > 127) {
                        accented++;
                    } else if (buffer[i] == '\n' && invalid == 0) {
                        line++;
                    }
                }
            }
        }
        return new Census(accented, invalid, line);
    }
}
