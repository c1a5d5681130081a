package org.allot.internal.work;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.allot.InvalidInputException;
import org.allot.Progress;
import org.jspecify.annotations.Nullable;

/**
 * The threads and the listener of one job. The calling thread works too, and alone talks to the listener. Each index of
 * a loop must write only its own results, which makes them independent of the number of threads.
 */
public final class Job implements AutoCloseable {
    /** Indices that a thread takes at a time: enough to hide the cost of taking them. */
    private static final int BATCH = 16;

    /**
     * How long a thread that is out of work stays awake. A city's loops follow each other faster than a thread wakes up.
     * Any longer, and jobs that share the processors would slow each other down.
     */
    static final long VIGIL_NANOS = 250_000;

    private final int threads;
    private final Progress progress;
    private final List<Thread> helpers = new ArrayList<>();
    private volatile @Nullable Loop current;
    private volatile boolean closed;
    private double reported;

    public Job(int threads, Progress progress) {
        if (threads < 1) {
            throw new InvalidInputException("The number of threads is " + threads + "; it must be 1 or more.");
        }
        this.threads = Math.min(threads, 4 * Runtime.getRuntime().availableProcessors());
        this.progress = progress;
    }

    /** Tells the listener how far the job is, and stops here if it has been cancelled. */
    public void report(double fraction) {
        checkCancelled();
        if (fraction > reported) {
            reported = Math.min(1, fraction);
            progress.report(reported);
        }
    }

    /** A job of its own for work whose progress means nothing to this one's listener, but which that may cancel. */
    public Job quiet() {
        return new Job(threads, new Progress() {
            @Override
            public void report(double fraction) {}

            @Override
            public boolean isCancelled() {
                return progress.isCancelled();
            }
        });
    }

    public void checkCancelled() {
        if (progress.isCancelled() || Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The job was cancelled.");
        }
    }

    /** Runs a loop in parallel. Each thread asks {@code body} once for its own consumer, which may hold scratch space. */
    public void forEach(int count, Supplier<IntConsumer> body) {
        run(new Loop(count, Math.max(BATCH, count / 256), threads, body));
    }

    /** Runs a few long tasks in parallel. */
    public void forFew(int count, IntConsumer task) {
        run(new Loop(count, 1, threads, () -> task));
    }

    private void run(Loop loop) {
        current = loop.threads() > 1 ? loop : current;
        for (int thread = 1; thread < loop.threads(); thread++) {
            LockSupport.unpark(helper(thread));
        }
        loop.work(0, this::checkCancelled);
        loop.await();
    }

    /** Helpers start with the first loop that has work for them. */
    private Thread helper(int thread) {
        if (helpers.size() < thread) {
            Thread helper = new Thread(() -> help(thread), "allot-worker");
            helper.setDaemon(true);
            helper.start();
            helpers.add(helper);
        }
        return helpers.get(thread - 1);
    }

    private void help(int thread) {
        Loop seen = null;
        long busyUntil = System.nanoTime();
        while (!closed) {
            Loop loop = current;
            if (loop != null && !loop.equals(seen) && thread < loop.threads()) {
                seen = loop;
                loop.work(thread, () -> {});
                busyUntil = System.nanoTime();
            } else if (System.nanoTime() - busyUntil < VIGIL_NANOS) {
                Thread.onSpinWait();
            } else {
                LockSupport.park(this);
            }
        }
    }

    @Override
    public void close() {
        closed = true;
        helpers.forEach(LockSupport::unpark);
    }
}
