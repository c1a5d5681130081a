package org.allot.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.allot.cli.format.LayerOutput;
import org.allot.cli.layer.Features;
import org.allot.cli.report.Provenance;
import org.allot.cli.report.Report;
import org.allot.cli.style.Style;
import org.allot.process.internal.zones.PointLayer;
import org.allot.process.internal.zones.ZonesResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The files that every command with zones writes. */
class PartitionOutputs {
    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The zones: .gpkg, .geojson, .shp, .fgb, or .csv for the attributes alone.")
    @SuppressWarnings("NullAway.Init")
    Path output;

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
        if (report != null) {
            session.reserve("--report", report, List.of("html", "htm"), List.of());
        }
        return zones;
    }

    void write(
            Session session,
            LayerOutput zones,
            ZonesResult result,
            List<Style> styles,
            Function<Provenance, Report> page) {
        session.startWriting(result.warnings());
        if (zones.needsWgs84()) {
            result.wgs84Warning().ifPresent(zones::warn);
        }
        zones.write("zones", Features.toLayer(zones.needsWgs84() ? result.zonesInWgs84() : result.zones()), styles);
        if (report != null) {
            Provenance provenance = Provenance.of(command.commandLine().getParseResult(), session.warnings());
            session.write(report, page.apply(provenance)::write);
        }
    }

    static void writePoints(LayerOutput file, PointLayer points, List<Style> styles) {
        if (file.needsWgs84()) {
            points.wgs84Warning().ifPresent(file::warn);
        }
        file.write(
                points.name(), Features.toLayer(file.needsWgs84() ? points.inWgs84() : points.inDemandCrs()), styles);
    }
}
