package feynkrack.tools.validation;

import feynkrack.api.PreparedRun;
import feynkrack.api.RunListener;
import feynkrack.error.InputException;
import feynkrack.io.casefile.CaseFile;
import feynkrack.io.results.Checkpoint;
import feynkrack.io.results.ResultFolder;
import feynkrack.io.vtk.CrackFile;
import feynkrack.mesh.Elements;
import feynkrack.mesh.Mesh;
import feynkrack.mesh.element.Measure;
import feynkrack.run.Installation;
import feynkrack.run.MeshSource;
import feynkrack.tools.Simulations;
import feynkrack.tools.study.plan.Fingerprint;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;

/**
 * Where the parts of a validation get their cases, measurements and runs. A run that is complete, and whose case,
 * geometry and version have not changed, is read back; one that was interrupted goes on from its checkpoint.
 */
record Workspace(ResultFolder folder, Experiments experiments, int threads, RunListener listener) {
    /** A case of gmsh-templates, such as "l-panel/case.toml". */
    CaseFile template(String file) throws IOException {
        return CaseFile.read(Installation.home().resolve("gmsh-templates").resolve(file));
    }

    /** The run of a case, in the folder runs/NAME. Only its last step's fields are written. */
    CompletedRun run(String name, CaseFile asked) throws IOException {
        CaseFile caseFile = asked.with("output.every", "0");
        Path results = folder.path().resolve("runs").resolve(name);
        String receiptName = name + ".receipt";
        String fingerprint = Installation.version() + " " + new Fingerprint().of(caseFile);
        Properties receipt = new Properties();
        if (Files.isRegularFile(folder.path().resolve(receiptName))) {
            receipt.load(new StringReader(Files.readString(folder.path().resolve(receiptName))));
        }
        boolean same = fingerprint.equals(receipt.getProperty("case"));
        if (same && receipt.containsKey("cells")) {
            try {
                return read(
                        results,
                        Integer.parseInt(receipt.getProperty("cells")),
                        Double.parseDouble(receipt.getProperty("damaged", "")));
            } catch (IOException | InputException | NumberFormatException e) {
                listener.note("The kept run " + name + " cannot be read, and is solved again.");
                same = false;
            }
        }
        listener.note("Solving " + name + ".");
        MeshSource mesh = MeshSource.load(caseFile);
        try (PreparedRun run = Simulations.of(MeshSource.resolve(caseFile), mesh)
                .threads(threads)
                .listener(listener)
                .prepare()) {
            if (!same && Files.isDirectory(results)) {
                try (ResultFolder stale = ResultFolder.claim(results)) {
                    stale.delete(List.of(Checkpoint.NAME));
                }
            }
            folder.write(receiptName, "case = " + fingerprint + "\n");
            (same ? run.resume(results) : run.run(results)).orThrow();
            int cells = run.mesh().cellCount();
            double damaged = damagedSize(
                    mesh.mesh(), run.lastStep().orElseThrow().fields().damage());
            folder.write(receiptName, "case = " + fingerprint + "\ncells = " + cells + "\ndamaged = " + damaged + "\n");
            return read(results, cells, damaged);
        }
    }

    private static CompletedRun read(Path results, int cells, double damaged) throws IOException {
        Checkpoint end = Checkpoint.read(results.resolve(Checkpoint.NAME));
        return new CompletedRun(results, end.curve().steps(), CrackFile.last(results), cells, damaged);
    }

    private static double damagedSize(Mesh mesh, double[] damage) {
        Elements cells = mesh.cells();
        double sum = 0;
        for (int e = 0; e < damage.length; e++) {
            if (damage[e] >= 0.5) {
                sum += Measure.of(cells.types()[e], mesh.coordinates(), cells.nodes(), cells.start()[e]);
            }
        }
        return sum;
    }
}
