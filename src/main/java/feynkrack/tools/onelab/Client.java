package feynkrack.tools.onelab;

import feynkrack.api.LoadStep;
import feynkrack.api.PreparedRun;
import feynkrack.api.Result;
import feynkrack.api.RunListener;
import feynkrack.api.StepFields;
import feynkrack.error.InputException;
import feynkrack.io.casefile.CaseFile;
import feynkrack.io.results.Failures;
import feynkrack.io.results.ResultFolder;
import feynkrack.io.vtk.CrackFile;
import feynkrack.run.MeshSource;
import feynkrack.text.Figures;
import feynkrack.tools.Simulations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** Does the one action for which Gmsh started this process: "initialize", "check" or "compute". */
public final class Client {
    private static final String VIEWS = "damage.pos";

    private final Connection gmsh;

    private Client(Connection gmsh) {
        this.gmsh = gmsh;
    }

    /** Serves the Gmsh at an address. A failure is shown in Gmsh, and then thrown. */
    public static void serve(String name, String address) throws IOException {
        try (Connection gmsh = new Connection(name, address)) {
            try {
                new Client(gmsh).act();
            } catch (IOException | RuntimeException | OutOfMemoryError e) {
                gmsh.send(Connection.ERROR, Failures.describe(e));
                throw e;
            }
        }
    }

    private void act() throws IOException {
        String action = action();
        if (action.equals("initialize")) {
            return;
        }
        String mesh = gmsh.text("Gmsh/MshFileName");
        Optional<Path> file = caseFile(mesh);
        if (file.isEmpty()) {
            String cure = "There is no case file beside this model. Save the mesh, write a case with"
                    + " `feynkrack init MESH.msh`, and press Run again.";
            if (action.equals("compute")) {
                throw new InputException(cure);
            }
            gmsh.send(Connection.INFO, cure);
            return;
        }
        CaseFile caseFile = Panel.exchange(gmsh, CaseFile.read(file.get()));
        if (action.equals("compute")) {
            // Gmsh has meshed the model with its own numbers. If no model is open, the case's mesh stands.
            boolean meshed = !mesh.isEmpty() && Files.isRegularFile(Path.of(mesh));
            compute(meshed ? caseFile.with("geometry", "").withMesh(Path.of(mesh)) : caseFile);
        }
    }

    private String action() throws IOException {
        return gmsh.text(gmsh.client() + "/Action");
    }

    /** The case that was opened or chosen in Gmsh, or else the one beside the model. */
    private Optional<Path> caseFile(String mesh) throws IOException {
        String name = gmsh.client() + "/Model name";
        String chosen = gmsh.text(name);
        if (!chosen.isEmpty()) {
            return Optional.of(Path.of(chosen));
        }
        Path model = Path.of(mesh.isEmpty() ? gmsh.text("Gmsh/Model name") : mesh);
        Optional<Path> found = List.of(stem(model) + ".toml", "case.toml").stream()
                .map(model::resolveSibling)
                .filter(Files::isRegularFile)
                .findFirst();
        String value = found.map(Path::toString).orElse("");
        gmsh.set(new Parameter(false, name, "the case file", value, List.of(), Map.of(Parameter.FILE, "1")));
        return found;
    }

    private void compute(CaseFile caseFile) throws IOException {
        Path out = caseFile.file().resolveSibling(stem(caseFile.file()) + "-results");
        RunListener listener = new Messages();
        MeshSource source = MeshSource.load(caseFile, listener::note);
        try (PreparedRun run = Simulations.of(MeshSource.resolve(caseFile), source)
                .listener(listener)
                .prepare()) {
            Result result = run.run(out);
            if (run.lastStep().isPresent()) {
                StepFields fields = run.lastStep().get().fields();
                try (ResultFolder folder = ResultFolder.visit(out)) {
                    folder.write(VIEWS, stream -> Views.write(stream, source.mesh(), fields, CrackFile.last(out)));
                }
                result("Peak force", result.peakForce());
                result("Crack size", result.crackSize());
                gmsh.send(
                        Connection.MERGE_FILE,
                        out.resolve(VIEWS).toAbsolutePath().toString());
                gmsh.send(
                        Connection.INFO,
                        "Peak force " + Figures.number(result.peakForce(), 5) + ". The results are in " + out);
            }
            if (!(result.failure().orElse(null) instanceof CancellationException)) {
                result.orThrow();
            }
        }
    }

    private void result(String name, double value) throws IOException {
        if (Double.isFinite(value)) {
            String path = gmsh.client() + "/4Results/" + name;
            gmsh.set(new Parameter(true, path, "", Figures.number(value, 6), List.of(), Map.of("ReadOnly", "1")));
        }
    }

    private static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }

    /** Shows a run in Gmsh, and ends it when the user presses Stop or Gmsh has gone. */
    private final class Messages implements RunListener {
        private boolean gone;

        @Override
        public void note(String message) {
            tell(Connection.INFO, message);
        }

        @Override
        public void warn(String message) {
            tell(Connection.WARNING, message);
        }

        @Override
        public void step(LoadStep step) {
            tell(
                    Connection.PROGRESS,
                    Math.round(100 * step.progress()) + "%, step " + step.index() + ", force "
                            + Figures.number(step.force(), 4));
        }

        @Override
        public boolean cancelled() {
            try {
                return gone || action().equals("stop");
            } catch (IOException e) {
                return true;
            }
        }

        private void tell(int type, String message) {
            try {
                gmsh.send(type, message);
            } catch (IOException e) {
                gone = true;
            }
        }
    }
}
