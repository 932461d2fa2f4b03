package feynkrack.damage.nonlocal;

import feynkrack.damage.nonlocal.Neighbourhoods.Neighbours;
import feynkrack.linalg.IntList;
import feynkrack.parallel.Ranges;
import feynkrack.parallel.Workers;
import java.util.Arrays;

/**
 * The weights {@code w_ef = kernel_ef V_f / sum_g kernel_eg V_g}, applied by spreading from the few cells f that have
 * something to average. Only those cells' neighbours are stored.
 */
public final class Averaging {
    private static final Neighbours UNKNOWN = new Neighbours(new int[0], new float[0]);
    private static final int SEARCHES_A_TASK = 128;
    private static final int PAIRS_A_TASK = 40_000;
    private static final int SAMPLES_A_TASK = 64;

    private final Neighbourhoods neighbourhoods;
    private final Workers workers;
    private final double[] volumes;
    private final Neighbours[] neighbours;
    /** For each prepared cell its lowest neighbour and the end of its highest, which spare a look at the lists. */
    private final int[] span;
    /** One over each cell's sum of weights, or 0 until a source reaches it. */
    private final double[] scale;

    private final IntList fresh = new IntList();

    public Averaging(Neighbourhoods neighbourhoods, double[] volumes, Workers workers) {
        this.neighbourhoods = neighbourhoods;
        this.volumes = volumes;
        this.workers = workers;
        neighbours = new Neighbours[volumes.length];
        Arrays.fill(neighbours, UNKNOWN);
        span = new int[2 * volumes.length];
        scale = new double[volumes.length];
    }

    /** Prepares to spread from some cells, and lists the cells that a source reaches for the first time. */
    public void prepare(IntList sources, IntList reached) {
        fresh.clear();
        reached.clear();
        for (int k = 0; k < sources.size(); k++) {
            if (!isPrepared(sources.get(k))) {
                fresh.add(sources.get(k));
            }
        }
        if (fresh.size() == 0) {
            return;
        }
        search(fresh, true);
        for (int k = 0; k < fresh.size(); k++) {
            for (int cell : neighbours[fresh.get(k)].cells()) {
                if (scale[cell] == 0) {
                    scale[cell] = -1;
                    reached.add(cell);
                }
            }
        }
        reached.sort();
        search(reached, false);
    }

    /** The team that averages, for the loops around it. */
    public Workers workers() {
        return workers;
    }

    public boolean isPrepared(int cell) {
        return span[2 * cell + 1] > 0;
    }

    private void search(IntList cells, boolean store) {
        Ranges.forEach(workers, cells.size(), SEARCHES_A_TASK, (from, to) -> {
            Neighbourhoods.Search search = neighbourhoods.new Search();
            for (int k = from; k < to; k++) {
                int cell = cells.get(k);
                if (store) {
                    neighbours[cell] = search.of(cell);
                    int[] around = neighbours[cell].cells();
                    span[2 * cell] = around[0];
                    span[2 * cell + 1] = around[around.length - 1] + 1;
                } else {
                    scale[cell] = 1 / search.weightSum(cell);
                }
            }
        });
    }

    /** What a cell's sums from {@link #spread} are multiplied by to give averages. */
    public double scale(int cell) {
        return scale[cell];
    }

    /**
     * Adds {@code kernel_ef V_f x_f} to each neighbour e of each prepared source f, for one field or both of two, whose
     * values for a cell are at {@code 2 cell} and {@code 2 cell + 1}. Each task takes a range of receivers and goes
     * through the sources in order, so the sums do not depend on how the ranges are cut.
     */
    public void spread(IntList sources, double[] values, double[] sums, boolean both) {
        if (sources.size() == 0) {
            return;
        }
        long pairs = (long) sources.size() * neighbours[sources.get(sources.size() / 2)].cells().length;
        int tasks = (int) Math.min(workers.threads(), 1 + pairs / PAIRS_A_TASK);
        int[] cuts = new int[tasks + 1];
        cuts[tasks] = volumes.length;
        if (tasks > 1) {
            int[] sample = new int[SAMPLES_A_TASK * tasks];
            for (int k = 0; k < sample.length; k++) {
                sample[k] = sources.get((int) ((k + 0.5) * sources.size() / sample.length));
            }
            Arrays.sort(sample);
            for (int task = 1; task < tasks; task++) {
                cuts[task] = sample[SAMPLES_A_TASK * task];
            }
        }
        workers.forEach(tasks, task -> {
            for (int k = 0; k < sources.size(); k++) {
                int source = sources.get(k);
                if (span[2 * source] < cuts[task + 1] && span[2 * source + 1] > cuts[task]) {
                    spreadOne(source, cuts[task], cuts[task + 1], values, sums, both);
                }
            }
        });
    }

    private void spreadOne(int source, int low, int high, double[] values, double[] sums, boolean both) {
        int[] cells = neighbours[source].cells();
        float[] kernel = neighbours[source].kernel();
        double first = volumes[source] * values[2 * source];
        double second = volumes[source] * values[2 * source + 1];
        int from = span[2 * source] >= low ? 0 : rank(cells, low);
        int to = span[2 * source + 1] <= high ? cells.length : rank(cells, high);
        if (!both) {
            for (int k = from; k < to; k++) {
                sums[2 * cells[k]] += kernel[k] * first;
            }
            return;
        }
        for (int k = from; k < to; k++) {
            int at = 2 * cells[k];
            sums[at] += kernel[k] * first;
            sums[at + 1] += kernel[k] * second;
        }
    }

    /** How many of the ascending cells are below a bound. */
    private static int rank(int[] cells, int bound) {
        int found = Arrays.binarySearch(cells, bound);
        return found < 0 ? -found - 1 : found;
    }
}
