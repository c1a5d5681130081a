package org.allot.internal.locate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.allot.internal.work.Job;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.math.MathUtil;

/**
 * Chooses sites to open and to close, for any way to travel. It tries every choice if they are few. Otherwise it adds
 * and closes greedily, and then exchanges one site at a time. A {@link Scout} proposes, and only a full solve decides.
 */
public final class SiteChoice {
    private static final int USUAL_STARTS = 4;
    /** Prices foretell where a site would do well more surely than whose closing the others would bear best. */
    private static final int MOST_PLACES = 6;

    private static final int MOST_CLOSINGS = 32;
    /** Changes of each kind that a new start makes at random. */
    private static final int SHAKEN = 2;
    /** A goal that takes more new sites is given up. */
    private static final int MOST_NEW = 10_000;

    private static final int FIRST_BATCH = 16;

    private final Territory territory;
    private final Regime regime;
    private final Brief brief;
    private final int starts;
    private final SplittableRandom random;
    private final Trials trials;
    /** How many proposals may be solved for one decision. */
    private final int width;

    private @Nullable Scout latest;

    /** The best that was found, which may miss the goal, and whether every choice was tried. */
    public record Result(Trial best, boolean exhaustive) {}

    public SiteChoice(Territory territory, Regime regime, Brief brief, int starts, long seed, Job job) {
        this.territory = territory;
        this.regime = regime;
        this.brief = brief;
        this.starts = starts;
        random = new SplittableRandom(seed);
        int affordable = territory.affordable(brief.existing() + brief.adding());
        trials = new Trials(territory, brief, Math.max(2, affordable * starts / USUAL_STARTS), job);
        int changes = brief.closing() + (brief.hasGoal() ? FIRST_BATCH : brief.adding());
        width = MathUtil.clamp(affordable / (8 * changes), 1, MOST_CLOSINGS);
    }

    public Result solve() {
        return everyChoice().map(best -> new Result(best, true)).orElseGet(() -> new Result(search(), false));
    }

    /** With a goal, the choices of no new site come first, then those of one, and so on. */
    private Optional<Trial> everyChoice() {
        double allowed = Math.min(SiteSearch.FEW_CHOICES, 2.0 * trials.left());
        Trial best = null;
        for (int adding = brief.adding(); adding <= brief.candidates(); adding++) {
            allowed -= Combinations.count(brief.existing(), brief.closing())
                    * Combinations.count(brief.candidates(), adding);
            if (allowed < 0) {
                break;
            }
            best = best == null ? trials.best(choices(adding)).orElseThrow() : trials.better(best, choices(adding));
            if (brief.shortfall(best) == 0 || (adding == brief.candidates() && !brief.isFree())) {
                return Optional.of(best);
            }
        }
        return Optional.empty();
    }

    private Stream<int[]> choices(int adding) {
        List<int[]> additions = Combinations.all(brief.candidates(), adding).stream()
                .map(chosen ->
                        Arrays.stream(chosen).map(i -> brief.existing() + i).toArray())
                .toList();
        return Combinations.all(brief.existing(), brief.existing() - brief.closing()).stream()
                .flatMap(kept -> additions.stream().map(added -> joined(kept, added)));
    }

    private Trial search() {
        trials.renewBudget();
        Trial now = trials.of(IntStream.range(0, brief.existing()).toArray());
        Trial best = settled(closed(added(now)));
        for (int start = 1; start < starts && trials.left() > 0; start++) {
            best = trials.better(best, settled(shaken(best)));
        }
        int[] free = brief.isFree() ? newOf(best) : new int[0];
        return free.length == 0
                ? best
                : trials.better(best, Stream.of(best.changed(free, territory.polished(best, free))));
    }

    private Trial settled(Trial start) {
        return improved(brief.hasGoal() ? thinned(grown(start)) : start);
    }

    private Trial added(Trial start) {
        Trial trial = start;
        for (int missing = brief.adding(); missing > 0; missing = brief.adding() - newOf(trial).length) {
            int batch = batch(missing);
            Stream<int[]> additions = batch > 1
                    ? Stream.of(scout(trial, false).several(batch, missing, Double.POSITIVE_INFINITY))
                    : Arrays.stream(scout(trial).additions(Math.min(width, MOST_PLACES), missing))
                            .mapToObj(place -> new int[] {place});
            Optional<Trial> more =
                    trials.best(additions.filter(places -> places.length > 0).map(trial::with));
            if (more.isEmpty()) {
                break;
            }
            trial = more.get();
        }
        return trial;
    }

    private Trial closed(Trial start) {
        Trial trial = start;
        for (int left = brief.closing(); left > 0; left = brief.closing() - closedOf(trial).length) {
            int[] order = scout(trial).leastMissed(brief::exists);
            int batch = batch(left);
            trial = batch > 1 ? trials.of(trial.without(Arrays.copyOf(order, batch))) : withoutOneOf(order, trial);
        }
        return trial;
    }

