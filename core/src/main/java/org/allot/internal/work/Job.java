package org.allot.internal.work;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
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

    private final int helpers;
    private final ExecutorService pool;
    private final Progress progress;
    private double reported;

    public Job(int threads, Progress progress) {
        if (threads < 1) {
            throw new InvalidInputException("The number of threads is " + threads + "; it must be 1 or more.");
        }
        this.helpers = Math.min(threads, 4 * Runtime.getRuntime().availableProcessors()) - 1;
        this.progress = progress;
        this.pool = Executors.newFixedThreadPool(Math.max(1, helpers), task -> {
            Thread thread = new Thread(task, "allot-worker");
            thread.setDaemon(true);
            return thread;
        });
    }

    /** Tells the listener how far the job is, and stops here if it has been cancelled. */
    public void report(double fraction) {
        checkCancelled();
        if (fraction > reported) {
            reported = Math.min(1, fraction);
            progress.report(reported);
        }
    }

    public void checkCancelled() {
        if (progress.isCancelled() || Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The job was cancelled.");
        }
    }

    /** Runs a loop in parallel. Each thread asks {@code body} once for its own consumer, which may hold scratch space. */
    public void forEach(int count, Supplier<IntConsumer> body) {
        run(new Loop(count, Math.max(BATCH, count / 256), body));
    }

    /** Runs a few long tasks in parallel. */
    public void forFew(int count, IntConsumer task) {
        run(new Loop(count, 1, () -> task));
    }

    private void run(Loop loop) {
        for (int helper = 0; helper < helpers && (helper + 1) * loop.batch < loop.count; helper++) {
            pool.execute(() -> loop.work(() -> {}));
        }
        loop.work(this::checkCancelled);
        loop.await();
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }

    private static final class Loop {
        private final int count;
        private final int batch;
        private final Supplier<IntConsumer> body;
        private final AtomicInteger next = new AtomicInteger();
        private final AtomicInteger working = new AtomicInteger();
        private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

        Loop(int count, int batch, Supplier<IntConsumer> body) {
            this.count = count;
            this.batch = batch;
            this.body = body;
        }

        void work(Runnable beforeBatch) {
            working.incrementAndGet();
            try {
                IntConsumer consumer = null;
                for (int from = next.getAndAdd(batch); from < count; from = next.getAndAdd(batch)) {
                    beforeBatch.run();
                    consumer = consumer == null ? body.get() : consumer;
                    for (int index = from; index < Math.min(count, from + batch); index++) {
                        consumer.accept(index);
                    }
                }
            } catch (RuntimeException | Error thrown) {
                failure.compareAndSet(null, thrown);
                next.set(count);
            } finally {
                working.decrementAndGet();
            }
        }

        /** At most one batch is left to each helper, which mostly ends sooner than a sleeping thread could wake. */
        void await() {
            for (int spins = 0; working.get() > 0; spins++) {
                if (spins < 2000) {
                    Thread.onSpinWait();
                } else {
                    LockSupport.parkNanos(20_000);
                }
            }
            Throwable thrown = failure.get();
            if (thrown instanceof Error error) {
                throw error;
            }
            if (thrown instanceof RuntimeException exception) {
                throw exception;
            }
        }
    }
}
