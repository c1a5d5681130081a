package org.allot.internal.locate;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.allot.internal.work.Job;

/** Solves each layout at most once, compares them, and keeps count against a budget. */
final class Trials {
    /** A smaller share of the objective is the solver's rounding. */
    private static final double TIE = 1e-9;

    private final Territory territory;
    private final Brief brief;
    private final Job job;
    private final int budget;
    private final Map<List<Integer>, Trial> known = new HashMap<>();
    private int spared;

    Trials(Territory territory, Brief brief, int budget, Job job) {
        this.territory = territory;
        this.brief = brief;
        this.budget = budget;
        this.job = job;
    }

    Trial of(int[] open) {
        Trial trial = known.computeIfAbsent(Arrays.stream(open).boxed().toList(), key -> territory.assess(open));
        job.report(Math.min(0.99, (double) known.size() / budget));
        return trial;
    }

    Optional<Trial> best(Stream<int[]> layouts) {
        return layouts.map(this::of).reduce(this::better);
    }

    /** The trial, unless one of the layouts beats it. */
    Trial better(Trial trial, Stream<int[]> layouts) {
        return layouts.map(this::of).reduce(trial, this::better);
    }

    /** Meeting the goal comes first, then doing so with few sites, and then the cost. A tie goes to the first. */
    Trial better(Trial first, Trial second) {
        double nearer = brief.shortfall(first) - brief.shortfall(second);
        boolean oneMeetsIt = brief.shortfall(first) == 0 || brief.shortfall(second) == 0;
        if (Math.abs(nearer) > (oneMeetsIt ? 0 : TIE * first.unserved)) {
            return nearer > 0 ? second : first;
        }
        if (brief.hasGoal() && first.open.length != second.open.length) {
            return second.open.length < first.open.length ? second : first;
        }
        return first.objective - second.objective > TIE * Math.abs(second.objective) ? second : first;
    }

    /** What has been solved so far no longer counts. */
    void renewBudget() {
        spared = known.size();
    }

    /** How many more the budget allows. A first answer is found even if that takes more. */
    int left() {
        return Math.max(0, budget + spared - known.size());
    }
}
