package org.allot.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.allot.cli.file.FileNames;
import org.allot.cli.format.LayerOutput;
import org.allot.cli.layer.Features;
import org.allot.cli.raster.GeoTiffWriter;
import org.allot.cli.report.Provenance;
import org.allot.cli.report.Report;
import org.allot.cli.style.Style;
import org.allot.process.internal.zones.ZonesResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The files that a command with zones writes. */
final class ZoneOutputs {
    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The zones: .gpkg, .geojson, .shp, .fgb, or .csv for the attributes alone.")
    @SuppressWarnings("NullAway.Init")
    Path output;

    @Option(
            names = "--unserved",
            paramLabel = "FILE.tif",
            description = "Also write a raster of the demand that is left unserved.")
    @Nullable
    Path unserved;

    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            description = "Also write a map and figures, as one page that works offline.")
    @Nullable
    Path report;

    @Spec(Spec.Target.MIXEE)
    @SuppressWarnings("NullAway.Init")
    CommandSpec command;

    /** Checks that all can be written, and returns the file for the zones. */
    LayerOutput reserve(Session session) {
        LayerOutput zones = session.reserveLayer(output);
        if (unserved != null) {
            // The old file's statistics, overviews and mask would be taken for the new one's.
            String name = FileNames.name(unserved);
            session.reserve(
                    "--unserved",
                    unserved,
                    List.of("tif", "tiff"),
                    List.of(name + ".aux.xml", name + ".ovr", name + ".msk"));
        }
        if (report != null) {
            session.reserve("--report", report, List.of("html", "htm"), List.of());
        }
        return zones;
    }

    void write(Session session, LayerOutput zones, ZonesResult result, List<Style> styles) {
        session.startWriting(result.warnings());
        zones.write("zones", Features.toLayer(zones.needsWgs84() ? result.zonesInWgs84() : result.zones()), styles);
        if (unserved != null) {
            session.write(unserved, draft -> GeoTiffWriter.write(result.unservedPixels(), draft));
        }
        writeReport(session, provenance -> Report.ofZones(result, provenance));
    }

    private void writeReport(Session session, Function<Provenance, Report> page) {
        if (report != null) {
            Provenance provenance = Provenance.of(command.commandLine().getParseResult(), session.warnings());
            session.write(report, page.apply(provenance)::write);
        }
    }
}
