package feynkrack.cli;

import feynkrack.error.InputException;
import feynkrack.io.casefile.CaseFile;
import feynkrack.io.results.ResultFolder;
import feynkrack.tools.calibrate.Calibration;
import feynkrack.tools.calibrate.Fit;
import feynkrack.tools.calibrate.FitFiles;
import feynkrack.tools.calibrate.ImportOptions;
import feynkrack.tools.calibrate.MeasuredCurve;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.Options;
import org.jspecify.annotations.Nullable;

/** Fits parameters of a case to a measured curve. */
final class CalibrateCommand implements Command {
    @Override
    public String name() {
        return "calibrate";
    }

    @Override
    public String arguments() {
        return "CASE.toml --to MEASURED.csv --fit KEY1,KEY2";
    }

    @Override
    public String summary() {
        return "Fit g0, strength, young or radius to a measured curve.";
    }

    @Override
    public Options options() {
        return new Options()
                .addOption(
                        Arguments.valued("to", "FILE", "the measured curve, as a test machine or spreadsheet saves it"))
                .addOption(Arguments.valued("fit", "KEY1,KEY2", "what to fit, such as g0,strength or model.radius"))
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
        CaseFile caseFile = Arguments.caseFile(line);
        if (!line.hasOption("to") || !line.hasOption("fit")) {
            throw new InputException("Name the measured curve and what to fit, as in: --to test.csv --fit g0,strength");
        }
        List<String> keys = new ArrayList<>();
        for (String list : line.getOptionValues("fit")) {
            keys.addAll(List.of(list.split(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)", -1)));
        }
        ImportOptions reading = reading(line);
        Calibration.check(caseFile, keys, reading.quantity());
        MeasuredCurve measured = MeasuredCurve.read(Arguments.path(NumberOptions.text(line, "to")), reading);
        Path out = Arguments.out(line, caseFile, "-calibration");
        int threads = Arguments.threads(line);
        try (ResultFolder folder = ResultFolder.claim(out);
                Narrator narrator = new Narrator(terminal, line.hasOption(Arguments.QUIET))) {
            FitFiles.requireRoom(folder);
            narrator.note(measured.file() + ": " + String.join(" ", measured.notes()));
            Fit fit = Calibration.fit(caseFile, keys, measured, threads, narrator);
            Path fitted = FitFiles.write(fit, folder, narrator);
            fit.warnings().forEach(terminal::warn);
            terminal.out().println(Narrator.table(fit.table()));
            terminal.out().println(fit.statement());
            fit.findings().forEach(terminal.out()::println);
            terminal.out().println("The plot is in " + out.resolve(FitFiles.REPORT) + ".");
            terminal.out().println("Solve the fitted case with: " + ShellCommand.command("run", fitted));
        }
        return Main.DONE;
    }

    private static ImportOptions reading(CommandLine line) {
        String offset = optional(line, "x-offset");
        char decimal = switch (line.hasOption("decimal") ? NumberOptions.text(line, "decimal") : "") {
            case "" -> 0;
            case "point", "." -> '.';
            case "comma", "," -> ',';
            default -> throw new InputException("--decimal must be point or comma.");
        };
        return new ImportOptions(
                line.hasOption("x") ? NumberOptions.text(line, "x") : ImportOptions.DISPLACEMENT,
                optional(line, "x-column"),
                optional(line, "y-column"),
                scale(line, "x-scale"),
                scale(line, "y-scale"),
                offset == null ? null : NumberOptions.real("x-offset", offset),
                decimal);
    }

    private static @Nullable String optional(CommandLine line, String option) {
        return line.hasOption(option) ? NumberOptions.text(line, option) : null;
    }

    /** Its sign does not matter, since the curve is made positive. */
    private static double scale(CommandLine line, String option) {
        return line.hasOption(option)
                ? NumberOptions.positive(
                        option, NumberOptions.text(line, option).replaceFirst("^-", ""))
                : 1;
    }
}
