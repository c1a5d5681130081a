package org.allot.internal.locate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.allot.internal.locate.Outlook.Offer;
import org.allot.internal.transport.Quota;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Proposes the changes to one trial that its prices speak for. None of them is solved here. */
final class Scout {
    private static final Comparator<Offer> BEST_FIRST =
            Comparator.comparingDouble(Offer::gain).reversed().thenComparingInt(Offer::place);

    /** An offer takes the time of one zone, so a survey takes that of a few searches through all of them. */
    private static final int SURVEYED_PER_SITE = 3;

    private static final int MOST_SURVEYED = 4000;
    private static final int SHORTLIST = 32;
    private static final int DRAWN_PER_ADDITION = 8;
    private static final int DIRECTIONS = 8;
    private static final int MOST_STRIDES = 24;

    private final Trial trial;
    private final Territory territory;
    private final Regime regime;
    private final Brief brief;
    private final SplittableRandom random;
    private final Outlook outlook;
    private final Set<Integer> taken = new HashSet<>();
    private final double capacity;
    private int @Nullable [] shortlist;

    Scout(Trial trial, boolean coverage, Territory territory, Regime regime, Brief brief, SplittableRandom random) {
        this.trial = trial;
        this.territory = territory;
        this.regime = regime;
        this.brief = brief;
        this.random = random;
        outlook = territory.outlook(trial, coverage, random);
        Arrays.stream(trial.open).forEach(taken::add);
        capacity = Arrays.stream(trial.open).mapToDouble(regime::capacity).sum();
    }

    boolean isOf(Trial other) {
        return trial.equals(other);
    }

