package org.allot.process.internal.zones;

import org.allot.DemandGrid;
import org.allot.InvalidInputException;
import org.allot.Site;
import org.allot.process.data.Inputs;
import org.allot.process.internal.crs.MeasuringPlane;
import org.allot.process.internal.demand.LocatedDemand;
import org.allot.process.internal.run.Run;
import org.allot.process.internal.sites.SiteLayer;
import org.allot.process.option.DemandOption;
import org.allot.process.option.FileOption;
import org.allot.process.option.Options;
import org.allot.process.option.RuleOption;
import org.allot.process.text.Words;

/** Demand and sites in one CRS, with a plane in metres: all that the core needs, and where it came from. */
public record Problem(LocatedDemand demand, SiteLayer sites, MeasuringPlane plane, DemandGrid grid) {
    /** Reads the pixels last, since everything else is quick to refuse. */
    public static Problem read(Inputs inputs, Run run) {
        LocatedDemand demand = LocatedDemand.locate(inputs, run);
        SiteLayer sites = SiteLayer.read("sites", inputs.requiredFeatures(FileOption.SITES), demand, run);
        MeasuringPlane plane =
                demand.plane(sites.positions(), site -> sites.rows().get(site).label());
        return new Problem(demand, sites, plane, demand.read(plane, run.step(0, Solved.READING)));
    }

    public void checkMinimums(Options options) {
        double minimums = sites.sites().stream().mapToDouble(Site::minimum).sum();
        if (minimums > grid.total() * (1 + 1e-9)) {
            throw new InvalidInputException(
                    "The sites' minimums (" + options.name(RuleOption.MIN_CAPACITY) + ") add up to "
                            + Words.number(minimums) + ", but the demand is only " + Words.number(grid.total())
                            + ". Lower them, close sites, or check " + options.name(DemandOption.DEMAND_SCALE) + ".");
        }
    }
}
