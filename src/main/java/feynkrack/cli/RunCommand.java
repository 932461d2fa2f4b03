package feynkrack.cli;

import feynkrack.casefile.CaseFile;
import feynkrack.error.InputException;
import feynkrack.paraview.ParaView;
import feynkrack.results.Checkpoint;
import feynkrack.results.Failures;
import feynkrack.results.Series;
import feynkrack.results.Summary;
import feynkrack.run.Job;
import feynkrack.run.Outcome;
import feynkrack.run.Watcher;
import feynkrack.solution.Step;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.Options;
import org.jspecify.annotations.Nullable;

/** Solves a case into a results folder. */
final class RunCommand implements Command {
    @Override
    public String name() {
        return "run";
    }

    @Override
    public String arguments() {
        return "CASE.toml|MESH.msh";
    }

    @Override
    public String summary() {
        return "Solve a case, and write results for ParaView.";
    }

    @Override
    public Options options() {
        return new Options()
                .addOption(Arguments.MESH)
                .addOption(Arguments.SET)
                .addOption(Arguments.OUT)
                .addOption(Arguments.THREADS)
                .addOption(Arguments.flag("resume", "go on from the checkpoint in the results folder"))
                .addOption(Arguments.QUIET)
                .addOption(Arguments.flag("open", "open the result in ParaView when done"))
                .addOption(Arguments.flag("plot", "show the curve in a window as it grows"));
    }

    @Override
    public int execute(CommandLine line, Terminal terminal) throws IOException {
        CaseFile caseFile = Arguments.caseFile(line);
        Path out = Arguments.out(line, caseFile, "-results");
        Display display = new Display(terminal, line.hasOption(Arguments.QUIET));
        Outcome outcome;
        try (Job job = Job.prepare(caseFile, Arguments.threads(line), display);
                Interruption interruption = new Interruption()) {
            display.interruption = interruption;
            display.note(CaseDescription.mesh(job.mesh()) + "; " + CaseDescription.model(job.spec()) + ".");
            outcome = job.solveInto(out, line.hasOption("resume"), display);
            display.progress.clear();
            report(outcome, out, terminal);
        }
        if (outcome.failure() instanceof CancellationException) {
            return Main.FAILED;
        }
        if (outcome.failure() instanceof IOException e && Files.exists(out.resolve(Checkpoint.NAME))) {
            throw new IOException(
                    Failures.describe(e) + " Earlier steps are intact: once there is room and leave to write, repeat"
                            + " the command with --resume.",
                    e);
        }
        outcome.orThrow();
        if (line.hasOption("open")) {
            try {
                ParaView.open(out);
            } catch (IOException | InputException e) {
                terminal.warn("The results are complete, but could not be opened. " + Failures.describe(e));
            }
        }
        return Main.DONE;
    }

    private static void report(Outcome outcome, Path out, Terminal terminal) {
        Summary summary = outcome.summary();
        boolean solvedAny = !outcome.curve().steps().isEmpty();
        if (summary.status() == Summary.Status.INTERRUPTED) {
            terminal.err()
                    .println(
                            solvedAny
                                    ? "Interrupted after step " + summary.steps()
                                            + ". To go on, repeat the command with --resume."
                                    : "Interrupted before the first step.");
        }
        if (!solvedAny || !Files.exists(out.resolve(Series.FIELDS))) {
            return;
        }
        boolean done = summary.status() == Summary.Status.COMPLETED;
        terminal.out()
                .println((done ? "Peak force " : "Peak force so far ") + Figures.number(summary.peakForce())
                        + " at displacement " + Figures.number(summary.displacementAtPeak()) + " (" + summary.steps()
                        + (summary.steps() == 1 ? " step in " : " steps in ") + Figures.duration(summary.seconds())
                        + ").");
        terminal.out().println("Open the result with: " + Figures.command("view", out));
    }

    /** What the user sees of a run while it goes on. */
    private static final class Display implements Watcher {
        private final Terminal terminal;
        private final boolean quiet;
        private final Progress progress;
        private @Nullable Interruption interruption;

        Display(Terminal terminal, boolean quiet) {
            this.terminal = terminal;
            this.quiet = quiet;
            progress = new Progress(terminal, () -> System.nanoTime() / 1e9);
        }

        @Override
        public void note(String message) {
            if (!quiet) {
                progress.clear();
                terminal.err().println(message);
            }
        }

        @Override
        public void warn(String message) {
            progress.clear();
            terminal.warn(message);
        }

        @Override
        public void step(Step step, double share) {
            if (!quiet) {
                progress.show(step, share);
            }
        }

        @Override
        public boolean cancelled() {
            return interruption != null && interruption.requested();
        }
    }
}
