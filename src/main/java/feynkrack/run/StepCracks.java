package feynkrack.run;

import feynkrack.mesh.Mesh;
import feynkrack.post.crack.Crack;
import feynkrack.post.crack.CrackFinder;
import feynkrack.solution.Fields;
import org.jspecify.annotations.Nullable;

/** Finds the cracks of a job's steps on demand, for any thread. The latest is kept, since several may ask for it. */
public final class StepCracks {
    private final Mesh mesh;
    private final double internalLength;
    private @Nullable CrackFinder finder;
    private @Nullable Fields latest;
    private @Nullable Crack crack;

    StepCracks(Mesh mesh, double internalLength) {
        this.mesh = mesh;
        this.internalLength = internalLength;
    }

    @SuppressWarnings("ReferenceEquality")
    public synchronized Crack of(Fields fields) {
        if (finder == null) {
            finder = new CrackFinder(mesh, internalLength);
        }
        if (crack == null || fields != latest) {
            crack = finder.find(fields);
            latest = fields;
        }
        return crack;
    }
}
