package org.allot;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.allot.internal.cells.Network;
import org.allot.internal.locate.Brief;
import org.allot.internal.locate.NetworkTerritory;
import org.allot.internal.locate.SiteChoice;
import org.allot.internal.locate.StraightTerritory;
import org.allot.internal.locate.Territory;
import org.allot.internal.locate.Trial;
import org.allot.internal.raster.Demand;
import org.allot.internal.text.Phrases;
import org.allot.internal.work.Job;
import org.jspecify.annotations.Nullable;

/** One choice of sites to close and to open, from a request's sites to the numbered places of the search and back. */
final class Replanning {
    /**
     * What may change.
     *
     * @param capacity of a new site that is no candidate
     * @param travel null for straight lines
     */
    record Setting(
            Demand demand,
            List<Site> existing,
            Candidates candidates,
            double capacity,
            Rule rule,
            @Nullable Travel travel,
            double tolerance) {}

    private final Setting setting;
    private final int[] openRows;
    private final Stock stock;
    private final Territory territory;

    /**
     * Drops the candidates that have no way onto the network.
     *
     * @param before the zones of the existing sites, which spare the search a solve
     * @param quiet for the many solves, whose progress is not the search's
     */
    Replanning(Setting setting, @Nullable Zoning before, Job quiet) {
        this.setting = setting;
        openRows = IntStream.range(0, setting.existing.size())
                .filter(row -> setting.existing.get(row).capacity() > 0)
                .toArray();
        Network network = setting.travel == null ? null : lay(setting.travel, quiet);
        stock = new Stock(listed(), setting.capacity, setting.rule, setting.demand, setting.tolerance);
        var places = Positions.of(stock.listed());
        var routes = before == null ? null : before.routes();
        territory = network == null
                ? new StraightTerritory(setting.demand, places, stock, quiet)
                : new NetworkTerritory(network, places, stock, quiet)
                        .knowing(openRows.length, routes == null ? null : routes.assignment());
    }

    /** @param goal the demand to serve with as few new sites as can be found; 0 to add a number of them */
    Changes choose(int closing, int adding, double goal, int starts, long seed, Job job) {
        int kept = openRows.length;
        double total = setting.demand.total();
        if (goal > territory.servable()) {
            throw new InvalidInputException("The goal is to serve " + Phrases.ofDemand(goal, total) + ", but "
                    + Phrases.ofDemand(total - territory.servable(), total)
                    + " is on closed ground or far from any street, where no site can serve it. Lower the goal.");
        }
        Brief brief = new Brief(
                kept,
                stock.listed().size() - kept,
                closing,
                adding,
                goal > 0 ? total - goal : Double.POSITIVE_INFINITY);
        SiteChoice.Result result = new SiteChoice(territory, stock, brief, starts, seed, job).solve();
        int[] open = result.best().open();
        int[] added = Arrays.stream(open).filter(place -> place >= kept).toArray();
        check(result.best(), brief, added.length);
        return new Changes(
                IntStream.range(0, kept)
                        .filter(place -> Arrays.binarySearch(open, place) < 0)
                        .mapToObj(place -> openRows[place])
                        .toList(),
                Arrays.stream(added)
                        .mapToObj(place -> stock.site(place, territory.position(place)))
                        .toList(),
                Arrays.stream(added)
                        .filter(place -> place < stock.listed().size())
                        .mapToObj(place -> setting.candidates.row(place - kept))
                        .toList(),
                result.exhaustive());
    }

    private void check(Trial best, Brief brief, int added) {
        double total = setting.demand.total();
        if (!best.isPossible()) {
            throw new InvalidInputException("No choice of sites was found under which the loads can keep their bounds."
                    + " Close fewer sites, or choose a looser rule.");
        }
        if (brief.shortfall(best) > 0) {
            throw new InvalidInputException("The goal is to serve "
                    + Phrases.ofDemand(total - brief.mostUnserved(), total) + ", but the most that was found is "
                    + Phrases.ofDemand(total - best.unserved(), total) + ", with " + Phrases.amount(added)
                    + (added == 1 ? " new site" : " new sites") + ". Lower the goal, or allow "
                    + (brief.candidates() > 0 ? "more candidates, " : "") + "more capacity or longer trips.");
        }
        if (added < brief.adding()) {
            throw new InvalidInputException("Only " + added + " of the " + brief.adding() + " new sites found a cell of"
                    + " their own with demand. Ask for fewer, use smaller cells, or give candidates.");
        }
    }

    private List<Site> listed() {
        return Stream.concat(
                        Arrays.stream(openRows).mapToObj(setting.existing::get), setting.candidates.sites().stream())
                .toList();
    }

    /** The existing sites have been zoned, so only a candidate can be stranded, and that is just not used. */
    private Network lay(Travel travel, Job job) {
        List<Site> listed = listed();
        int[] places = IntStream.range(0, listed.size()).toArray();
        try {
            return travel.lay(setting.demand, Positions.of(listed), places, job);
        } catch (StrandedSitesException stranded) {
            setting.candidates.drop(
                    stranded.sites().stream()
                            .map(place -> place - openRows.length)
                            .toList(),
                    stranded.lack());
            return lay(travel, job);
        }
    }
}
