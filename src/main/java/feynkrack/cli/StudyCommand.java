package feynkrack.cli;

import feynkrack.error.InputException;
import feynkrack.io.casefile.CaseFile;
import feynkrack.io.paraview.Comparison;
import feynkrack.tools.study.Study;
import feynkrack.tools.study.comparison.Findings;
import feynkrack.tools.study.plan.Plan;
import feynkrack.tools.study.plan.RunStatus;
import feynkrack.tools.study.plan.Sweep;
import feynkrack.tools.study.report.StudyTable;
import feynkrack.tools.study.scheduling.LocalScheduler;
import feynkrack.tools.study.scheduling.Scheduler;
import feynkrack.tools.study.scheduling.SlurmScheduler;
import feynkrack.tools.study.scheduling.StudyTask;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;

/** Solves a case on several meshes or with several values, and compares the runs. */
final class StudyCommand implements Command {
    @Override
    public String name() {
        return "study";
    }

    @Override
    public String arguments() {
        return "CASE.toml";
    }

    @Override
    public String summary() {
        return "Compare meshes, radii or other values, and say whether the result has converged.";
    }

    @Override
    public Options options() {
        Option meshes = Arguments.valued("meshes", "FILE", "solve on each of these .msh or .geo files");
        meshes.setArgs(Option.UNLIMITED_VALUES);
        return new Options()
                .addOption(meshes)
                .addOption(Arguments.valued("vary", "KEY=V1,V2", "solve with each value; repeat for all combinations"))
                .addOption(Arguments.valued(
                        "with", "KEY=V1,V2", "pair these values with those of the --vary or --meshes before"))
                .addOption(Arguments.flag("refine", "remesh a .geo around the damage until that lies in fine cells"))
                .addOption(Arguments.valued("cell-size", "H1,H2", "the sizes to refine to (default: half the radius)"))
                .addOption(
                        Arguments.valued("tolerance", "FRACTION", "the difference that counts as none (default: 5%)"))
                .addOption(Arguments.MESH)
                .addOption(Arguments.SET)
                .addOption(Arguments.OUT)
                .addOption(Arguments.THREADS)
                .addOption(Arguments.valued("jobs", "N", "the most runs at once (default: one a core)"))
                .addOption(Arguments.valued("memory", "GB", "the memory that the runs share (default: what is free)"))
                .addOption(Arguments.flag("slurm", "submit the runs as a Slurm job array, and wait for them"))
                .addOption(Arguments.valued("sbatch", "OPTIONS", "pass options to sbatch; may be repeated"))
                .addOption(Arguments.flag("detach", "with --slurm, submit and do not wait"))
                .addOption(Arguments.flag("collect", "solve nothing, and report on a study's folder as it stands"))
                .addOption(Arguments.QUIET)
                .addOption(Arguments.valued("task", "N", "solve one run of a list; for study's own use"));
    }

    @Override
    public int execute(CommandLine line, Terminal terminal) throws IOException {
        if (line.hasOption("task")) {
            return task(line, terminal);
        }
        List<Path> meshes = meshes(line);
        Path given = Arguments.single(line, "a case file");
        Path out;
        Plan plan;
        if (line.hasOption("collect")) {
            boolean named = Files.isDirectory(given)
                    && !line.hasOption(Arguments.OUT)
                    && (Plan.isIn(given) || !Files.exists(given.resolve("case.toml")));
            out = named ? given : Arguments.out(line, Arguments.caseFile(line), "-study");
            plan = Plan.read(out);
        } else {
            CaseFile caseFile = Arguments.caseFile(line);
            out = Arguments.out(line, caseFile, "-study");
            plan = plan(line, caseFile, meshes, out);
        }
        if (line.hasOption("tolerance")) {
            plan = plan.withTolerance(tolerance(NumberOptions.text(line, "tolerance")));
        }
        Scheduler scheduler = line.hasOption("collect") ? Scheduler.NONE : scheduler(line);
        try (Narrator narrator = new Narrator(terminal, line.hasOption(Arguments.QUIET))) {
            Findings findings = Study.conduct(plan, out, scheduler, narrator);
            report(findings, out, terminal);
            return status(findings, line.hasOption("detach"));
        }
    }

    /** --meshes takes all the names that follow, and so the case file too if that comes last. */
    private static List<Path> meshes(CommandLine line) {
        List<Path> meshes = new ArrayList<>();
        for (String name : values(line, "meshes")) {
            if (name.endsWith(".toml") && line.getArgList().isEmpty()) {
                line.getArgList().add(name);
            } else {
                meshes.add(Arguments.path(name));
            }
        }
        return meshes;
    }

    private static List<String> values(CommandLine line, String option) {
        return line.hasOption(option) ? List.of(line.getOptionValues(option)) : List.of();
    }

