package org.allot.internal.work;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A loop that several threads share. Each thread starts on a stretch of its own and then helps with the others'. So from
 * one loop to the next it meets the same sites, and finds them in its own cache.
 */
final class Loop {
    /** Keeps the cursors on cache lines of their own. */
    private static final int PADDING = 32;

    private final int count;
    private final int batch;
    private final int stretches;
    private final Supplier<IntConsumer> body;
    /** How much of each stretch has been taken. */
    private final AtomicIntegerArray taken;

    private final AtomicInteger working = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    Loop(int count, int batch, int threads, Supplier<IntConsumer> body) {
        this.count = count;
        this.batch = batch;
        this.body = body;
        stretches = Math.min(threads, (count + batch - 1) / batch);
        taken = new AtomicIntegerArray(PADDING * (stretches + 1));
    }

    /** How many threads the loop has work for. */
    int threads() {
        return stretches;
    }

    void work(int thread, Runnable beforeBatch) {
        working.incrementAndGet();
        try {
            IntConsumer consumer = null;
            for (int turn = 0; turn < stretches; turn++) {
                int stretch = (thread + turn) % stretches;
                int end = start(stretch + 1);
                for (int from = take(stretch); from < end && failure.get() == null; from = take(stretch)) {
                    beforeBatch.run();
                    consumer = consumer == null ? body.get() : consumer;
                    for (int index = from; index < Math.min(end, from + batch); index++) {
                        consumer.accept(index);
                    }
                }
            }
        } catch (RuntimeException | Error thrown) {
            failure.compareAndSet(null, thrown);
        } finally {
            working.decrementAndGet();
        }
    }

    /** At most one batch is left to each helper, which mostly ends sooner than a sleeping thread could wake. */
    void await() {
        for (long since = System.nanoTime(); working.get() > 0; ) {
            if (System.nanoTime() - since < Job.VIGIL_NANOS) {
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

    private int take(int stretch) {
        return start(stretch) + taken.getAndAdd(PADDING * (stretch + 1), batch);
    }

    private int start(int stretch) {
        return (int) ((long) count * stretch / stretches);
    }
}
