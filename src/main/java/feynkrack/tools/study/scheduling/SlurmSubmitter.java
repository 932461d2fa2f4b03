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
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Hands runs to Slurm in arrays that it accepts. A cluster limits the size of an array and the jobs of a user, a group
 * or a queue, and counts each task as a job. Only sbatch knows all of these, so an array that it refuses is halved.
 */
final class SlurmSubmitter {
    /** The same for every study: all else reaches it as arguments, which no shell reads as code. */
    private static final String SCRIPT = """
            #!/bin/sh
            exec "$@" --task "$SLURM_ARRAY_TASK_ID" --threads "${SLURM_CPUS_PER_TASK:-1}"
            """;

    private static final Pattern SUBMITTED = Pattern.compile("(?m)^(\\d+)(?:;(\\S+))?$");
    private static final String TOO_LARGE = "Invalid job array specification";
    private static final Pattern FULL = Pattern.compile("job submit limit|SubmitJob|temporarily|queue full");

    private final TaskFolder tasks;
    private final List<String> options;
    private final int mostAtOnce;
    private final RunListener listener;
    private int largest = Integer.MAX_VALUE;

    SlurmSubmitter(TaskFolder tasks, List<String> options, int mostAtOnce, RunListener listener) {
        this.tasks = tasks;
        this.options = options;
        this.mostAtOnce = mostAtOnce;
        this.listener = listener;
    }

    /**
     * Moves runs from those that are pending to those that Slurm has, until it takes no more.
     *
     * @param room how many it is likely to take
     * @return why it took no more, or nothing if it took all
     */
    String submit(List<Variation> pending, List<Variation> open, int room) throws IOException {
        int size = Math.min(room, largest);
        while (!pending.isEmpty() && !listener.cancelled()) {
            List<Variation> batch = List.copyOf(pending.subList(0, Math.min(size, pending.size())));
            String refusal = submit(batch, open);
            if (refusal.isEmpty()) {
                pending.subList(0, batch.size()).clear();
                open.addAll(batch);
                continue;
            }
            size = batch.size() / 2;
            if (refusal.contains(TOO_LARGE) && size > 0) {
                largest = size;
            } else if (!FULL.matcher(refusal).find()) {
                throw new InputException("Slurm did not take the job: " + refusal + "\nCheck the --sbatch options.");
            } else if (size == 0) {
                return refusal;
            }
        }
        return "";
    }

    private String submit(List<Variation> runs, List<Variation> open) throws IOException {
        Path list = tasks.issue(runs);
        Path script = list.resolveSibling("job.sh");
        TaskFolder.write(script, SCRIPT);
        List<String> command = new ArrayList<>(List.of("sbatch", "--job-name=feynkrack", "--output=" + logs()));
        command.addAll(options);
        command.addAll(
                List.of("--parsable", "--array=0-" + (runs.size() - 1) + (mostAtOnce > 0 ? "%" + mostAtOnce : "")));
        // Slurm limits the tasks at once within one array only, so each array then waits for the one before it.
        if (mostAtOnce > 0 && !open.isEmpty()) {
            Ticket.read(tasks, open.get(open.size() - 1))
                    .ifPresent(last -> command.add("--dependency=afterany:" + last.job()));
        }
        command.add(script.toString());
        command.addAll(Installation.command());
        command.addAll(List.of("study", list.toString()));
        Answer answer = SlurmQueue.ask(
                        new ProcessBuilder(command).directory(tasks.folder().toFile()))
                .orElseThrow(() -> new InputException("--slurm needs sbatch, and there is none on the PATH. Start the"
                        + " study on the cluster's login node, or leave --slurm out to solve on this machine."));
        Matcher submitted = SUBMITTED.matcher(answer.text());
        if (answer.status() != 0 || !submitted.find()) {
            return answer.text().isEmpty() ? "sbatch ended with status " + answer.status() : answer.text();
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
                + submitted.group(1) + ".");
        return "";
    }

    /** Slurm reads a % anywhere in the path as a pattern, and a backslash as the end of all patterns. */
    private String logs() {
        String folder = tasks.folder().toAbsolutePath().toString();
        return folder.contains("\\") ? "/dev/null" : folder.replace("%", "%%") + "/slurm-%A_%a.log";
    }
}
