package org.allot.internal.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Phaser;
import java.util.stream.IntStream;
import org.allot.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class JobTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 7})
    void everyIndexRunsOnce(int threads) {
        try (Job job = new Job(threads, Progress.NONE)) {
            for (int count = 0; count < 9000; count += 1 + count / 8) {
                int[] runs = new int[count];
                job.forEach(count, () -> i -> runs[i]++);
                job.forFew(count, i -> runs[i] += 10);
                assertThat(runs)
                        .isEqualTo(IntStream.generate(() -> 11).limit(count).toArray());
            }
        }
    }

    @Test
    void aHelpersFailureReachesTheCaller() {
        Thread caller = Thread.currentThread();
        Phaser both = new Phaser(2);
        try (Job job = new Job(2, Progress.NONE)) {
            assertThatThrownBy(() -> job.forFew(2, i -> {
                        both.arriveAndAwaitAdvance();
                        if (!Thread.currentThread().equals(caller)) {
                            throw new IllegalStateException("from the helper");
                        }
                    }))
                    .hasMessage("from the helper");
        }
    }

    @Test
    void helpersWakeFromSleepAndEndWithTheJob() throws InterruptedException {
        Set<Thread> helpers = ConcurrentHashMap.newKeySet();
        Phaser all = new Phaser(3);
        try (Job job = new Job(3, Progress.NONE)) {
            for (int round = 0; round < 2; round++) {
                job.forFew(3, i -> {
                    helpers.add(Thread.currentThread());
                    all.arriveAndAwaitAdvance();
                });
                helpers.remove(Thread.currentThread());
                while (!helpers.stream().allMatch(helper -> helper.getState() == Thread.State.WAITING)) {
                    Thread.sleep(1);
                }
            }
        }
        assertThat(helpers).hasSize(2);
        for (Thread helper : helpers) {
            helper.join();
        }
    }
}
