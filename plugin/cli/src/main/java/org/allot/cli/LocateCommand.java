package org.allot.cli;

import static org.allot.cli.ZonesSummary.metres;
import static org.allot.process.internal.text.Words.number;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.allot.InvalidInputException;
import org.allot.Site;
import org.allot.Siting;
import org.allot.Zoning;
import org.allot.cli.format.LayerOutput;
import org.allot.cli.layer.LayerQuery;
import org.allot.cli.report.Report;
import org.allot.cli.style.Styles;
import org.allot.process.internal.locate.LocateRequest;
import org.allot.process.internal.locate.LocateResult;
import org.allot.process.internal.options.Option;
import org.allot.process.internal.options.Options;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code allot locate}. */
@Command(
        name = "locate",
        customSynopsis = "allot locate DEMAND [SITES] --new N -o OUT [options]",
        description = {
            "Places new sites where they save most travel, and draws the zones of all.",
            "The existing sites stay put. The optimum is local: try another --seed, or more --starts."
        },
        footer = {
            "Examples:",
            "  allot locate population.tif schools.gpkg --capacity places --new 5 --new-capacity 400 \\",
            "      -o zones.gpkg",
            "  allot locate population.tif --new 12 --candidates plots.gpkg -o zones.gpkg"
        })
@SuppressWarnings("NullAway.Init")
final class LocateCommand extends Job {
    @Parameters(index = "0", paramLabel = "DEMAND", description = DemandOptions.FILE)
    Path demandFile;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "SITES",
            description = "The existing sites, if any. " + SiteOptions.FILE)
    @Nullable
    Path sitesFile;

    @CommandLine.Option(names = "--new", required = true, paramLabel = "N", description = "How many sites to add.")
    String count;

    @CommandLine.Option(
            names = "--new-capacity",
            paramLabel = "C",
            description = "The capacity of each. Default: the median of the existing sites.")
    @Nullable
    String capacity;

    @CommandLine.Option(
            names = "--candidates",
            paramLabel = "FILE",
            description = "Points or outlines of the only plots that new sites may take.")
    @Nullable
    Path candidates;

    @CommandLine.Option(
            names = "--candidates-layer",
            paramLabel = "NAME",
            description = "The candidates' layer or sheet, in a file with several.")
    @Nullable
    String candidatesLayer;

    @CommandLine.Option(
            names = "--candidates-crs",
            paramLabel = "CRS",
            description = "The candidates' CRS, if the file has none or a wrong one.")
    @Nullable
    String candidatesCrs;

    @CommandLine.Option(names = "--swap-candidates", description = "The candidates' x and y are exchanged.")
    boolean swapCandidates;

    @CommandLine.Option(
            names = "--starts",
            paramLabel = "N",
            description = "Starting layouts to search from. Default: 4.")
    @Nullable
    String starts;

    @Mixin
    ZoneOutputs outputs;

    @CommandLine.Option(names = "--new-sites", paramLabel = "FILE", description = "Also write the new sites as points.")
    @Nullable
    Path newSites;

    @Mixin
    RuleOptions rule;

    @Mixin
    DemandOptions demand;

    @Mixin
    SiteOptions sites;

    @Override
    void run(Session session) {
        Options options = options(session);
        LayerOutput zones = outputs.reserve(session);
        LayerOutput points = newSites == null ? null : session.reserveLayer(newSites);

        LocateRequest request = new LocateRequest(
                demand.read(session, demandFile),
                sitesFile == null ? null : sites.read(session, sitesFile, rule.capacity, rule.minCapacity),
                candidates == null ? null : readCandidates(session, candidates),
                demand.readArea(session),
                options);
        LocateResult result = request.solve(session.work("Placing sites"));

        outputs.write(
                session,
                zones,
                result.zones(),
                sitesFile == null ? Styles.ZONES : Styles.LOCATE,
                provenance -> Report.ofSiting(result.zones(), result.siting(), provenance));
        if (points != null) {
            PartitionOutputs.writePoints(points, result.newSites(), Styles.SITES);
        }
        session.finish(
                result.zones().summary(),
                summary(result.siting(), result.zones().summary()));
    }

    private Options options(Session session) {
        Options options = session.processOptions()
                .set(Option.NEW, count)
                .set(Option.NEW_CAPACITY, capacity)
                .set(Option.CANDIDATES_CRS, candidatesCrs)
                .set(Option.SWAP_CANDIDATES, swapCandidates)
                .set(Option.STARTS, starts);
        rule.addTo(options);
        demand.addTo(options);
        sites.addTo(options);
        if (sitesFile == null) {
            sites.requireNoFile("no SITES were given");
        }
        if (candidates == null && candidatesLayer != null) {
            throw new InvalidInputException("--candidates-layer needs --candidates. Give it, or leave it out.");
        }
        LocateRequest.check(options, sitesFile != null, candidates != null);
        return options;
    }

    private SimpleFeatureCollection readCandidates(Session session, Path file) {
        return Session.features(
                session.input(file),
                new LayerQuery(
                        LayerQuery.Role.CANDIDATES,
                        candidatesLayer,
                        null,
                        null,
                        session.encoding(),
                        candidatesCrs != null,
                        List.of()));
    }

    private static SummaryText summary(Siting siting, Map<String, @Nullable Object> figures) {
        List<Site> added = siting.newSites();
        int existing = siting.after().zones().size() - added.size();
        SummaryText text = new SummaryText()
                .line(
                        "New sites",
                        number(added.size()) + ", each with capacity "
                                + number(added.get(0).capacity())
                                + (existing == 0 ? "" : ", beside " + number(existing) + " that exist"));
        siting.before().ifPresent(before -> text.line("Before", state(before)));
        text.line("After", state(siting.after()))
                .line(
                        "Optimum",
                        siting.isGlobalOptimum()
                                ? "global: every choice among the candidates was tried"
                                : "local: another --seed or more --starts may find a better one");
        return ZonesSummary.withGround(text, figures);
    }

    private static String state(Zoning zoning) {
        return (zoning.meanCost().isPresent()
                        ? metres(zoning.meanCost().getAsDouble()) + " on average; demand "
                        : "demand ")
                + ZonesSummary.demand(zoning);
    }
}
