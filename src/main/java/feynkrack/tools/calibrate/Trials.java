package feynkrack.tools.calibrate;

import feynkrack.api.RunListener;
import feynkrack.machine.MemoryLimit;
import feynkrack.parallel.Workers;
import feynkrack.tools.calibrate.Rig.Trial;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;

/** Solves every experiment for trial values of the parameters, each only once. */
final class Trials implements AutoCloseable {
    private final List<Rig> rigs;
    private final int threads;
    private final RunListener listener;
    private final int together;
    private final Workers workers;
    private final Map<String, List<Trial>> known = new LinkedHashMap<>();

    Trials(List<Rig> rigs, int parameters, int threads, RunListener listener) {
        this.rigs = rigs;
        this.threads = threads;
        this.listener = listener;
        long room = MemoryLimit.usable()
                / (2 * rigs.stream().mapToLong(rig -> rig.bytes).max().orElseThrow());
        together = (int) Math.max(1, Math.min(Math.min(threads, 2L * parameters * rigs.size()), room));
        workers = new Workers(together);
    }

    /** One for each experiment. */
    List<Trial> at(double[] x) {
        solve(List.of(x));
        return Objects.requireNonNull(known.get(Arrays.toString(x)));
    }

    /** Solves several side by side, as far as cores and memory allow. */
    void solve(List<double[]> points) {
        List<double[]> fresh = points.stream()
                .filter(x -> !known.containsKey(Arrays.toString(x)))
                .toList();
        if (fresh.isEmpty()) {
            return;
        }
        int count = rigs.size();
        Trial[] solved = new Trial[fresh.size() * count];
        int each = Math.max(1, threads / Math.min(together, solved.length));
        workers.forEach(solved.length, i -> solved[i] = rigs.get(i % count).run(fresh.get(i / count), each));
        if (listener.cancelled()) {
            throw new CancellationException();
        }
        for (int i = 0; i < fresh.size(); i++) {
            known.put(Arrays.toString(fresh.get(i)), List.of(solved).subList(i * count, (i + 1) * count));
        }
    }

    boolean fails(double[] x) {
        return at(x).stream().anyMatch(trial -> trial.failure() != null);
    }

    boolean barren(double[] x) {
        return at(x).stream().anyMatch(Trial::barren);
    }

    int count() {
        return known.size() * rigs.size();
    }

    /** In the order of the trials. */
    List<Throwable> failures() {
        return known.values().stream()
                .flatMap(List::stream)
                .map(Trial::failure)
                .filter(Objects::nonNull)
                .toList();
    }

    @Override
    public void close() {
        workers.close();
    }
}