    /** The open places that pass a test, from the one that would be missed least. */
    int[] leastMissed(IntPredicate places) {
        double[] losses = outlook.detours();
        Quota quota = regime.quota(trial.open);
        for (int i = 0; i < losses.length; i++) {
            // A full site's places are worth its price. One that is held at its minimum has a price below 0.
            losses[i] += trial.prices[i] * (trial.prices[i] > 0 ? quota.high[i] : quota.low[i]);
        }
        return IntStream.range(0, losses.length)
                .filter(i -> places.test(trial.open[i]))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> losses[i]))
                .mapToInt(i -> trial.open[i])
                .toArray();
    }

    /**
     * The best few places for one more site, each an alternative to the others.
     *
     * @param planned how many sites will come, this one included
     */
    int[] additions(int count, int planned) {
        return places(best(count, survey(planned), Outlook.NONE, planned));
    }

    /** The best few places for a new site in place of the one that it has. There are none if no other promises more. */
    int[] moves(int count, int place) {
        if (shortlist == null) {
            shortlist = places(survey(1).sorted(BEST_FIRST).limit(SHORTLIST));
        }
        int leaving = trial.indexOf(place);
        Offer staying = offer(place, leaving, 1);
        double enough = staying.gain() - outlook.doubt() * Math.abs(staying.gain());
        Stream<Offer> offers = IntStream.concat(Arrays.stream(shortlist), neighbours(place))
                .distinct()
                .mapToObj(other -> offer(other, leaving, 1));
        return places(best(count, offers, leaving, 1).filter(offer -> offer.place() != place && offer.gain() > enough));
    }

    /**
     * Places for several new sites, each the best beside those before it. An offer only falls as sites are added, so
     * most need no second look. This scout is of no use afterwards.
     *
     * @param enough stop once the gains add up to this, or there are none; infinite to place all
     */
    int[] several(int most, int planned, double enough) {
        PriorityQueue<Offer> offers = new PriorityQueue<>(BEST_FIRST);
        List<Offer> chosen = new ArrayList<>();
        for (double gained = 0; chosen.size() < most && gained < enough; ) {
            if (offers.isEmpty()) {
                survey(planned).forEach(offers::add);
            } else if (brief.isFree()) {
                pool(DRAWN_PER_ADDITION).forEach(place -> offers.add(offer(place, Outlook.NONE, planned)));
            }
            Offer best = freshest(offers, planned);
            if (best == null || (Double.isFinite(enough) && best.gain() <= 0)) {
                break;
            }
            best = climb(best, Outlook.NONE, planned);
            outlook.take(best.place(), room(best.place(), Outlook.NONE, planned));
            taken.add(best.place());
            chosen.add(best);
            gained += best.gain();
        }
        return places(chosen.stream());
    }

    /** Where each of some new sites would do best near its place, if all others stayed. No two get the same. */
    int[] nudged(int[] places) {
        Set<Integer> chosen = new HashSet<>();
        return Arrays.stream(places)
                .map(place -> {
                    int leaving = trial.indexOf(place);
                    int moved = climb(offer(place, leaving, 1), leaving, 1).place();
                    return chosen.add(moved) ? moved : place;
                })
                .toArray();
    }

    /** Some places at random. */
    int[] anywhere(int count) {
        return pool(count).toArray();
    }

    private Stream<Offer> survey(int planned) {
        int drawn = Math.min(MOST_SURVEYED, SHORTLIST + SURVEYED_PER_SITE * (trial.open.length + planned));
        return pool(brief.isFree() ? drawn : MOST_SURVEYED).mapToObj(place -> offer(place, Outlook.NONE, planned));
    }

    /** Up to so many places that are not taken. */
    private IntStream pool(int most) {
        if (brief.isFree()) {
            return Arrays.stream(outlook.draw(most)).distinct().filter(place -> !taken.contains(place));
        }
        return Arrays.stream(Lottery.some(freeCandidates().toArray(), most, random));
    }

    private IntStream freeCandidates() {
        return IntStream.range(brief.existing(), brief.existing() + brief.candidates())
                .filter(place -> !taken.contains(place));
    }

    /** Where a move to nearby starts. A survey passes over those places, since the site itself serves them. */
    private IntStream neighbours(int place) {
        if (brief.isFree()) {
            return IntStream.of(place);
        }
        Coordinate position = territory.position(place);
        return freeCandidates()
                .boxed()
                .sorted(Comparator.comparingDouble(other -> position.distance(territory.position(other))))
                .limit(SHORTLIST)
                .mapToInt(other -> other);
    }

    private Stream<Offer> best(int count, Stream<Offer> offers, int leaving, int planned) {
        return offers.sorted(BEST_FIRST)
                .limit(count)
                .map(offer -> climb(offer, leaving, planned))
                .sorted(BEST_FIRST);
    }

    private @Nullable Offer freshest(PriorityQueue<Offer> offers, int planned) {
        while (!offers.isEmpty()) {
            int place = offers.remove().place();
            if (!taken.contains(place)) {
                Offer now = offer(place, Outlook.NONE, planned);
                if (offers.isEmpty() || now.gain() >= offers.element().gain()) {
                    return now;
                }
                offers.add(now);
            }
        }
        return null;
    }

    /** Tries all directions, and halves the stride when none is better. A candidate stays where it is. */
    private Offer climb(Offer start, int leaving, int planned) {
        Offer best = start;
        double stride = Math.max(1, start.extent() / 2);
        for (int round = 0; round < MOST_STRIDES && brief.isFree(); round++) {
            Offer from = best;
            double phase = stride > 1 ? random.nextDouble() : 0;
            for (int turn = 0; turn < DIRECTIONS; turn++) {
                int place = territory.beside(from.place(), stride, 2 * Math.PI * (turn + phase) / DIRECTIONS);
                Offer there = place < 0 || taken.contains(place) ? best : offer(place, leaving, planned);
                best = there.gain() > best.gain() ? there : best;
            }
            if (best.equals(from)) {
                if (stride == 1) {
                    break;
                }
                stride = Math.max(1, stride / 2);
            }
        }
        return best;
    }

    private Offer offer(int place, int leaving, int planned) {
        return outlook.offer(place, room(place, leaving, planned), leaving);
    }

    private double room(int place, int leaving, int planned) {
        double others = capacity - (leaving == Outlook.NONE ? 0 : regime.capacity(trial.open[leaving]));
        return regime.room(place, others + planned * regime.capacity(place));
    }

    private static int[] places(Stream<Offer> offers) {
        return offers.mapToInt(Offer::place).distinct().toArray();
    }
}
