package feynkrack.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WorkersTest {
    @AutoClose
    private final Workers workers = new Workers(6);

    private void countNested() {
        for (int round = 0; round < 500; round++) {
            int inner = round % 7;
            int[] runs = new int[5 * inner];
            workers.forEach(5, i -> workers.forEach(inner, j -> runs[i * inner + j]++));
            assertThat(IntStream.of(runs).allMatch(count -> count == 1)).isTrue();
        }
    }

    @Test
    void runsEachTaskOnceWhenNestedAndCalledFromTwoThreads() {
        CompletableFuture<Void> other = CompletableFuture.runAsync(this::countNested);
        countNested();
        other.join();
    }

    @Test
    void wakesEveryThreadAfterARest() {
        Phaser meeting = new Phaser(workers.threads());
        for (int round = 0; round < 5; round++) {
            LockSupport.parkNanos(5_000_000);
            workers.forEach(workers.threads(), i -> meeting.arriveAndAwaitAdvance());
        }
        assertThat(meeting.getPhase()).isEqualTo(5);
    }

    @Test
    void rethrowsTheLowestFailureOnceNoTaskRuns() {
        for (int round = 0; round < 100; round++) {
            AtomicInteger running = new AtomicInteger();
            assertThatIllegalStateException()
                    .isThrownBy(() -> workers.forEach(50, i -> {
                        running.incrementAndGet();
                        LockSupport.parkNanos(1000);
                        running.decrementAndGet();
                        if (i >= 7) {
                            throw new IllegalStateException("task " + i);
                        }
                    }))
                    .withMessage("task 7");
            assertThat(running).hasValue(0);
        }
    }

    @Test
    void keepsTheCallersInterrupt() {
        Thread caller = Thread.currentThread();
        Phaser meeting = new Phaser(2);
        caller.interrupt();
        workers.forEach(2, i -> {
            meeting.arriveAndAwaitAdvance();
            LockSupport.parkNanos(Thread.currentThread().equals(caller) ? 0 : 20_000_000);
        });
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void stillRunsTasksWhenClosed() {
        workers.close();
        countNested();
    }
}
