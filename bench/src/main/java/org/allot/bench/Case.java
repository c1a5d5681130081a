package org.allot.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.allot.Allot;
import org.allot.DemandGrid;
import org.allot.Progress;
import org.allot.Site;
import org.allot.Zone;
import org.allot.Zoning;
import org.allot.formats.internal.file.InputFile;
import org.allot.formats.internal.layer.Features;
import org.allot.formats.internal.layer.LayerQuery;
import org.allot.formats.internal.raster.RasterFiles;
import org.allot.formats.internal.vector.LayerFiles;
import org.allot.process.internal.demand.DemandSource;
import org.allot.process.internal.zones.ZonesJob;
import org.allot.process.internal.zones.ZonesResult;
import org.allot.process.option.Options;
import org.allot.process.option.RuleOption;

/** A folder's demand.tif and sites.geojson, read as the command reads them and held as plain arrays. */
final class Case {
    final DemandGrid grid;
    final double[][] rows;
    final List<Site> sites;

    Case(String folder) throws IOException {
        try (InputFile demand = new InputFile(Path.of(folder, "demand.tif"), Case::warn);
                InputFile points = new InputFile(Path.of(folder, "sites.geojson"), Case::warn)) {
            ZonesResult result = new ZonesJob(
                            DemandSource.of(RasterFiles.open(demand)),
                            Features.of(LayerFiles.read(points, LayerQuery.of(LayerQuery.Role.SITES))),
                            null,
                            Options.forCommandLine().set(RuleOption.CAPACITY, "capacity"))
                    .solve(Progress.NONE);
            grid = result.demand();
            sites = result.zoning().zones().stream().map(Zone::site).toList();
        }
        rows = IntStream.range(0, grid.height()).mapToObj(grid::row).toArray(double[][]::new);
    }

    /** From the arrays to polygons and costs, the running sums and the nearest-site comparison included. */
    Zoning solve(int threads) {
        DemandGrid.Builder builder = DemandGrid.builder(grid.width(), grid.height(), grid.pixelToMap())
                .projection(grid.projection());
        for (int row = 0; row < rows.length; row++) {
            builder.row(row, rows[row]);
        }
        return Allot.zones(builder.build(), sites).threads(threads).solve();
    }

    private static void warn(String message) {
        System.err.println("warning: " + message);
    }
}
