package feynkrack.api;

import feynkrack.io.casefile.CaseFile;
import feynkrack.run.Job;
import feynkrack.run.Watcher;
import feynkrack.solution.Step;
import java.io.IOException;
import java.nio.file.Path;

/**
 * A case to solve. Immutable: each setting returns a new simulation.
 *
 * <p>Bad input throws {@link feynkrack.error.InputException}, and a step that cannot be solved {@link
 * feynkrack.error.UnsolvedStepException}. Interrupting the calling thread stops a run with a {@link
 * java.util.concurrent.CancellationException}. In a results folder, the earlier steps stand in either case.
 */
public final class Simulation {
    /** Hears of each solved step, on the thread that started the run. */
    @FunctionalInterface
    public interface StepListener {
        void solved(int step, double displacement, double force);
    }

    private final CaseFile caseFile;
    private final int threads;
    private final Watcher watcher;

    private Simulation(CaseFile caseFile, int threads, Watcher watcher) {
        this.caseFile = caseFile;
        this.threads = threads;
        this.watcher = watcher;
    }

    public static Simulation of(Path caseFile) {
        return new Simulation(CaseFile.read(caseFile), Runtime.getRuntime().availableProcessors(), Watcher.NONE);
    }

    /** Sets a dotted key as {@code --set key=value} does. */
    public Simulation set(String key, String value) {
        return new Simulation(caseFile.with(key, value), threads, watcher);
    }

    public Simulation set(String key, double value) {
        return new Simulation(caseFile.with(key, value), threads, watcher);
    }

    /** Takes another .msh or .geo file. */
    public Simulation mesh(Path mesh) {
        return new Simulation(caseFile.withMesh(mesh), threads, watcher);
    }

    /** The most threads to solve with; by default, one for each core. Results do not depend on it. */
    public Simulation threads(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("A run needs at least one thread, not " + count);
        }
        return new Simulation(caseFile, count, watcher);
    }

    public Simulation onStep(StepListener listener) {
        return new Simulation(caseFile, threads, new Watcher() {
            @Override
            public void step(Step step, double progress) {
                listener.solved(step.index(), step.displacement(), step.force());
            }
        });
    }

    /** Solves in memory, and writes no results. */
    public Result solve() throws IOException {
        try (Job job = Job.prepare(caseFile, threads)) {
            return new Result(job.solve(watcher).orThrow());
        }
    }

    /** Solves into a results folder, as {@code feynkrack run --out} does. */
    public Result run(Path folder) throws IOException {
        return into(folder, false);
    }

    /** Goes on from the checkpoint of a results folder, as {@code --resume} does. */
    public Result resume(Path folder) throws IOException {
        return into(folder, true);
    }

    private Result into(Path folder, boolean resume) throws IOException {
        try (Job job = Job.prepare(caseFile, threads)) {
            return new Result(job.solveInto(folder, resume, watcher).orThrow());
        }
    }
}
