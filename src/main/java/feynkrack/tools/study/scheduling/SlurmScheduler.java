package feynkrack.tools.study.scheduling;

import feynkrack.api.RunListener;
import feynkrack.error.InputException;
import feynkrack.tools.study.plan.TaskFolder;
import feynkrack.tools.study.plan.Variation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Solves runs as Slurm job arrays, on nodes that see the same files. */
public final class SlurmScheduler extends Scheduler {
    private static final long LONGEST_PAUSE_MILLIS = 30_000;
    private static final int MOST_SILENCES = 10;

    private final List<String> options = new ArrayList<>();
    private final int mostAtOnce;
    private final boolean waits;

    /**
     * Takes the user's options for sbatch, one or several to a string.
     *
     * @param mostAtOnce the most runs at once, or 0 to leave that to Slurm
     * @param waits whether to wait for the runs to end, and not only until Slurm has taken them all
     */
    public SlurmScheduler(List<String> sbatchOptions, int mostAtOnce, boolean waits) {
        this.mostAtOnce = mostAtOnce;
        this.waits = waits;
        sbatchOptions.forEach(text -> options.addAll(words(text)));
    }

    /** Cuts "--time 5 -p short --comment=a b" into --time=5, -pshort and --comment=a b. */
    public static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        for (String option : text.strip().split("\\s+(?=--?[A-Za-z])", -1)) {
            String word = option.replaceFirst("^(--[\\w-]+)\\s+", "$1=").replaceFirst("^(-[A-Za-z])\\s+", "$1");
            if (!word.matches("(?s)--?[A-Za-z].*")) {
                throw new InputException(
                        "--sbatch takes options of sbatch, such as --sbatch=--time=30, but got \"" + option + "\".");
            }
            if (word.matches("(?s)(--array|--wrap|--wait|--test-only)(=.*)?|-[aW].*")) {
                throw new InputException("--sbatch " + option + " cannot be passed on: study makes the array and waits"
                        + " for it. --jobs N limits the runs at once.");
            }
            words.add(word);
        }
        return words;
    }

    @Override
    public void solve(
            TaskFolder tasks,
            List<Variation> runs,
            List<Variation> queued,
            RunListener listener,
            Consumer<Variation> ended)
            throws IOException {
        List<Variation> fresh = new ArrayList<>(runs);
        fresh.removeAll(queued);
        if (fresh.size() < runs.size()) {
            listener.note("Slurm already has " + (runs.size() - fresh.size()) + " of the runs.");
        }
        SlurmSubmitter submitter = new SlurmSubmitter(tasks, options, mostAtOnce, listener);
        List<Variation> open = new ArrayList<>(queued);
        String full = submitter.submit(fresh, open, fresh.size());
        if (!full.isEmpty() && open.isEmpty()) {
            throw new InputException(
                    "Slurm did not take the job: " + full + "\nIf you have as many jobs as the cluster"
                            + " allows, give the same command again when some have ended. Otherwise check the --sbatch options.");
        }
        if (!full.isEmpty()) {
            listener.note("The cluster takes no more jobs for now. Waiting to submit " + fresh.size() + " more as these"
                    + " end; after Ctrl-C, the same command goes on from here.");
        } else if (waits) {
            listener.note("Waiting; Ctrl-C stops the waiting and leaves the jobs.");
        }
        int silences = 0;
        for (long pause = 500;
                (!fresh.isEmpty() || (waits && !open.isEmpty())) && rest(pause, listener);
                pause = Math.min(LONGEST_PAUSE_MILLIS, pause * 6 / 5)) {
            List<Variation> over = new ArrayList<>(open);
            try {
                SlurmQueue.open(tasks, open).forEach(ticket -> over.remove(ticket.run()));
            } catch (IOException e) {
                if (++silences == MOST_SILENCES) {
                    throw e;
                }
                continue;
            }
            silences = 0;
            open.removeAll(over);
            over.forEach(ended);
            // Arrays that wait for each other must be large, or fewer runs than allowed would go at once.
            if (mostAtOnce == 0 || open.size() <= mostAtOnce) {
                submitter.submit(fresh, open, mostAtOnce == 0 ? Math.max(1, over.size()) : fresh.size());
            }
        }
    }

    /** False if the listener has cancelled. */
    private static boolean rest(long millis, RunListener listener) {
        try {
            for (long slept = 0; slept < millis && !listener.cancelled(); slept += 100) {
                Thread.sleep(100);
            }
            return !listener.cancelled();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
