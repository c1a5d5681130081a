package org.allot.cli;

import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.allot.InvalidInputException;
import org.allot.cli.layer.LayerQuery;
import org.allot.process.internal.options.Option;
import org.allot.process.internal.options.Options;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The options that say how to read a layer of points. */
final class SiteOptions {
    static final String FILE = "Points, as GeoPackage, Shapefile (or its ZIP), GeoJSON, FlatGeobuf, CSV or xlsx.";

    @CommandLine.Option(
            names = "--id",
            paramLabel = "FIELD",
            description = "Source of site_id. Default: the row number.")
    @Nullable
    String id;

    @CommandLine.Option(
            names = "--layer",
            paramLabel = "NAME",
            description = "The sites' layer or sheet, in a file with several.")
    @Nullable
    String layer;

    @CommandLine.Option(
            names = "--x",
            paramLabel = "FIELD",
            description = "A table's column of longitudes or eastings; alone, its column of WKT.")
    @Nullable
    String x;

    @CommandLine.Option(
            names = "--y",
            paramLabel = "FIELD",
            description = "A table's column of latitudes or northings.")
    @Nullable
    String y;

    @CommandLine.Option(
            names = "--sites-crs",
            paramLabel = "CRS",
            description = "The sites' CRS, such as EPSG:25832 or 'demand', if the file has none or a wrong one.")
    @Nullable
    String crs;

    @CommandLine.Option(names = "--swap-axes", description = "The sites' x and y are exchanged.")
    boolean swapAxes;

    @CommandLine.Option(
            names = "--skip-invalid",
            description = "Leave out rows without a location or a capacity, and name them.")
    boolean skipInvalid;

    void addTo(Options options) {
        if (x == null && y != null) {
            throw new InvalidInputException("--y needs --x. Name both columns.");
        }
        options.set(Option.ID, id)
                .set(Option.SITES_CRS, crs)
                .set(Option.SWAP_AXES, swapAxes ? true : null)
                .set(Option.SKIP_INVALID, skipInvalid ? true : null);
    }

    /** Refuses the options about reading a file, for a run that has no points. */
    void requireNoFile(String reason) {
        if (layer != null || x != null) {
            throw new InvalidInputException(
                    "--layer, --x and --y are about a file of points, but " + reason + ". Leave them out.");
        }
    }

    /** Reads a layer, of which these fields will be used as numbers. */
    SimpleFeatureCollection read(Session session, Path path, @Nullable String... numberFields) {
        return Session.features(
                session.input(path),
                new LayerQuery(
                        LayerQuery.Role.SITES,
                        layer,
                        x,
                        y,
                        session.encoding(),
                        crs != null,
                        Stream.of(numberFields).filter(Objects::nonNull).toList()));
    }
}
