package feynkrack.tools.calibrate;

import feynkrack.error.InputException;
import feynkrack.io.casefile.CaseFile;
import feynkrack.mesh.Mesh;
import feynkrack.parallel.Workers;
import feynkrack.post.curve.Envelope;
import feynkrack.run.Job;
import feynkrack.run.Outcome;
import feynkrack.run.Watcher;
import feynkrack.solution.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Solves a case in memory for trial values of its parameters, each only once. */
final class Trials implements AutoCloseable {
    /**
     * What a trial gave.
     *
     * @param curve as far as it came; a single point if it did not start
     * @param failure null if it ran to the end of the loading or of the measurement
     */
    record Trial(
            Envelope curve, List<String> warnings, @Nullable Throwable failure) {}

    /** The solver's noise must lie well below the changes that the differences are to find. */
    private static final double TOLERANCE = 2e-4;

    private static final String TOLERANCE_KEY = "solver.tolerance";

    private final Parameters parameters;
    private final Mesh mesh;
    private final int gauge;
    private final double end;
    private final int threads;
    private final Watcher watcher;
    private final int together;
    private final Workers workers;
    private final Map<String, Trial> known = new ConcurrentHashMap<>();

    /**
     * Checks the case against its mesh.
     *
     * @param gauge its index, or -1 for the displacement
     * @param end of the measurement, past which no trial goes
     */
    Trials(Parameters parameters, Mesh mesh, int gauge, double end, int threads, Watcher watcher) {
        this.parameters = parameters;
        this.mesh = mesh;
        this.gauge = gauge;
        this.end = end;
        this.threads = threads;
        this.watcher = watcher;
        try (Job job = Job.prepare(parameters.start(), mesh, threads)) {
            long room = Runtime.getRuntime().maxMemory() / (2 * job.bytes());
            together = (int) Math.max(1, Math.min(Math.min(threads, 2L * parameters.count()), room));
        }
        workers = new Workers(together);
    }

    Trial at(double[] x) {
        return at(x, threads);
    }

    /** Solves several side by side, as far as cores and memory allow. */
    void solve(List<double[]> points) {
        int each = Math.max(1, threads / Math.min(together, points.size()));
        workers.forEach(points.size(), i -> at(points.get(i), each));
    }

    private Trial at(double[] x, int someThreads) {
        String key = Arrays.toString(x);
        Trial trial = known.get(key);
        if (trial == null) {
            trial = run(x, someThreads);
            if (watcher.cancelled()) {
                throw new CancellationException();
            }
            known.put(key, trial);
        }
        return trial;
    }

    private Trial run(double[] x, int someThreads) {
        Follower follower = new Follower();
        try {
            CaseFile caseFile = parameters.at(x);
            caseFile = caseFile.with(TOLERANCE_KEY, Math.min(TOLERANCE, caseFile.number(TOLERANCE_KEY)));
            try (Job job = Job.prepare(caseFile, mesh, someThreads)) {
                Outcome outcome = job.solve(follower);
                return new Trial(
                        follower.curve(), outcome.summary().warnings(), follower.past ? null : outcome.failure());
            }
        } catch (InputException | OutOfMemoryError e) {
            return new Trial(follower.curve(), List.of(), e);
        }
    }

    /** Keeps a run's points, and ends it once it is past the measurement. */
    private final class Follower implements Watcher {
        private final List<Step> steps = new ArrayList<>();
        private boolean past;

        @Override
        public void step(Step step, double progress) {
            steps.add(step);
            past |= Math.abs(abscissa(step)) >= end;
        }

        @Override
        public boolean cancelled() {
            return past || watcher.cancelled();
        }

        private double abscissa(Step step) {
            return gauge < 0 ? step.displacement() : step.gauges()[gauge];
        }

        Envelope curve() {
            return steps.isEmpty()
                    ? new Envelope(new double[1], new double[1])
                    : Envelope.of(
                            steps.stream().mapToDouble(this::abscissa).toArray(),
                            steps.stream().mapToDouble(Step::force).toArray());
        }
    }

    int count() {
        return known.size();
    }

    long failures() {
        return known.values().stream().filter(trial -> trial.failure() != null).count();
    }

    @Override
    public void close() {
        workers.close();
    }
}
