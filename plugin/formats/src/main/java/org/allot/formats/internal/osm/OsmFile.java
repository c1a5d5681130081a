package org.allot.formats.internal.osm;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.allot.Street;
import org.allot.formats.internal.file.FileNames;
import org.allot.formats.internal.file.InputFile;
import org.allot.process.data.StreetExtract;

/** An OpenStreetMap file, as PBF or XML. */
public final class OsmFile implements StreetExtract {
    private static final Pattern XML = Pattern.compile("<osm[\\s>]");
    private static final Pattern NAME = Pattern.compile(".*\\.(osm|pbf|o5m|osc)");
    private static final int BUFFER = 1 << 16;

    private final InputFile file;
    private final boolean binary;

    public OsmFile(InputFile file) {
        this.file = file;
        binary = isPbf(file);
        if (!binary && !XML.matcher(file.signature()).find()) {
            throw file.problem("this is neither OpenStreetMap's PBF nor its XML. It may be a failed download, vector"
                    + " tiles, a file of changes or O5M. Give an extract as .osm.pbf or .osm, or a layer of lines.");
        }
    }

    /** Also true for a file that only has such a name, so that it is refused in these terms. */
    public static boolean isOsm(InputFile file) {
        return isPbf(file)
                || XML.matcher(file.signature()).find()
                || NAME.matcher(FileNames.name(file.path()).toLowerCase(Locale.ROOT))
                        .matches();
    }

    @Override
    public List<Street> read(Wanted wanted) {
        OsmStreets streets = new OsmStreets(wanted);
        return file.read("OpenStreetMap file", () -> {
            decode(streets);
            if (streets.startOver()) {
                decode(streets);
            }
            return streets.all();
        });
    }

    private void decode(OsmListener listener) throws IOException, XMLStreamException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file.path()), BUFFER)) {
            if (binary) {
                PbfDecoder.decode(in, listener);
            } else {
                OsmXmlDecoder.decode(in, listener);
            }
        }
    }

    private static boolean isPbf(InputFile file) {
        return file.signature().startsWith("\n\tOSMHeader", Integer.BYTES);
    }
}
