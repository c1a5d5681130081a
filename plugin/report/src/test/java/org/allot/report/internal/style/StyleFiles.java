package org.allot.report.internal.style;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.allot.process.data.Style;

/** The content of {@code styles/}. Run it with that folder as its argument after changing a style. */
final class StyleFiles {
    private StyleFiles() {}

    static Map<String, String> byName() {
        Map<String, String> files = new TreeMap<>();
        for (Style style : ShippedStyles.all()) {
            files.put(style.name() + ".qml", style.qml());
            if (style.sld() != null) {
                files.put(style.name() + ".sld", style.sld());
            }
        }
        return files;
    }

    public static void main(String[] args) throws IOException {
        for (Map.Entry<String, String> file : byName().entrySet()) {
            Files.writeString(Path.of(args[0], file.getKey()), file.getValue());
        }
    }
}