    /** Adds sites until the goal is met or none helps. Their number at most doubles from one solve to the next. */
    private Trial grown(Trial start) {
        Trial trial = start;
        for (boolean coverage = true; brief.shortfall(trial) > 0 && newOf(trial).length < MOST_NEW; ) {
            // Failing that, a site with nobody unserved in reach may still free a place at another.
            int most = coverage ? Math.max(FIRST_BATCH, trial.open.length) : 1;
            Trial more = trials.of(trial.with(scout(trial, coverage).several(most, 1, brief.shortfall(trial))));
            boolean helps = more.unserved < trial.unserved * (1 - 1e-6);
            if (!helps && !coverage) {
                break;
            }
            trial = helps ? more : trial;
            coverage = helps;
        }
        return trial;
    }

    /** Does without one new site after another, for as long as moving the rest makes up for it. */
    private Trial thinned(Trial start) {
        Trial trial = start;
        while (brief.shortfall(trial) == 0 && newOf(trial).length > 0 && trials.left() > 0) {
            Trial fewer = withoutOneOf(scout(trial).leastMissed(place -> !brief.exists(place)), trial);
            fewer = brief.shortfall(fewer) > 0 ? improved(fewer) : fewer;
            if (brief.shortfall(fewer) > 0) {
                break;
            }
            trial = fewer;
        }
        return trial;
    }

    /** Makes exchanges until none helps, or the budget is spent. */
    private Trial improved(Trial start) {
        Trial trial = start;
        for (Trial before = null; !trial.equals(before) && trials.left() > 0; ) {
            before = trial;
            trial = withMoves(withOtherClosings(trial));
        }
        return trial;
    }

    private Trial withOtherClosings(Trial start) {
        Trial trial = start;
        for (int back : closedOf(start)) {
            if (trials.left() > 0) {
                Trial reopened = trials.of(trial.with(back));
                int[] others = scout(reopened).leastMissed(place -> brief.exists(place) && place != back);
                trial = others.length == 0 ? trial : trials.better(trial, withoutOneOf(others, reopened));
            }
        }
        return trial;
    }

    private Trial withMoves(Trial start) {
        int[] movers = newOf(start);
        if (movers.length == 0 || trials.left() == 0) {
            return start;
        }
        Trial trial = brief.isFree()
                ? trials.better(
                        start, Stream.of(start.changed(movers, scout(start).nudged(movers))))
                : start;
        for (int mover : scout(trial).leastMissed(place -> !brief.exists(place))) {
            if (trials.left() > 0) {
                Trial from = trial;
                trial = trials.better(
                        from,
                        Arrays.stream(scout(from).moves(Math.min(width, MOST_PLACES), mover))
                                .mapToObj(place -> from.changed(new int[] {mover}, new int[] {place})));
            }
        }
        return trial;
    }

    private Trial shaken(Trial trial) {
        int[] kept = Arrays.stream(trial.open).filter(brief::exists).toArray();
        int[] reopened = Lottery.some(closedOf(trial), Math.min(SHAKEN, kept.length), random);
        int[] arriving = scout(trial).anywhere(Math.min(SHAKEN, newOf(trial).length));
        int[] leaving = joined(
                Lottery.some(kept, reopened.length, random), Lottery.some(newOf(trial), arriving.length, random));
        return trials.of(trial.changed(leaving, joined(reopened, arriving)));
    }

    /** Solves the first few of some places, of which there must be one. */
    private Trial withoutOneOf(int[] places, Trial trial) {
        return trials.best(Arrays.stream(places).limit(width).mapToObj(trial::without))
                .orElseThrow();
    }

    /** How many changes to make before the next solve, so that half the budget is left for improving them. */
    private int batch(int changes) {
        int solves = Math.max(1, trials.left() / (2 * width));
        return (changes + solves - 1) / solves;
    }

    /** Moves that fail leave the trial as it was, so its scout serves again. */
    private Scout scout(Trial trial) {
        if (latest == null || !latest.isOf(trial)) {
            latest = scout(trial, brief.shortfall(trial) > 0);
        }
        return latest;
    }

    private Scout scout(Trial trial, boolean coverage) {
        return new Scout(trial, coverage, territory, regime, brief, random);
    }

    private int[] newOf(Trial trial) {
        return Arrays.stream(trial.open).filter(place -> !brief.exists(place)).toArray();
    }

    private int[] closedOf(Trial trial) {
        return IntStream.range(0, brief.existing())
                .filter(place -> !trial.has(place))
                .toArray();
    }

    private static int[] joined(int[] first, int[] second) {
        return IntStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
    }
}
