package feynkrack.cli;

import feynkrack.run.Job;
import feynkrack.spec.Case;
import feynkrack.spec.Loading;
import feynkrack.spec.Material;
import feynkrack.spec.Model;
import java.io.IOException;
import java.io.PrintStream;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.Options;

/** Makes every check of a run, and says what the run would be. */
final class CheckCommand implements Command {
    @Override
    public String name() {
        return "check";
    }

    @Override
    public String arguments() {
        return "CASE.toml|MESH.msh";
    }

    @Override
    public String summary() {
        return "Check a case and estimate its memory, without solving or writing.";
    }

    @Override
    public Options options() {
        return new Options().addOption(Arguments.MESH).addOption(Arguments.SET).addOption(Arguments.THREADS);
    }

    @Override
    public int execute(CommandLine line, Terminal terminal) throws IOException {
        RunDisplay notes = new RunDisplay(terminal, false);
        try (Job job = Job.prepare(Arguments.caseFile(line), Arguments.threads(line), notes)) {
            Case spec = job.spec();
            PrintStream out = terminal.out();
            out.println("Mesh      " + job.mesh().source() + ": " + CaseDescription.mesh(job.mesh()));
            out.println("Model     " + CaseDescription.model(spec));
            for (Material material : spec.materials()) {
                out.println("Material  " + material.group() + ": " + describe(material, job));
            }
            Loading loading = spec.loading();
            int steps = loading.steps().stream().mapToInt(Integer::intValue).sum();
            out.println("Loading   " + (loading.control() == Loading.Control.GROWTH ? "at most " : "")
                    + Shown.count(steps) + " steps under " + CaseDescription.word(loading.control())
                    + " control; the curve is that of \"" + job.curveBoundary() + "\"");
            out.println("Memory    about " + Job.size(job.bytes()) + ", of "
                    + Job.size(Runtime.getRuntime().maxMemory()) + " that may be used here");
            job.warnings().forEach(terminal::warn);
            out.println("The case is ready to run.");
        }
        return Main.DONE;
    }

    private static String describe(Material material, Job job) {
        if (!material.damages()) {
            return "elastic";
        }
        Model model = job.spec().model();
        double peak = model.damage().peakStress(material, model.hypothesis());
        return "peak stress in uniform tension " + Shown.number(peak) + ", for a strength of "
                + Shown.number(material.strength());
    }
}
