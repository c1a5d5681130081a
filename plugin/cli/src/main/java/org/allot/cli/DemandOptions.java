package org.allot.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.allot.InvalidInputException;
import org.allot.cli.file.InputFile;
import org.allot.cli.layer.LayerQuery;
import org.allot.cli.raster.RasterFiles;
import org.allot.process.internal.demand.DemandSource;
import org.allot.process.internal.options.Option;
import org.allot.process.internal.options.Options;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The options that say what the demand is, and how to read it and its study area. Values stay text for the process. */
final class DemandOptions {
    static final String FILE = "People per pixel, as GeoTIFF or ASCII grid; or a layer of polygons or points.";

    @CommandLine.Option(
            names = "--area",
            paramLabel = "FILE",
            description = "Polygons of the study area. Only demand inside counts.")
    @Nullable
    Path area;

    @CommandLine.Option(
            names = "--demand-scale",
            paramLabel = "F",
            description = "Multiplies the demand, for example by the share of people who use the service.")
    @Nullable
    String scale;

    @CommandLine.Option(
            names = "--density",
            description = "Pixels or polygons hold values per square kilometre, not counts.")
    boolean density;

    @CommandLine.Option(
            names = "--demand-field",
            paramLabel = "FIELD",
            description = "Where the demand is a layer: the count in each polygon or point.")
    @Nullable
    String field;

    @CommandLine.Option(
            names = "--cell-size",
            paramLabel = "DISTANCE",
            description = "Where the demand is a layer: the cells it is spread onto, such as 100m.")
    @Nullable
    String cellSize;

    @CommandLine.Option(names = "--band", paramLabel = "N", description = "The raster's band, counted from 1.")
    @Nullable
    String band;

    @CommandLine.Option(
            names = "--demand-layer",
            paramLabel = "NAME",
            description = "The demand's layer or sheet, in a file with several.")
    @Nullable
    String layer;

    @CommandLine.Option(
            names = "--demand-crs",
            paramLabel = "CRS",
            description = "The demand's CRS, such as EPSG:25832, if the file has none or a wrong one.")
    @Nullable
    String crs;

    @CommandLine.Option(
            names = "--area-layer",
            paramLabel = "NAME",
            description = "The study area's layer, in a file with several.")
    @Nullable
    String areaLayer;

    @CommandLine.Option(
            names = "--area-crs",
            paramLabel = "CRS",
            description = "The study area's CRS, if the file has none or a wrong one.")
    @Nullable
    String areaCrs;

    void addTo(Options options) {
        if (area == null && (areaLayer != null || areaCrs != null)) {
            throw new InvalidInputException("--area-layer and --area-crs need --area. Give it, or leave them out.");
        }
        options.set(Option.DEMAND_SCALE, scale)
                .set(Option.DENSITY, density ? true : null)
                .set(Option.DEMAND_FIELD, field)
                .set(Option.CELL_SIZE, cellSize)
                .set(Option.BAND, band)
                .set(Option.DEMAND_CRS, crs)
                .set(Option.AREA_CRS, areaCrs);
    }

    DemandSource read(Session session, Path path) {
        InputFile file = session.input(path);
        if (!RasterFiles.isRaster(file)) {
            return DemandSource.of(Session.features(
                    file,
                    new LayerQuery(
                            LayerQuery.Role.DEMAND,
                            layer,
                            null,
                            null,
                            session.encoding(),
                            crs != null,
                            Stream.ofNullable(field).toList())));
        }
        if (layer != null) {
            throw file.problem("a raster has no layers. Leave out --demand-layer; --band chooses a band.");
        }
        return DemandSource.of(RasterFiles.open(file));
    }

    @Nullable
    SimpleFeatureCollection readArea(Session session) {
        return area == null
                ? null
                : Session.features(
                        session.input(area),
                        new LayerQuery(
                                LayerQuery.Role.AREA,
                                areaLayer,
                                null,
                                null,
                                session.encoding(),
                                areaCrs != null,
                                List.of()));
    }
}
