package feynkrack.tools.study.scheduling;

import feynkrack.error.InputException;
import feynkrack.tools.study.plan.PropertyFile;
import feynkrack.tools.study.plan.TaskFolder;
import feynkrack.tools.study.plan.TaskFolder.TaskFile;
import feynkrack.tools.study.plan.Variation;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** Asks Slurm which runs of a study it still has. */
public final class SlurmQueue {
    private SlurmQueue() {}

    /** A program's exit status, and its output and errors together. */
    record Answer(int status, String text) {}

    /** A run's place in a job array. */
    public record Ticket(Variation run, String job, String cluster, String index, String fingerprint) {
        void write(TaskFolder tasks) throws IOException {
            new PropertyFile()
                    .put("job", job)
                    .put("cluster", cluster)
                    .put("index", index)
                    .put("fingerprint", fingerprint)
                    .write(tasks.file(run.name(), TaskFile.JOB));
        }

        static Optional<Ticket> read(TaskFolder tasks, Variation run) {
            return PropertyFile.read(tasks.file(run.name(), TaskFile.JOB))
                    .map(notes -> new Ticket(
                            run,
                            notes.text("job"),
                            notes.text("cluster"),
                            notes.text("index"),
                            notes.text("fingerprint")));
        }
    }

    /** The tickets of those runs that are waiting or running; none on a machine without Slurm. */
    public static List<Ticket> open(TaskFolder tasks, List<Variation> runs) throws IOException {
        Map<String, List<String>> indices = new HashMap<>();
        List<Ticket> open = new ArrayList<>();
        for (Variation run : runs) {
            Ticket ticket = Ticket.read(tasks, run).orElse(null);
            if (ticket != null) {
                String key = ticket.job + ";" + ticket.cluster;
                List<String> listed = indices.containsKey(key) ? indices.get(key) : indices(ticket);
                indices.put(key, listed);
                if (listed.contains(ticket.index)) {
                    open.add(ticket);
                }
            }
        }
        return open;
    }

    public static InputException inTheWay(TaskFolder tasks, Variation run, String how) {
        return new InputException("Slurm still has the run " + run.label() + how + ". Wait for it, or cancel it with:"
                + " scancel " + Ticket.read(tasks, run).map(Ticket::job).orElse("JOB"));
    }

    private static List<String> indices(Ticket ticket) throws IOException {
        List<String> command =
                new ArrayList<>(List.of("squeue", "--noheader", "--array", "--jobs=" + ticket.job, "--format=%K"));
        if (!ticket.cluster.isEmpty()) {
            command.add("--clusters=" + ticket.cluster);
        }
        ProcessBuilder builder = new ProcessBuilder(command);
        // The user's own defaults would filter the list.
        builder.environment().keySet().removeIf(name -> name.startsWith("SQUEUE_"));
        Answer answer = ask(builder).orElse(new Answer(0, ""));
        if (answer.status != 0 && !answer.text.contains("Invalid job id")) {
            throw new IOException("squeue cannot tell whether job " + ticket.job + " has ended: " + answer.text
                    + ". Try again when Slurm answers.");
        }
        return answer.text.lines().map(String::strip).toList();
    }

    /** Empty if there is no such program. */
    static Optional<Answer> ask(ProcessBuilder builder) throws IOException {
        Process process;
        try {
            process = builder.redirectErrorStream(true).start();
        } catch (IOException e) {
            return Optional.empty();
        }
        try {
            process.getOutputStream().close();
            String text = new String(process.getInputStream().readAllBytes(), Charset.defaultCharset());
            return Optional.of(new Answer(process.waitFor(), text.strip()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}
