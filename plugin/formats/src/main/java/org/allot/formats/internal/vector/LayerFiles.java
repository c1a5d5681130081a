package org.allot.formats.internal.vector;

import java.util.Set;
import java.util.regex.Pattern;
import org.allot.formats.internal.file.FileNames;
import org.allot.formats.internal.file.InputFile;
import org.allot.formats.internal.layer.Layer;
import org.allot.formats.internal.layer.LayerQuery;
import org.allot.formats.internal.raster.RasterFiles;
import org.allot.formats.internal.vector.flatgeobuf.FlatGeobufReader;
import org.allot.formats.internal.vector.geodatabase.GeodatabaseReader;
import org.allot.formats.internal.vector.geojson.GeoJsonReader;
import org.allot.formats.internal.vector.geopackage.GeoPackageReader;
import org.allot.formats.internal.vector.kml.KmlReader;
import org.allot.formats.internal.vector.parquet.ParquetLayers;
import org.allot.formats.internal.vector.shapefile.ShapefileReader;
import org.allot.formats.internal.vector.table.TableReader;

/** Reads a layer by what the file holds, whatever it is called. */
public final class LayerFiles {
    /** After any byte-order mark, white space, record separator and the zero bytes of UTF-16. */
    private static final String LEAD = "[\\s\\x00\\x1E\\xBB\\xBF\\xEF\\xFE\\xFF]*";

    private static final Pattern JSON = Pattern.compile(LEAD + "(\\{|\\[" + LEAD + "[{\\]])");
    private static final Pattern MARKUP = Pattern.compile(LEAD + "<");
    private static final Set<String> OF_SHAPEFILE = Set.of("dbf", "shx", "prj", "cpg");
    private static final Set<String> BINARY = Set.of("gpkg", "shp", "fgb", "xlsx", "zip", "kmz", "parquet", "gz", "7z");
    private static final Set<String> NOT_READ = Set.of("ods", "tab", "mif", "dxf", "pbf");

    private LayerFiles() {}

    public static Layer read(InputFile file, LayerQuery query) {
        String signature = file.signature();
        String extension = FileNames.extension(file.path());
        if (file.isGeodatabase()) {
            return file.read("geodatabase", () -> GeodatabaseReader.read(file, query));
        }
        if (signature.startsWith("PAR1")) {
            return file.read("Parquet file", () -> ParquetLayers.read(file, query));
        }
        if (MARKUP.matcher(signature).lookingAt() && (KmlReader.isKml(signature) || extension.equals("kml"))) {
            return readShapes(file, query, "KML file", () -> KmlReader.read(file, query));
        }
        if (signature.startsWith("SQLite format 3")) {
            return file.read("GeoPackage", () -> GeoPackageReader.read(file, query));
        }
        if (signature.startsWith("\0\0'\n")) {
            return readShapes(file, query, "Shapefile", () -> ShapefileReader.read(file, query));
        }
        if (signature.matches("(?s)fgb.fgb.*")) {
            return readShapes(file, query, "FlatGeobuf file", () -> FlatGeobufReader.read(file, query));
        }
        if (JSON.matcher(signature).lookingAt()
                || (extension.contains("json") && !MARKUP.matcher(signature).lookingAt())) {
            return readShapes(file, query, "GeoJSON file", () -> GeoJsonReader.read(file, query));
        }
        if (signature.startsWith("PK\3\4") && !NOT_READ.contains(extension)) {
            return file.read("ZIP archive", () -> TableReader.isWorkbook(file))
                    ? file.read("workbook", () -> TableReader.readWorkbook(file, query))
                    : readShapes(file, query, "zipped Shapefile", () -> ShapefileReader.readZipped(file, query));
        }
        refuseOthers(file, signature, extension);
        return file.read("table", () -> TableReader.readText(file, query));
    }

    private static Layer readShapes(InputFile file, LayerQuery query, String format, InputFile.Reading<Layer> reading) {
        query.refuseColumns(file, format);
        return file.read(format, reading);
    }

    private static void refuseOthers(InputFile file, String signature, String extension) {
        if (RasterFiles.isRaster(file)) {
            throw file.problem("this is a raster, where a layer or table is needed. The demand comes first.");
        }
        if (signature.startsWith("\u00D0\u00CF\u0011\u00E0")) {
            throw file.problem("this is an old .xls workbook, or one with a password. Save it as .xlsx or CSV.");
        }
        if (OF_SHAPEFILE.contains(extension)) {
            throw file.problem("this is one part of a Shapefile. Name its .shp file.");
        }
        if (extension.startsWith("gdb") || FileNames.name(file.path()).equals("gdb")) {
            throw file.problem("this is one part of a geodatabase. Name its .gdb folder.");
        }
        if (BINARY.contains(extension)) {
            throw file.problem("its content is not that of a ." + extension + " file. Download or export it again.");
        }
        // MapInfo's .tab starts with "!table"; any other .tab is tab-separated text.
        boolean text = extension.equals("tab") && !signature.startsWith("!table");
        if (MARKUP.matcher(signature).lookingAt() || (NOT_READ.contains(extension) && !text)) {
            throw file.problem("Allot reads GeoPackage, Shapefile, GeoJSON, FlatGeobuf, KML, Parquet, geodatabases, "
                    + "CSV and xlsx, and this is none of them. Convert it with: ogr2ogr out.gpkg FILE");
        }
    }
}
