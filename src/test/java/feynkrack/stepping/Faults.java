package feynkrack.stepping;

import feynkrack.io.casefile.CaseFile;
import feynkrack.io.gmsh.MshReader;
import feynkrack.mesh.Mesh;
import feynkrack.parallel.Workers;
import feynkrack.solution.Solver;
import feynkrack.testing.Solved;
import java.nio.file.Path;

/** The cases in tests-data/faults. */
final class Faults {
    private Faults() {}

    static CaseFile of(String name, String... settings) {
        return Solved.with(CaseFile.read(Path.of("tests-data", "faults", name, "case.toml")), settings);
    }

    static CaseFile cohesive(CaseFile file, String material, double fractureEnergy) {
        String table = "material." + material;
        return Solved.with(file, "model.law=cohesive", table + ".g0=", table + ".fracture_energy=" + fractureEnergy);
    }

    /** The rest of a run, by a new solver from the state saved after a step. */
    static Solved resumed(CaseFile file, int step) {
        Mesh mesh = MshReader.read(file.mesh());
        try (Workers workers = new Workers(1)) {
            Solver first = Analysis.prepare(file.toCase(), mesh, workers);
            for (int k = 0; k <= step; k++) {
                first.next(() -> false);
            }
            Solver second = Analysis.prepare(file.toCase(), mesh, workers);
            second.restore(first.save());
            return Solved.rest(second);
        }
    }
}
