package org.allot.cli;

import static org.allot.cli.ZonesSummary.metres;
import static org.allot.process.internal.text.Words.number;

import java.nio.file.Path;
import org.allot.cli.format.LayerOutput;
import org.allot.cli.style.Styles;
import org.allot.process.internal.options.Option;
import org.allot.process.internal.options.Options;
import org.allot.process.internal.quantize.QuantizeRequest;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code allot quantize}. */
@Command(
        name = "quantize",
        customSynopsis = "allot quantize RASTER --points N -o OUT [options]",
        description = {
            "Finds weighted points that best stand for a raster, by k-medians.",
            "The error is the mean distance from the demand to the nearest point."
        },
        footer = {"Examples:", "  allot quantize population.tif --points 300 -o points.gpkg"})
@SuppressWarnings("NullAway.Init")
final class QuantizeCommand extends Job {
    @Parameters(index = "0", paramLabel = "RASTER", description = DemandOptions.FILE)
    Path demandFile;

    @CommandLine.Option(
            names = "--points",
            required = true,
            paramLabel = "N",
            description = "How many points to place.")
    String points;

    @CommandLine.Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The points: .gpkg, .geojson, .shp, .fgb or .csv.")
    Path output;

    @Mixin
    DemandOptions demand;

    @Override
    void run(Session session) {
        Options options = session.processOptions().set(Option.POINTS, points);
        demand.addTo(options);
        QuantizeRequest.check(options);
        LayerOutput file = session.reserveLayer(output);

        QuantizeRequest request =
                new QuantizeRequest(demand.read(session, demandFile), demand.readArea(session), options);
        QuantizeRequest.Result result = request.solve(session.work("Placing points"));

        session.startWriting(result.warnings());
        PartitionOutputs.writePoints(file, result.points(), Styles.MASSES);
        SummaryText text = new SummaryText()
                .line("Points", number(options.requiredCount(Option.POINTS)))
                .line("Error", metres(result.error()) + " on average from the demand to the nearest point");
        session.finish(result.summary(), ZonesSummary.withGround(text, result.summary()));
    }
}
