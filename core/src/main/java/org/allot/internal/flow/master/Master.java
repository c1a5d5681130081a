package org.allot.internal.flow.master;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.allot.internal.work.Job;

/**
 * Improves a plan, round by round, until no parcel and no link can gain at the hubs' potentials: then it is optimal. A round
 * gives each parcel one alternative, and makes the best moves among those. Units that still gain become hubs, with all their
 * alternatives at once, which is why the rounds end.
 */
public final class Master {
    /** The first rounds move so much that what gains most in them says little about the end. */
    private static final int ROUNDS_UNPROMOTED = 2;

    private final Hubs hubs;
    private final ParcelList parcels;
    private final Intake intake;
    private final Pricing pricing;
    private final Job job;
    private final Alternative alternative;
    private int rounds;

    /** The parcels, the links' flows and the sites' loads must agree. The plan is changed in place. */
    public Master(Hubs hubs, ParcelList parcels, Intake intake, Pricing pricing, Job job) {
        this.hubs = hubs;
        this.parcels = parcels;
        this.intake = intake;
        this.pricing = pricing;
        this.job = job;
        alternative = new Alternative(hubs, parcels, pricing);
    }

    /**
     * Ends at the optimum. If the intake is not met then, nothing can meet it, and the potentials of the sites at fault are
     * near its penalty.
     *
     * @param promotions how many units may become hubs in a round
     * @param mostRounds after so many, any plan that meets the bounds will do
     * @param progress hears a guess of how much is done, from 0 to 1
     */
    public Optimum solve(int promotions, int mostRounds, DoubleConsumer progress) {
        for (boolean solved = false; ; ) {
            job.checkCancelled();
            pricing.update();
            Bundles moves = new Bundles(hubs, parcels);
            Gains gains = new Gains(rounds++ < ROUNDS_UNPROMOTED ? 0 : promotions);
            collect(moves, gains);
            long gaining = gains.count() + gainingLinks();
            if (solved && (gaining == 0 || (rounds > mostRounds && intake.isMet()))) {
                return optimum();
            }
            progress.accept(solved ? 1 - Math.log1p((double) gaining) / Math.log1p(parcels.count() + hubs.links()) : 0);
            boolean wasMet = intake.isMet();
            long[] potentials = improve(moves);
            gains.greatest().forEach(this::promote);
            // Once the bounds are met, penalties must leave the potentials, which then prove nothing for a round.
            solved = wasMet || !intake.settle();
            hubs.reprice(solved ? potentials : Intake.withoutPenalties(potentials));
        }
    }

    private Optimum optimum() {
        return new Optimum(
                IntStream.range(0, hubs.sink())
                        .mapToLong(site -> -hubs.potential(site))
                        .toArray(),
                intake.loads(),
                IntStream.range(0, hubs.sink()).mapToLong(intake::excess).toArray(),
                rounds);
    }

    private void collect(Bundles moves, Gains gains) {
        for (int parcel = 0; parcel < parcels.count(); parcel++) {
            if (alternative.find(parcel)) {
                long reducedCost = alternative.reducedCost();
                moves.add(parcel, alternative.hub, reducedCost);
                if (reducedCost < 0) {
                    gains.add(parcel, (double) -reducedCost * (double) parcels.amount(parcel));
                }
            }
        }
    }

    /** Those that should carry more, or less: a promoted parcel may have come by a way that is not the best. */
    private long gainingLinks() {
        return IntStream.range(0, hubs.links())
                .filter(link -> hubs.reducedCost(link) < 0 || (hubs.flow(link) > 0 && hubs.reducedCost(link) > 0))
                .count();
    }

    /** Makes the best of the moves, and returns the potentials that prove it, with the sink's at 0. */
    private long[] improve(Bundles moves) {
        Circulation circulation = new Circulation();
        for (int link = 0; link < hubs.links(); link++) {
            circulation.addUnbounded(hubs.from(link), hubs.to(link), hubs.cost(link), hubs.flow(link));
        }
        moves.addTo(circulation);
        intake.addTo(circulation);
        long[] potentials = hubs.potentials();
        circulation.solve(potentials, job);
        for (int link = 0; link < hubs.links(); link++) {
            hubs.send(link, circulation.flow(link) - hubs.flow(link));
        }
        moves.make(circulation, alternative);
        intake.take(circulation);
        long sink = potentials[hubs.sink()];
        return Arrays.stream(potentials).map(potential -> potential - sink).toArray();
    }

    /** Makes a hub of a parcel's unit. Its potential is set when the hubs are next repriced. */
    public void promote(int parcel) {
        int hub = pricing.promote(parcels.unit(parcel));
        int former = parcels.hub(parcel);
        if (former != hub && former != hubs.sink()) {
            hubs.send(hubs.link(hub, former, parcels.cost(parcel)), parcels.amount(parcel));
            parcels.move(parcel, hub, 0);
        }
    }
}
