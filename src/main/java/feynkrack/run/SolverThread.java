package feynkrack.run;

import feynkrack.solution.Solver;
import feynkrack.solution.Step;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Solves step after step on a thread of its own, at most a few steps ahead of whoever takes them. */
final class SolverThread implements Runnable {
    private static final long WAIT_MILLIS = 100;

    private final Solver solver;
    private final boolean saves;
    private final BlockingQueue<Solved> queue;
    private final Thread thread = new Thread(this, "feynkrack-solver");
    private volatile boolean cancelled;
    private volatile boolean ended;
    private volatile @Nullable Throwable failure;

    /** The lead is the most steps that may wait to be taken. */
    SolverThread(Solver solver, boolean saves, int lead) {
        this.solver = solver;
        this.saves = saves;
        queue = new ArrayBlockingQueue<>(lead);
    }

    void start() {
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void run() {
        try {
            while (solver.hasNext()) {
                Step step = solver.next(() -> cancelled);
                Solved solved = new Solved(
                        step,
                        solver.fields(),
                        saves ? solver.save() : null,
                        solver.factorizations(),
                        solver.progress(),
                        !solver.hasNext());
                do {
                    if (cancelled) {
                        throw new CancellationException();
                    }
                } while (!queue.offer(solved, WAIT_MILLIS, TimeUnit.MILLISECONDS));
            }
        } catch (InterruptedException e) {
            failure = new CancellationException();
        } catch (RuntimeException | Error e) {
            failure = e;
        } finally {
            ended = true;
        }
    }

    /** The next step, or null if none comes within a moment. */
    @Nullable
    Solved poll() throws InterruptedException {
        return queue.poll(WAIT_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** Whether no step will come any more. */
    boolean exhausted() {
        return ended && queue.isEmpty();
    }

    @Nullable
    Throwable failure() {
        return failure;
    }

    /** Stops the solver, and says whether it did stop in the given time; it may be deep in a factorisation. */
    boolean stop(long millis) throws InterruptedException {
        cancelled = true;
        queue.clear();
        thread.join(millis);
        return ended;
    }
}
