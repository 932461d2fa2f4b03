package feynkrack.parallel;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A fixed team of threads. Callers cut work without regard to its size, so results do not depend on it.
 *
 * <p>The calling thread is one of the team, so a loop never waits for a thread to wake. An idle thread spins briefly,
 * then offers its core to others, then sleeps.
 */
public final class Workers implements AutoCloseable {
    private static final long SPIN_NANOS = 10_000;
    private static final long YIELD_NANOS = 200_000;
    private static final ThreadLocal<@Nullable Loop> RUNNING = new ThreadLocal<>();

    private final int threads;
    private final Object lock = new Object();
    private volatile Loop[] open = new Loop[0];
    private volatile Thread[] asleep = new Thread[0];
    private volatile boolean closed;

    public Workers(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("A team needs at least one thread, not " + threads);
        }
        this.threads = threads;
        for (int i = 1; i < threads; i++) {
            Thread thread = new Thread("feynkrack-worker-" + i) {
                @Override
                public void run() {
                    serve(null);
                }
            };
            thread.setDaemon(true);
            thread.start();
        }
    }

    public int threads() {
        return threads;
    }

    /**
     * Runs tasks 0 to count - 1, starting them in that order, and returns when all are done. After a failure no further
     * task starts, and the failure of the lowest task is rethrown. Calls may nest, and may come from several threads.
     */
    public void forEach(int count, IntConsumer task) {
        if (count <= 1 || threads == 1) {
            for (int i = 0; i < count; i++) {
                task.accept(i);
            }
            return;
        }
        Loop loop = new Loop(count, task, RUNNING.get());
        synchronized (lock) {
            open = with(open, loop);
        }
        Thread[] sleepers = asleep;
        for (Thread sleeper : sleepers) {
            LockSupport.unpark(sleeper);
        }
        work(loop);
        synchronized (lock) {
            open = without(open, loop);
        }
        serve(loop);
        loop.rethrow();
    }

    /** Lets the threads end. Later loops run on the caller alone. */
    @Override
    public void close() {
        closed = true;
        for (Thread sleeper : asleep) {
            LockSupport.unpark(sleeper);
        }
    }

    private void work(Loop loop) {
        Loop outer = RUNNING.get();
        RUNNING.set(loop);
        loop.drain();
        RUNNING.set(outer);
    }

    /** Helps with the loops nested in the awaited one until it ends; with none awaited, with any loop until closed. */
    @SuppressWarnings("ThreadPriorityCheck") // Yielding is what keeps a busy machine from paying for the spin.
    private void serve(@Nullable Loop awaited) {
        boolean interrupted = false;
        long idleSince = System.nanoTime();
        while (!over(awaited)) {
            Loop loop = find(awaited);
            if (loop != null) {
                work(loop);
                idleSince = System.nanoTime();
                continue;
            }
            long idle = System.nanoTime() - idleSince;
            if (idle < SPIN_NANOS) {
                Thread.onSpinWait();
            } else if (idle < YIELD_NANOS) {
                Thread.yield();
            } else {
                interrupted |= Thread.interrupted();
                sleep(awaited);
                idleSince = System.nanoTime();
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void sleep(@Nullable Loop awaited) {
        synchronized (lock) {
            asleep = with(asleep, Thread.currentThread());
        }
        if (!over(awaited) && find(awaited) == null) {
            LockSupport.park(this);
        }
        synchronized (lock) {
            asleep = without(asleep, Thread.currentThread());
        }
    }

    private boolean over(@Nullable Loop awaited) {
        return awaited == null ? closed : awaited.unfinished.get() == 0;
    }

    private @Nullable Loop find(@Nullable Loop awaited) {
        for (Loop loop : open) {
            if (loop.next.get() < loop.count && (awaited == null || loop.isWithin(awaited))) {
                return loop;
            }
        }
        return null;
    }

    private static <T> T[] with(T[] items, T item) {
        T[] longer = Arrays.copyOf(items, items.length + 1);
        longer[items.length] = item;
        return longer;
    }

    private static <T> T[] without(T[] items, T item) {
        int at = 0;
        while (!items[at].equals(item)) {
            at++;
        }
        T[] shorter = Arrays.copyOf(items, items.length - 1);
        System.arraycopy(items, at + 1, shorter, at, shorter.length - at);
        return shorter;
    }

    /** One call of forEach. */
    private static final class Loop {
        private final int count;
        private final IntConsumer task;
        private final @Nullable Loop outer;
        private final Thread caller = Thread.currentThread();
        private final AtomicInteger next = new AtomicInteger();
        private final AtomicInteger unfinished;
        private @Nullable Throwable failure;
        private int failedTask = Integer.MAX_VALUE;

        Loop(int count, IntConsumer task, @Nullable Loop outer) {
            this.count = count;
            this.task = task;
            this.outer = outer;
            unfinished = new AtomicInteger(count);
        }

        boolean isWithin(Loop other) {
            return outer != null && (outer.equals(other) || outer.isWithin(other));
        }

        void drain() {
            int done = 0;
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                try {
                    task.accept(i);
                } catch (Throwable thrown) {
                    fail(i, thrown);
                    done += Math.max(0, count - next.getAndSet(count));
                }
                done++;
            }
            if (unfinished.addAndGet(-done) == 0 && !caller.equals(Thread.currentThread())) {
                LockSupport.unpark(caller);
            }
        }

        private synchronized void fail(int index, Throwable thrown) {
            if (index < failedTask) {
                failedTask = index;
                failure = thrown;
            }
        }

        void rethrow() {
            if (failure instanceof RuntimeException unchecked) {
                throw unchecked;
            } else if (failure instanceof Error error) {
                throw error;
            } else if (failure != null) {
                throw new IllegalStateException(failure);
            }
        }
    }
}
