package feynkrack.cli;

import feynkrack.material.Hypothesis;
import feynkrack.mesh.Mesh;
import feynkrack.spec.Case;
import feynkrack.spec.Material;
import feynkrack.spec.Model;
import java.util.Locale;

/** The options that a case resolved to, in a few words. */
final class CaseDescription {
    private CaseDescription() {}

    static String mesh(Mesh mesh) {
        return Shown.count(mesh.cellCount()) + " cells and " + Shown.count(mesh.nodeCount()) + " nodes in "
                + mesh.dimension() + "D";
    }

    static String model(Case spec) {
        Model model = spec.model();
        String plane = model.hypothesis() == Hypothesis.SOLID
                ? ""
                : word(model.hypothesis()).replace('_', ' ') + ", ";
        boolean damages = false;
        for (Material material : spec.materials()) {
            damages |= material.damages();
        }
        if (!damages) {
            return plane + "elastic";
        }
        return plane + model.damage().describe() + (model.closure() ? ", with closure" : "");
    }

    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
