package feynkrack.tools.study.scheduling;

import feynkrack.api.RunListener;
import feynkrack.error.InputException;
import feynkrack.run.Installation;
import feynkrack.tools.study.plan.TaskFolder;
import feynkrack.tools.study.plan.Variation;
import feynkrack.tools.study.scheduling.SlurmQueue.Answer;
import feynkrack.tools.study.scheduling.SlurmQueue.Ticket;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Solves runs as a Slurm job array, on nodes that see the same files. */
public final class SlurmScheduler extends Scheduler {
    /** The same for every study: all else reaches it as arguments, which no shell reads as code. */
    private static final String SCRIPT = """
            #!/bin/sh
            exec "$@" --task "$SLURM_ARRAY_TASK_ID" --threads "${SLURM_CPUS_PER_TASK:-1}"
            """;

    private static final Pattern SUBMITTED = Pattern.compile("(?m)^(\\d+)(?:;(\\S+))?$");
    private static final long LONGEST_PAUSE_MILLIS = 30_000;
    private static final int MOST_SILENCES = 10;

    private final List<String> options = new ArrayList<>();
    private final int mostAtOnce;
    private final boolean waits;

    /**
     * Takes the user's options for sbatch, one or several to a string.
     *
     * @param mostAtOnce the most runs at once, or 0 to leave that to Slurm
     * @param waits whether to wait for the runs to end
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
        if (!fresh.isEmpty()) {
            submit(tasks, fresh, listener);
        }
        List<Variation> open = new ArrayList<>(waits ? runs : List.of());
        int silences = 0;
        for (long pause = 500;
                !open.isEmpty() && rest(pause, listener);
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
        }
    }

    private void submit(TaskFolder tasks, List<Variation> runs, RunListener listener) throws IOException {
        Path list = tasks.issue(runs);
        Path script = list.resolveSibling("job.sh");
        TaskFolder.write(script, SCRIPT);
        List<String> command = new ArrayList<>(List.of("sbatch", "--job-name=feynkrack", "--output=" + logs(tasks)));
        command.addAll(options);
        command.addAll(
                List.of("--parsable", "--array=0-" + (runs.size() - 1) + (mostAtOnce > 0 ? "%" + mostAtOnce : "")));
        command.add(script.toString());
        command.addAll(Installation.command());
        command.addAll(List.of("study", list.toString()));
        Answer answer = SlurmQueue.ask(
                        new ProcessBuilder(command).directory(tasks.folder().toFile()))
                .orElseThrow(() -> new InputException("--slurm needs sbatch, and there is none on the PATH. Start the"
                        + " study on the cluster's login node, or leave --slurm out to solve on this machine."));
        Matcher submitted = SUBMITTED.matcher(answer.text());
        if (answer.status() != 0 || !submitted.find()) {
            throw new InputException("Slurm did not take the job: " + answer.text() + "\nCheck the --sbatch options.");
        }
        String cluster = submitted.group(2) == null ? "" : submitted.group(2);
        for (int i = 0; i < runs.size(); i++) {
            new Ticket(
                            runs.get(i),
                            submitted.group(1),
                            cluster,
                            "" + i,
                            runs.get(i).fingerprint())
                    .write(tasks);
        }
        listener.note("Submitted " + runs.size() + (runs.size() == 1 ? " run" : " runs") + " as Slurm job array "
                + submitted.group(1) + "." + (waits ? " Waiting; Ctrl-C stops the waiting and leaves the jobs." : ""));
    }

    /** Slurm reads a % anywhere in the path as a pattern, and a backslash as the end of all patterns. */
    private static String logs(TaskFolder tasks) {
        String folder = tasks.folder().toAbsolutePath().toString();
        return folder.contains("\\") ? "/dev/null" : folder.replace("%", "%%") + "/slurm-%A_%a.log";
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
