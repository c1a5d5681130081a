package org.allot.cli;

import static org.allot.cli.ZonesSummary.metres;
import static org.allot.process.internal.text.Words.number;

import java.nio.file.Path;
import java.util.Map;
import org.allot.Fit;
import org.allot.cli.format.LayerOutput;
import org.allot.cli.report.Report;
import org.allot.cli.report.Verdict;
import org.allot.cli.style.Styles;
import org.allot.process.internal.fit.FitRequest;
import org.allot.process.internal.options.Option;
import org.allot.process.internal.options.Options;
import org.allot.process.internal.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code allot fit}. */
@Command(
        name = "fit",
        customSynopsis = "allot fit DENSITY SAMPLE -o OUT [options]",
        description = {
            "Tests whether points follow a density, and shows where they do not.",
            "Each point gets an equal share; bundles of long cells lead from too many points to too few."
        },
        footer = {"Examples:", "  allot fit population.tif cases.csv -o cells.gpkg --report fit.html"})
@SuppressWarnings("NullAway.Init")
final class FitCommand extends Job {
    @Parameters(index = "0", paramLabel = "DENSITY", description = DemandOptions.FILE)
    Path densityFile;

    @Parameters(index = "1", paramLabel = "SAMPLE", description = SiteOptions.FILE)
    Path sampleFile;

    @CommandLine.Option(
            names = "--simulations",
            paramLabel = "N",
            description = "True samples to draw for the p-value; 0 for none. Default: 199.")
    @Nullable
    String simulations;

    @Mixin
    PartitionOutputs outputs;

    @Mixin
    ToleranceOption tolerance;

    @Mixin
    DemandOptions density;

    @Mixin
    SiteOptions sample;

    @Override
    void run(Session session) {
        Options options = session.processOptions().set(Option.SIMULATIONS, simulations);
        tolerance.addTo(options);
        density.addTo(options);
        sample.addTo(options);
        FitRequest.check(options);
        LayerOutput cells = outputs.reserve(session);

        FitRequest request = new FitRequest(
                density.read(session, densityFile),
                sample.read(session, sampleFile),
                density.readArea(session),
                options);
        FitRequest.Result result = request.solve(session.work("Testing the fit"));

        outputs.write(
                session,
                cells,
                result.cells(),
                Styles.FIT,
                provenance -> Report.ofFit(result.cells(), result.fit(), provenance));
        session.finish(
                result.cells().summary(), summary(result.fit(), result.cells().summary()));
    }

    private static SummaryText summary(Fit fit, Map<String, @Nullable Object> figures) {
        SummaryText text = new SummaryText()
                .line("Points", number(fit.partition().zones().size()))
                .line("Distance", metres(fit.distance()) + " from the density");
        if (figures.get("simulated_median") instanceof Double median
                && figures.get("simulated_95") instanceof Double high) {
            text.line(
                            "By chance",
                            metres(median) + " typically, and up to " + metres(high) + " in 95 % of true samples")
                    .line(
                            "p-value",
                            number(fit.pValue().orElseThrow()) + ", from "
                                    + Words.count(fit.simulatedDistances().size(), "simulation"));
        }
        return ZonesSummary.withGround(text.line("Verdict", Verdict.of(fit)), figures);
    }
}
