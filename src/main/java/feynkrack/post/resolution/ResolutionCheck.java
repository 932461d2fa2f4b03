package feynkrack.post.resolution;

import feynkrack.mesh.Mesh;
import feynkrack.solution.Fields;
import feynkrack.spec.Model;
import java.util.Optional;

/** The check that every run makes on its last step. */
public final class ResolutionCheck {
    private ResolutionCheck() {}

    /** A warning if damage has reached cells that are too coarse for the model. */
    public static Optional<String> warning(Mesh mesh, Model model, Fields fields) {
        return DamagedZone.of(mesh, fields.damage())
                .warning(model.internalLength(), model.damage().lengthKey());
    }
}