    private static Plan plan(CommandLine line, CaseFile caseFile, List<Path> meshes, Path out) throws IOException {
        List<Double> sizes = new ArrayList<>();
        for (String list : values(line, "cell-size")) {
            for (String size : list.split(",", -1)) {
                sizes.add(NumberOptions.positive("cell-size", size));
            }
        }
        boolean refines = line.hasOption("refine") || !sizes.isEmpty();
        Sweep sweep = sweep(line, caseFile, meshes);
        if (meshes.isEmpty() && !line.hasOption("vary") && !refines) {
            throw new InputException("Say what to study: --meshes A.msh B.msh, --vary geometry.h=2.5,1.5,1 (or any"
                    + " other key), or --refine. See: feynkrack study --help");
        }
        return Plan.of(sweep, out, refines, sizes);
    }

    /** A --with belongs to the --vary or --meshes before it. */
    private static Sweep sweep(CommandLine line, CaseFile caseFile, List<Path> meshes) {
        Sweep sweep = new Sweep(caseFile, meshes, List.of());
        boolean afterMeshes = true;
        for (Option option : line.getOptions()) {
            switch (option.getLongOpt()) {
                case "meshes" -> afterMeshes = true;
                case "vary" -> {
                    sweep.vary(option.getValue());
                    afterMeshes = false;
                }
                case "with" -> sweep.pair(option.getValue(), afterMeshes);
                default -> {}
            }
        }
        return sweep;
    }

    private static double tolerance(String text) {
        boolean percent = text.endsWith("%");
        double value = NumberOptions.positive("tolerance", percent ? text.substring(0, text.length() - 1) : text);
        if (!percent && value >= 1) {
            throw new InputException("--tolerance is " + text + " but must be a fraction below 1, such as 0.02. For a"
                    + " percentage, write " + text + "%.");
        }
        return percent ? value / 100 : value;
    }

    private static Scheduler scheduler(CommandLine line) {
        int jobs = line.hasOption("jobs") ? NumberOptions.whole(line, "jobs", 1) : 0;
        if (line.hasOption("slurm")) {
            List<String> options = new ArrayList<>();
            if (line.hasOption(Arguments.THREADS)) {
                options.add("--cpus-per-task=" + Arguments.threads(line));
            }
            if (line.hasOption("memory")) {
                options.add("--mem=" + (long) Math.ceil(memory(line) / (double) (1 << 20)) + "M");
            }
            options.addAll(values(line, "sbatch"));
            return new SlurmScheduler(options, jobs, !line.hasOption("detach"));
        }
        if (line.hasOption("sbatch") || line.hasOption("detach")) {
            throw new InputException("--sbatch and --detach are for a study on a cluster. Add --slurm.");
        }
        int cores = Arguments.threads(line);
        return new LocalScheduler(
                cores,
                jobs > 0 ? jobs : cores,
                line.hasOption("memory") ? memory(line) : LocalScheduler.availableMemory());
    }

    private static long memory(CommandLine line) {
        return (long) (1e9
                * NumberOptions.positive(
                        "memory", NumberOptions.text(line, "memory").replaceFirst(" ?[Gg][Bb]?$", "")));
    }

    private static int task(CommandLine line, Terminal terminal) throws IOException {
        int threads = Arguments.threads(line);
        try (Narrator narrator = new Narrator(terminal, false)) {
            new StudyTask(Arguments.single(line, "a list of tasks"), NumberOptions.whole(line, "task", 0), narrator)
                    .solve(threads, LocalScheduler.gate(System.in, terminal.out(), threads, narrator::cancel));
        }
        return Main.DONE;
    }

    private static void report(Findings findings, Path out, Terminal terminal) {
        findings.warnings().forEach(terminal::warn);
        terminal.out().println(Narrator.table(StudyTable.forPeople(findings)));
        Stream.of(StudyTable.limits(findings), StudyTable.radii(findings), StudyTable.sharpLimits(findings))
                .filter(table -> !table.isEmpty())
                .forEach(table -> terminal.out().println(Narrator.table(table)));
        terminal.out()
                .println("The table is " + out.resolve(Study.TABLE) + ", and the report " + out.resolve(Study.REPORT)
                        + ".");
        if (Files.exists(out.resolve(Comparison.NAME))) {
            terminal.out().println("See the runs side by side with: " + ShellCommand.command("view", out));
        }
        if (findings.statuses().contains(RunStatus.QUEUED)) {
            terminal.out()
                    .println("Collect the results later with: " + ShellCommand.command("study", out) + " --collect");
        }
        terminal.out().println();
        findings.statements().forEach(terminal.out()::println);
    }

    private static int status(Findings findings, boolean detached) {
        List<RunStatus> statuses = findings.statuses();
        if (statuses.contains(RunStatus.REFUSED)) {
            return Main.BAD_INPUT;
        } else if (statuses.contains(RunStatus.UNSOLVED)) {
            return Main.UNSOLVED;
        }
        boolean done = statuses.stream()
                .allMatch(status -> status == RunStatus.COMPLETED || (detached && status == RunStatus.QUEUED));
        return done && findings.refined() ? Main.DONE : Main.FAILED;
    }
}
