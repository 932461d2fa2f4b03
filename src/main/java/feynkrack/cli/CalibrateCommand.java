package feynkrack.cli;

import feynkrack.error.InputException;
import feynkrack.io.casefile.CaseFile;
import feynkrack.io.results.ResultFolder;
import feynkrack.tools.calibrate.Calibration;
import feynkrack.tools.calibrate.Experiment;
import feynkrack.tools.calibrate.Fit;
import feynkrack.tools.calibrate.FitFiles;
import feynkrack.tools.calibrate.ImportOptions;
import feynkrack.tools.calibrate.MeasuredCurve;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.Options;
import org.jspecify.annotations.Nullable;

/** Fits parameters of one case or several to their measured curves. */
final class CalibrateCommand implements Command {
    @Override
    public String name() {
        return "calibrate";
    }

    @Override
    public String arguments() {
        return "CASE.toml... --to MEASURED.csv --fit KEY1,KEY2";
    }

    @Override
    public String summary() {
        return "Fit strength, fracture energy or other values to measured curves.";
    }

    @Override
    public Options options() {
        return new Options()
                .addOption(Arguments.valued(
                        "to", "FILE", "the measured curve, as a test machine saves it; one for each case"))
                .addOption(Arguments.valued("fit", "KEY1,KEY2", "what to fit, such as strength,fracture_energy or g0"))
                .addOption(Arguments.valued("x", "GAUGE", "the gauge that was measured (default: the displacement)"))
                .addOption(Arguments.valued("x-column", "COLUMN", "its column, by name or by number from 1"))
                .addOption(Arguments.valued("y-column", "COLUMN", "the force's column"))
                .addOption(Arguments.valued("x-scale", "FACTOR", "turns the x column into the case's units"))
                .addOption(Arguments.valued("y-scale", "FACTOR", "likewise the force: 1000 turns kN into N"))
                .addOption(Arguments.valued("x-offset", "VALUE", "the x column's reading at the start of the test"))
                .addOption(Arguments.valued("decimal", "point|comma", "the file's decimal mark, where that is unclear"))
                .addOption(Arguments.MESH)
                .addOption(Arguments.SET)
                .addOption(Arguments.OUT)
                .addOption(Arguments.THREADS)
                .addOption(Arguments.QUIET);
    }

    @Override
    public int execute(CommandLine line, Terminal terminal) throws IOException {
        List<CaseFile> cases = cases(line);
        if (!line.hasOption("to") || !line.hasOption("fit")) {
            throw new InputException(
                    "Name the measured curve and what to fit, as in: --to test.csv --fit strength,fracture_energy");
        }
        int curves = line.getOptionValues("to").length;
        if (cases.size() > 1 && curves != cases.size()) {
            throw new InputException(
                    "There are " + cases.size() + " cases and " + curves + " --to. Give each case its curve,"
                            + " as in: small.toml --to small.csv large.toml --to large.csv. A name with spaces needs quotes.");
        } else if (curves > cases.size()) {
            terminal.warn("Only the last --to is fitted. To fit several curves together, name the case once for each.");
        }
        List<String> keys = new ArrayList<>();
        for (String list : line.getOptionValues("fit")) {
            keys.addAll(List.of(list.split(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)", -1)));
        }
        Calibration.check(cases, keys);
        List<Experiment> experiments = new ArrayList<>();
        for (int i = 0; i < cases.size(); i++) {
            ImportOptions reading = reading(line, i);
            Experiment.gauge(cases.get(i), reading.quantity());
            Path curve = Arguments.path(Objects.requireNonNull(option(line, "to", i)));
            experiments.add(new Experiment(cases.get(i), MeasuredCurve.read(curve, reading)));
        }
        Path out = Arguments.out(line, cases.get(0), "-calibration");
        int threads = Arguments.threads(line);
        try (ResultFolder folder = ResultFolder.claim(out);
                Narrator narrator = new Narrator(terminal, line.hasOption(Arguments.QUIET))) {
            FitFiles.requireRoom(folder, cases.size());
            for (Experiment experiment : experiments) {
                narrator.note(experiment.measured().file() + ": "
                        + String.join(" ", experiment.measured().notes()));
            }
            Fit fit = Calibration.fit(experiments, keys, threads, narrator);
            List<Path> fitted = FitFiles.write(fit, folder, narrator);
            fit.warnings().forEach(terminal::warn);
            terminal.out().println(Narrator.table(fit.table()));
            fit.statements().forEach(terminal.out()::println);
            fit.findings().forEach(terminal.out()::println);
            terminal.out().println("The plot is in " + out.resolve(FitFiles.REPORT) + ".");
            fitted.forEach(
                    file -> terminal.out().println("Solve the fitted case with: " + ShellCommand.command("run", file)));
        }
        return Main.DONE;
    }

    private static List<CaseFile> cases(CommandLine line) {
        List<String> names = line.getArgList();
        if (names.size() < 2) {
            return List.of(Arguments.caseFile(line));
        }
        List<CaseFile> cases = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            CaseFile caseFile = Arguments.caseFile(Arguments.path(names.get(i)), line);
            String mesh = option(line, "mesh", i);
            cases.add(mesh == null ? caseFile : caseFile.withMesh(Arguments.path(mesh)));
        }
        return cases;
    }

    /** An option's value for the case at an index. With several cases it is given once for all, or once for each. */
    private static @Nullable String option(CommandLine line, String name, int index) {
        if (!line.hasOption(name)) {
            return null;
        }
        String[] values = line.getOptionValues(name);
        int cases = line.getArgList().size();
        if (cases > 1 && values.length > 1 && values.length != cases) {
            throw new InputException("--" + name + " is given " + values.length + " times for " + cases
                    + " cases. Give it once for all of them, or once for each.");
        }
        return values[values.length == cases ? index : values.length - 1].strip();
    }

    private static ImportOptions reading(CommandLine line, int index) {
        String offset = option(line, "x-offset", index);
        char decimal = switch (Objects.requireNonNullElse(option(line, "decimal", index), "")) {
            case "" -> 0;
            case "point", "." -> '.';
            case "comma", "," -> ',';
            default -> throw new InputException("--decimal must be point or comma.");
        };
        return new ImportOptions(
                Objects.requireNonNullElse(option(line, "x", index), ImportOptions.DISPLACEMENT),
                option(line, "x-column", index),
                option(line, "y-column", index),
                scale(line, "x-scale", index),
                scale(line, "y-scale", index),
                offset == null ? null : NumberOptions.real("x-offset", offset),
                decimal);
    }

    /** Its sign does not matter, since the curve is made positive. */
    private static double scale(CommandLine line, String name, int index) {
        String text = option(line, name, index);
        return text == null ? 1 : NumberOptions.positive(name, text.replaceFirst("^-", ""));
    }
}
