package org.allot.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.allot.cli.file.FileNames;
import org.allot.cli.format.LayerOutput;
import org.allot.cli.raster.GeoTiffWriter;
import org.allot.cli.report.Provenance;
import org.allot.cli.report.Report;
import org.allot.cli.style.Style;
import org.allot.process.internal.zones.ZonesResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The files that a command writes whose zones may leave demand unserved. */
final class ZoneOutputs extends PartitionOutputs {
    @Option(
            names = "--unserved",
            paramLabel = "FILE.tif",
            description = "Also write a raster of the demand that is left unserved.")
    @Nullable
    Path unserved;

    @Override
    LayerOutput reserve(Session session) {
        LayerOutput zones = super.reserve(session);
        if (unserved != null) {
            // The old file's statistics, overviews and mask would be taken for the new one's.
            String name = FileNames.name(unserved);
            session.reserve(
                    "--unserved",
                    unserved,
                    List.of("tif", "tiff"),
                    List.of(name + ".aux.xml", name + ".ovr", name + ".msk"));
        }
        return zones;
    }

    @Override
    void write(
            Session session,
            LayerOutput zones,
            ZonesResult result,
            List<Style> styles,
            Function<Provenance, Report> page) {
        super.write(session, zones, result, styles, page);
        if (unserved != null) {
            session.write(unserved, draft -> GeoTiffWriter.write(result.unservedPixels(), draft));
        }
    }
}
