package org.allot;

import java.util.List;
import java.util.function.Function;
import org.allot.internal.cells.Network;
import org.allot.internal.raster.Demand;
import org.allot.internal.work.Job;
import org.allot.internal.work.Stage;
import org.jspecify.annotations.Nullable;

/**
 * The options that all requests have. A request is not thread-safe, and may be solved again after a change.
 *
 * @param <R> the kind of request
 * @param <T> its result
 */
public abstract class Request<R extends Request<R, T>, T> {
    double tolerance = 1e-6;
    long seed = 1;
    private int threads = Runtime.getRuntime().availableProcessors();
    private Progress progress = Progress.NONE;

    Request() {}

    /**
     * The largest share of the demand that may be misassigned where loads are bounded, and with travel also the largest
     * {@link Zoning#gap()}. The default is 1e-6.
     */
    public R tolerance(double tolerance) {
        if (!(tolerance > 0 && tolerance < 1)) {
            throw new InvalidInputException(
                    "The tolerance is " + tolerance + "; it must be a share between 0 and 1, such as 1e-6.");
        }
        this.tolerance = tolerance;
        return self();
    }

    /** Fixes every random choice; zones involve none. The default is 1. */
    public R seed(long seed) {
        this.seed = seed;
        return self();
    }

    /** The default is one for each processor. The result is the same to the bit for any number. */
    public R threads(int threads) {
        this.threads = threads;
        return self();
    }

    public R progress(Progress progress) {
        this.progress = progress;
        return self();
    }

    /**
     * Solves on threads of its own, which end with the call.
     *
     * @throws InvalidInputException if there is no demand or no open site, or the bounds cannot be met
     * @throws NotConvergedException if the tolerance is out of reach
     * @throws java.util.concurrent.CancellationException if the listener cancels or the thread is interrupted
     */
    public abstract T solve();

    abstract R self();

    /** Runs a stage that fills the given part of the progress bar. */
    final <V> V stage(double from, double to, Function<Job, V> work) {
        try (Job job = new Job(threads, new Stage(progress, from, to))) {
            V result = work.apply(job);
            job.report(1);
            return result;
        }
    }

    final Zoning zone(Demand demand, List<Site> sites, Rule rule, double from, double to) {
        OpenSites open = new OpenSites(sites, rule, demand.total());
        return stage(from, to, job -> new Allocation(demand, open, job).solve(tolerance));
    }

    final Zoning zone(Demand demand, List<Site> sites, Rule rule, @Nullable Travel travel, double from, double to) {
        if (travel == null) {
            return zone(demand, sites, rule, from, to);
        }
        OpenSites open = new OpenSites(sites, rule, demand.total());
        double laid = from + 0.1 * (to - from);
        double solved = from + 0.9 * (to - from);
        Network network = stage(from, laid, job -> travel.lay(demand, open.positions(), open.rows(), job));
        Routing routing = stage(laid, solved, job -> new Routing(network, open, travel, job));
        return stage(solved, to, job -> routing.draw(tolerance, job));
    }

    static int atLeast(int least, int number, String what) {
        if (number < least) {
            throw new InvalidInputException(
                    "The number of " + what + " is " + number + "; it must be " + least + " or more.");
        }
        return number;
    }
}
