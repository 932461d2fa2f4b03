package feynkrack.tools.calibrate;

import feynkrack.api.LoadStep;
import feynkrack.api.PreparedRun;
import feynkrack.api.Result;
import feynkrack.api.RunListener;
import feynkrack.error.InputException;
import feynkrack.io.casefile.CaseFile;
import feynkrack.mesh.Mesh;
import feynkrack.parallel.Workers;
import feynkrack.post.curve.Curve;
import feynkrack.run.MeshSource;
import feynkrack.tools.Simulations;
import java.io.IOException;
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
            Curve curve, List<String> warnings, @Nullable Throwable failure) {}

    /** The solver's noise must lie well below the changes that the differences are to find. */
    private static final double TOLERANCE = 2e-4;

    private static final String TOLERANCE_KEY = "solver.tolerance";

    private final Parameters parameters;
    private final MeshSource mesh;
    private final @Nullable String gauge;
    private final double end;
    private final int threads;
    private final RunListener listener;
    private final int together;
    private final Workers workers;
    private final Map<String, Trial> known = new ConcurrentHashMap<>();

    /**
     * Checks the case against its mesh.
     *
     * @param gauge its name, or null for the displacement
     * @param end of the measurement, past which no trial goes
     */
    Trials(Parameters parameters, Mesh mesh, @Nullable String gauge, double end, int threads, RunListener listener)
            throws IOException {
        this.parameters = parameters;
        this.mesh = MeshSource.loaded(mesh);
        this.gauge = gauge;
        this.end = end;
        this.threads = threads;
        this.listener = listener;
        try (PreparedRun run =
                Simulations.of(parameters.start(), this.mesh).threads(threads).prepare()) {
            long room = Runtime.getRuntime().maxMemory() / (2 * run.estimatedBytes());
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
            if (listener.cancelled()) {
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
            try (PreparedRun run = Simulations.of(caseFile, mesh)
                    .threads(someThreads)
                    .listener(follower)
                    .prepare()) {
                Result result = run.solve();
                return new Trial(
                        follower.curve(),
                        result.warnings(),
                        follower.past ? null : result.failure().orElse(null));
            }
        } catch (IOException | InputException | OutOfMemoryError e) {
            return new Trial(follower.curve(), List.of(), e);
        }
    }

    /** Keeps a run's points, and ends it once it is past the measurement. */
    private final class Follower implements RunListener {
        private final List<Double> x = new ArrayList<>();
        private final List<Double> force = new ArrayList<>();
        private boolean past;

        @Override
        public void step(LoadStep step) {
            double abscissa = gauge == null ? step.displacement() : step.gauge(gauge);
            x.add(abscissa);
            force.add(step.force());
            past |= Math.abs(abscissa) >= end;
        }

        @Override
        public boolean cancelled() {
            return past || listener.cancelled();
        }

        Curve curve() {
            return x.isEmpty()
                    ? new Curve(new double[1], new double[1])
                    : new Curve(
                                    x.stream().mapToDouble(Double::doubleValue).toArray(),
                                    force.stream()
                                            .mapToDouble(Double::doubleValue)
                                            .toArray())
                            .envelope();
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
