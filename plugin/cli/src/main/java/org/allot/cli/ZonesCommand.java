package org.allot.cli;

import java.nio.file.Path;
import org.allot.cli.format.LayerOutput;
import org.allot.cli.report.Report;
import org.allot.cli.style.Styles;
import org.allot.process.internal.options.Options;
import org.allot.process.internal.zones.ZonesRequest;
import org.allot.process.internal.zones.ZonesResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code allot zones}. */
@Command(
        name = "zones",
        customSynopsis = "allot zones DEMAND SITES -o OUT [options]",
        description = {
            "Gives each site a zone that respects its capacity, at the least total travel.",
            "Distances are straight lines, in metres on the ground."
        },
        footer = {
            "Examples:",
            "  allot zones population.tif schools.gpkg --capacity places -o zones.gpkg",
            "  allot zones census.gpkg clinics.csv --demand-field people --capacity patients \\",
            "      --rule at-most --max-distance 5km --unserved unserved.tif -o zones.gpkg"
        })
@SuppressWarnings("NullAway.Init")
final class ZonesCommand extends Job {
    @Parameters(index = "0", paramLabel = "DEMAND", description = DemandOptions.FILE)
    Path demandFile;

    @Parameters(index = "1", paramLabel = "SITES", description = SiteOptions.FILE)
    Path sitesFile;

    @Mixin
    ZoneOutputs outputs;

    @Mixin
    RuleOptions rule;

    @Mixin
    DemandOptions demand;

    @Mixin
    SiteOptions sites;

    @Override
    void run(Session session) {
        Options options = session.processOptions();
        rule.addTo(options);
        demand.addTo(options);
        sites.addTo(options);
        ZonesRequest.check(options);
        LayerOutput zones = outputs.reserve(session);

        ZonesRequest request = new ZonesRequest(
                demand.read(session, demandFile),
                sites.read(session, sitesFile, rule.capacity, rule.minCapacity),
                demand.readArea(session),
                options);
        ZonesResult result = request.solve(session.work("Drawing zones"));

        outputs.write(session, zones, result, Styles.ZONES, provenance -> Report.ofZones(result, provenance));
        session.finish(result.summary(), ZonesSummary.of(result.zoning(), result.summary()));
    }
}
