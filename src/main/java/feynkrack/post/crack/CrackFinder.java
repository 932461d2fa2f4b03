package feynkrack.post.crack;

import feynkrack.mesh.Mesh;
import feynkrack.solution.Fields;
import feynkrack.spec.Case;
import org.jspecify.annotations.Nullable;

/** Finds the cracks of a case's steps. It keeps what it learns of the mesh, and so serves one thread at a time. */
public final class CrackFinder {
    private final Mesh mesh;
    private final Case spec;
    private final Separation separation;
    private @Nullable RidgeFinder ridges;

    /** Takes a case whose radius has been chosen. */
    public CrackFinder(Mesh mesh, Case spec) {
        this.mesh = mesh;
        this.spec = spec;
        separation = new Separation(spec);
    }

    public Crack find(Fields fields) {
        double[] heights = separation.heights(fields);
        if (RidgeRegion.nextCracked(heights, 0) < 0) {
            return Crack.none(mesh.dimension());
        }
        if (ridges == null) {
            ridges = new RidgeFinder(mesh, new BandShape(spec.model().internalLength(), !separation.isDamage()));
        }
        return ridges.find(heights, fields.displacement());
    }
}
