package org.allot.process.internal.zones;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.allot.InvalidInputException;
import org.allot.Request;
import org.allot.StrandedSitesException;
import org.allot.process.internal.layer.Faults;
import org.allot.process.internal.run.Run;
import org.allot.process.internal.sites.SiteLayer;
import org.allot.process.internal.sites.SiteRow;

/** A solved problem. Only the core can tell which sites are off the network, so those rows are found invalid here. */
public record Attempt<T>(Problem problem, Solved<T> solved) {
    public static <T> Attempt<T> of(Problem problem, Function<Problem, Request<?, T>> request, Run run) {
        SiteLayer sites = problem.sites();
        try {
            return new Attempt<>(problem, Solved.of(request.apply(problem), run));
        } catch (StrandedSitesException stranded) {
            List<SiteRow> lost =
                    stranded.sites().stream().map(sites.rows()::get).toList();
            Faults faults = new Faults("sites");
            lost.forEach(row -> faults.add(stranded.lack(), row.label()));
            faults.settle("", run);
            List<SiteRow> kept = new ArrayList<>(sites.rows());
            kept.removeAll(lost);
            return of(
                    problem.with(new SiteLayer(
                            sites.layer(), kept, sites.capacityAttribute(), sites.idAttribute(), sites.filtered())),
                    request,
                    run);
        } catch (InvalidInputException refusal) {
            throw new InvalidInputException(sites.renumber(String.valueOf(refusal.getMessage())));
        }
    }
}
