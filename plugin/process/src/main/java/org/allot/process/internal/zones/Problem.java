package org.allot.process.internal.zones;

import org.allot.DemandGrid;
import org.allot.InvalidInputException;
import org.allot.Progress;
import org.allot.Site;
import org.allot.process.internal.crs.Plane;
import org.allot.process.internal.demand.Demand;
import org.allot.process.internal.demand.DemandSource;
import org.allot.process.internal.options.Option;
import org.allot.process.internal.options.Options;
import org.allot.process.internal.options.Run;
import org.allot.process.internal.sites.Sites;
import org.allot.process.internal.text.Words;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/** Demand and sites in one CRS, with a plane in metres: all that the core needs, and where it came from. */
public record Problem(Demand demand, Sites sites, Plane plane, DemandGrid grid) {
    /** Reads the pixels last, since everything else is quick to refuse. */
    public static Problem read(
            DemandSource source,
            SimpleFeatureCollection points,
            @Nullable SimpleFeatureCollection area,
            Run run,
            Progress progress) {
        Demand demand = Demand.locate(source, area, run);
        Sites sites = Sites.read("sites", points, demand, run);
        Plane plane =
                demand.plane(sites.positions(), site -> sites.rows().get(site).label());
        return new Problem(demand, sites, plane, demand.read(plane, progress));
    }

    public void checkMinimums(Options options) {
        double minimums = sites.sites().stream().mapToDouble(Site::minimum).sum();
        if (minimums > grid.total() * (1 + 1e-9)) {
            throw new InvalidInputException("The sites' minimums (" + options.name(Option.MIN_CAPACITY) + ") add up to "
                    + Words.number(minimums) + ", but the demand is only " + Words.number(grid.total())
                    + ". Lower them, close sites, or check " + options.name(Option.DEMAND_SCALE) + ".");
        }
    }
}
