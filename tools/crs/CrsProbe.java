import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.LogManager;
import org.allot.formats.internal.file.InputFile;
import org.allot.formats.internal.raster.GeoTiffWriter;
import org.allot.formats.internal.raster.RasterFiles;
import org.allot.process.data.CrsText;
import org.allot.process.data.Pixels;
import org.allot.process.internal.crs.Frame;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.locationtech.jts.geom.Coordinate;

/** Allot's side of sweep.py. Takes lines of a CRS or a GeoTIFF and points, and says where they are and what it would write. */
final class CrsProbe {
    private CrsProbe() {}

    public static void main(String[] arguments) throws IOException {
        LogManager.getLogManager().reset();
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            try {
                out.println(answer(line.split("\t")));
            } catch (IllegalArgumentException e) {
                out.println("refused\t" + String.valueOf(e.getMessage()).replaceAll("\\s", " "));
            }
        }
    }

    private static String answer(String[] fields) throws IOException {
        if (!fields[0].endsWith(".tif")) {
            return describe(CrsText.parse(fields[0]), fields, "-");
        }
        List<String> warnings = new ArrayList<>();
        try (InputFile file = new InputFile(Path.of(fields[0]), warnings::add)) {
            Pixels pixels = RasterFiles.open(file);
            if (pixels.crs() == null) {
                throw new IllegalArgumentException(warnings.toString());
            }
            Path copy = file.path().resolveSibling("written.tif");
            Files.deleteIfExists(copy);
            GeoTiffWriter.write(pixels, copy);
            return describe(pixels.crs(), fields, copy.toString());
        }
    }

    private static String describe(CoordinateReferenceSystem crs, String[] fields, String raster) {
        Frame whole = Frame.of(crs);
        StringBuilder positions = new StringBuilder();
        boolean warned = false;
        for (int i = 1; i < fields.length; i += 2) {
            Coordinate point = new Coordinate(Double.parseDouble(fields[i]), Double.parseDouble(fields[i + 1]));
            Frame frame = whole.around(point);
            Coordinate own = frame.toOwnDegrees(point);
            if (!own.isValid()) { // A run refuses such a layer.
                throw new IllegalArgumentException("a point lies beyond where Allot's projection holds");
            }
            Coordinate wgs84 = frame.toDegrees(point);
            boolean returns = frame.fromDegrees(wgs84).distance(point) * frame.metresPerUnit() < 0.01;
            positions.append(own.x + " " + own.y + " " + (returns ? wgs84.x : Double.NaN) + " " + wgs84.y + " ");
            warned |= frame.datumDoubt(Frame.wgs84()) != null;
        }
        return String.join("\t", warned ? "warned" : "quiet", positions, CrsText.wkt(crs), CrsText.prj(crs), raster);
    }
}
