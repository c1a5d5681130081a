package org.allot.process.internal.zones;

import java.util.List;
import org.allot.Allot;
import org.allot.DemandGrid;
import org.allot.InvalidInputException;
import org.allot.Site;
import org.allot.Travel;
import org.allot.ZoningRequest;
import org.allot.process.data.Inputs;
import org.allot.process.internal.crs.MeasuringPlane;
import org.allot.process.internal.demand.LocatedDemand;
import org.allot.process.internal.questions.Questions;
import org.allot.process.internal.run.Run;
import org.allot.process.internal.sites.SiteLayer;
import org.allot.process.internal.sites.SiteRow;
import org.allot.process.internal.travel.Way;
import org.allot.process.internal.travel.Ways;
import org.allot.process.option.DemandOption;
import org.allot.process.option.FileOption;
import org.allot.process.option.Options;
import org.allot.process.option.ReportOption;
import org.allot.process.option.RuleOption;
import org.allot.process.text.Words;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * Demand and sites in one CRS, with a plane in metres and a way to travel: all that the core needs, and where it came
 * from.
 *
 * @param travel null for straight lines
 * @param units null unless they are to be kept whole
 */
public record Problem(
        LocatedDemand demand,
        SiteLayer sites,
        MeasuringPlane plane,
        DemandGrid grid,
        Way way,
        @Nullable Travel travel,
        Questions questions,
        @Nullable UnitRows units) {
    public static Problem read(Inputs inputs, Run run) {
        UnitRows.check(inputs, run.options());
        LocatedDemand demand = LocatedDemand.locate(inputs, run);
        SiteLayer sites = SiteLayer.read("sites", inputs.requiredFeatures(FileOption.SITES), demand, run);
        sites.layer().attribute(ReportOption.NAME, run.options());
        return read(inputs, demand, sites, sites.rows(), run);
    }

    /**
     * Reads the pixels last, since everything else is quick to refuse.
     *
     * @param places all where a site may stand
     */
    public static Problem read(Inputs inputs, LocatedDemand demand, SiteLayer sites, List<SiteRow> places, Run run) {
        Way way = Ways.of(inputs, demand, run);
        Questions questions = new Questions(inputs, demand, sites, run);
        List<Coordinate> positions = places.stream()
                .map(row -> new Coordinate(row.site().x(), row.site().y()))
                .toList();
        MeasuringPlane plane =
                way.plane(demand, positions, site -> places.get(site).label());
        double demandRead = Solved.READING * 2 / 3;
        DemandGrid grid = demand.read(plane, run.step(0, demandRead));
        Travel travel = way.read(positions, plane, run.step(demandRead, Solved.READING));
        UnitRows units =
                run.options().isOn(RuleOption.WHOLE_UNITS) ? new UnitRows(inputs, demand, grid, run.options()) : null;
        return new Problem(demand, sites, plane, grid, way, travel, questions, units);
    }

    public Problem with(SiteLayer others) {
        return new Problem(demand, others, plane, grid, way, travel, questions, units);
    }

    public ZoningRequest zones(Options options) {
        ZoningRequest request = (units == null
                        ? Allot.zones(grid, sites.sites())
                        : Allot.zones(units.units(), sites.sites()))
                .rule(RuleChoice.of(options).rule());
        return travel == null ? request : request.travel(travel);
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
