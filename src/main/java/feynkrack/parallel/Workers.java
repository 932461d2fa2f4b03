package feynkrack.parallel;

import java.util.concurrent.ForkJoinPool;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** A fixed team of threads. Callers cut work without regard to its size, so results do not depend on it. */
public final class Workers implements AutoCloseable {
    private final ForkJoinPool pool;

    public Workers(int threads) {
        pool = new ForkJoinPool(threads);
    }

    public int threads() {
        return pool.getParallelism();
    }

    /** Runs tasks 0 to count - 1 in any order, and returns when all are done. Rethrows a task's failure. */
    public void forEach(int count, IntConsumer task) {
        if (count <= 1 || threads() == 1) {
            for (int i = 0; i < count; i++) {
                task.accept(i);
            }
        } else {
            pool.submit(() -> IntStream.range(0, count).parallel().forEach(task))
                    .join();
        }
    }

    @Override
    public void close() {
        pool.shutdown();
    }
}
