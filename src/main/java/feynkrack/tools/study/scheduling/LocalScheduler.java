package feynkrack.tools.study.scheduling;

import feynkrack.api.RunListener;
import feynkrack.machine.MemoryLimit;
import feynkrack.run.Installation;
import feynkrack.tools.study.plan.RunStatus;
import feynkrack.tools.study.plan.TaskFolder;
import feynkrack.tools.study.plan.TaskFolder.TaskFile;
import feynkrack.tools.study.plan.Variation;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * Solves runs as processes on this machine. Each prepares, prints the memory that it needs, and waits to be sent its
 * number of threads. The end of its input tells it to stop at a checkpoint, so none outlives the study.
 */
public final class LocalScheduler extends Scheduler {
    private static final String PACED = "FEYNKRACK_STUDY_PACED";
    private static final String NEEDS = "needs ";

    /** A process takes its solver's estimate, with this much to spare for garbage, and what Java itself takes. */
    private static final double SPARE = 1.25;

    private static final long JAVA_BYTES = 350_000_000;
    private static final int KILLED = 128 + 9;

    private final int cores;
    private final int mostAtOnce;
    private final long memory;
    private final Set<Process> running = ConcurrentHashMap.newKeySet();
    private volatile boolean stopping;

    /** For so many cores, with at most so many runs at once, within so many bytes. */
    public LocalScheduler(int cores, int mostAtOnce, long memory) {
        this.cores = cores;
        this.mostAtOnce = mostAtOnce;
        this.memory = memory;
    }

    /** What Java may take here, which heeds a container's limit; on Linux, no more than other programs have left. */
    public static long availableMemory() {
        long limit = MemoryLimit.usable();
        try {
            for (String line : Files.readAllLines(Path.of("/proc/meminfo"))) {
                if (line.startsWith("MemAvailable:")) {
                    return Math.min(limit, 1024 * Long.parseLong(line.replaceAll("\\D", "")));
                }
            }
            return limit;
        } catch (IOException e) {
            return limit;
        }
    }

    /** A task's side of the exchange; where no such scheduler started it, a gate that is open. */
    public static StudyTask.Gate gate(InputStream in, PrintStream out, int threads, Runnable stop) {
        if (System.getenv(PACED) == null) {
            return bytes -> threads;
        }
        return bytes -> {
            out.println(NEEDS + bytes);
            BufferedReader lines = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
            String granted = lines.readLine();
            if (granted == null) {
                throw new CancellationException();
            }
            Thread listener = new Thread(() -> {
                lines.lines().forEach(line -> {});
                stop.run();
            });
            listener.setDaemon(true);
            listener.start();
            return Integer.parseInt(granted);
        };
    }

    @Override
    public void solve(
            TaskFolder tasks,
            List<Variation> runs,
            List<Variation> queued,
            RunListener listener,
            Consumer<Variation> ended)
            throws IOException {
        if (!queued.isEmpty()) {
            throw SlurmQueue.inTheWay(tasks, queued.get(0), "");
        }
        Path list = tasks.issue(runs);
        Admission admission = new Admission(cores, mostAtOnce, memory, runs.size());
        ExecutorService threads = Executors.newFixedThreadPool(Math.min(mostAtOnce, runs.size()));
        CompletionService<Variation> ends = new ExecutorCompletionService<>(threads);
        int open = 0;
        for (Variation run : runs) {
            int index = open++;
            Future<Variation> unused = ends.submit(() -> {
                attend(tasks, run, list, index, admission);
                return run;
            });
        }
        try {
            while (open > 0) {
                Future<Variation> end = ends.poll(100, TimeUnit.MILLISECONDS);
                if (listener.cancelled()) {
                    stop();
                }
                if (end != null) {
                    open--;
                    ended.accept(end.get());
                }
            }
        } catch (ExecutionException e) {
            throw new CompletionException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            if (open > 0) {
                stop();
            }
            threads.shutdown();
        }
    }

    private void stop() throws IOException {
        stopping = true;
        for (Process process : running) {
            process.getOutputStream().close();
        }
    }

    private void attend(TaskFolder tasks, Variation run, Path list, int index, Admission admission)
            throws IOException, InterruptedException {
        int threads = admission.prepare();
        long bytes = 0;
        try {
            if (stopping) {
                return;
            }
            List<String> command = new ArrayList<>(Installation.command());
            command.addAll(List.of("study", list.toString(), "--task", "" + index, "--threads", "" + threads));
            Path log = tasks.file(run.name(), TaskFile.LOG);
            ProcessBuilder builder = new ProcessBuilder(command).redirectError(log.toFile());
            builder.environment().put(PACED, "1");
            Process process = builder.start();
            running.add(process);
            try (BufferedReader lines = process.inputReader(StandardCharsets.UTF_8)) {
                for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                    if (line.startsWith(NEEDS)) {
                        bytes = JAVA_BYTES + (long) (SPARE * Long.parseLong(line.substring(NEEDS.length())));
                        grant(process, admission.solve(bytes));
                    }
                }
            }
            int status = process.waitFor();
            running.remove(process);
            if (status != 0 && !Files.exists(tasks.file(run.name(), TaskFile.FAILURE))) {
                String cause = status == KILLED
                        ? "Its process was killed, perhaps for want of memory: --jobs 1 solves one run at a time."
                        : "Its process ended with status " + status + ": see " + log + ".";
                StudyTask.fail(tasks, run.name(), RunStatus.FAILED, cause);
            }
        } finally {
            admission.release(bytes);
        }
    }

    private void grant(Process process, int threads) {
        try {
            if (stopping) {
                process.getOutputStream().close();
            } else {
                Writer input = process.outputWriter(StandardCharsets.UTF_8);
                input.append(threads + "\n").flush();
            }
        } catch (IOException e) {
            // It has died or been stopped while it waited, and its status says so.
        }
    }
}
