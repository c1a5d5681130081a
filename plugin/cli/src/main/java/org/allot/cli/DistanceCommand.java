package org.allot.cli;

import static org.allot.cli.ZonesSummary.metres;
import static org.allot.process.internal.text.Words.number;

import java.nio.file.Path;
import org.allot.cli.file.InputFile;
import org.allot.cli.raster.RasterFiles;
import org.allot.process.internal.demand.DemandSource;
import org.allot.process.internal.distance.DistanceRequest;
import org.allot.process.internal.options.Option;
import org.allot.process.internal.options.Options;
import org.allot.process.internal.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code allot distance}. */
@Command(
        name = "distance",
        customSynopsis = "allot distance RASTER (POINTS | RASTER) [options]",
        description = {
            "Measures the Wasserstein-1 distance from a raster to points or to another raster.",
            "It is the least mean travel that turns one into the other, both scaled to mass one."
        },
        footer = {
            "Examples:",
            "  allot distance population.tif schools.gpkg --mass places",
            "  allot distance population_2000.tif population_2020.tif --points 4000"
        })
@SuppressWarnings("NullAway.Init")
final class DistanceCommand extends Job {
    @Parameters(index = "0", paramLabel = "RASTER", description = DemandOptions.FILE)
    Path demandFile;

    @Parameters(
            index = "1",
            paramLabel = "POINTS | RASTER",
            description = "Points, in a file of any kind that 'zones' reads; or a second raster, in any CRS.")
    Path otherFile;

    @CommandLine.Option(
            names = "--mass",
            paramLabel = "FIELD",
            description = "The points' mass. Without it, all weigh the same.")
    @Nullable
    String mass;

    @CommandLine.Option(names = "--default-mass", paramLabel = "M", description = "The mass of rows that have none.")
    @Nullable
    String defaultMass;

    @CommandLine.Option(
            names = "--points",
            paramLabel = "N",
            description = "How many points stand for a second raster. Four times as many halve the error bound. "
                    + "Default: 1000.")
    @Nullable
    String points;

    @CommandLine.Option(names = "--other-band", paramLabel = "N", description = "The second raster's band.")
    @Nullable
    String otherBand;

    @CommandLine.Option(
            names = "--other-crs",
            paramLabel = "CRS",
            description = "The second raster's CRS, if the file has none or a wrong one.")
    @Nullable
    String otherCrs;

    @Mixin
    ToleranceOption tolerance;

    @Mixin
    DemandOptions demand;

    @Mixin
    SiteOptions sites;

    @Override
    void run(Session session) {
        Options options = session.processOptions()
                .set(Option.MASS, mass)
                .set(Option.DEFAULT_MASS, defaultMass)
                .set(Option.POINTS, points)
                .set(Option.OTHER_BAND, otherBand)
                .set(Option.OTHER_CRS, otherCrs);
        tolerance.addTo(options);
        demand.addTo(options);
        sites.addTo(options);
        DistanceRequest.check(options);

        DemandSource first = demand.read(session, demandFile);
        InputFile other = session.input(otherFile);
        DistanceRequest request;
        if (RasterFiles.isRaster(other)) {
            sites.requireNoFile("a second raster was given");
            request = new DistanceRequest(
                    first, null, DemandSource.of(RasterFiles.open(other)), demand.readArea(session), options);
        } else {
            request = new DistanceRequest(
                    first, sites.read(session, otherFile, mass), null, demand.readArea(session), options);
        }
        DistanceRequest.Result result = request.solve(session.work("Measuring"));

        result.warnings().forEach(session::warn);
        SummaryText text = new SummaryText()
                .line(
                        "Distance",
                        metres(result.metres()) + ", give or take " + Words.distance(result.errorBound()) + " at most");
        if (result.summary().get("common_mass") instanceof Double common && common > 0) {
            text.line("In common", number(100 * common) + " % of the mass, which stays put");
        }
        session.finish(result.summary(), ZonesSummary.withGround(text, result.summary()));
    }
}
