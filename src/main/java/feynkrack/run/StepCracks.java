package feynkrack.run;

import feynkrack.mesh.Mesh;
import feynkrack.post.crack.Crack;
import feynkrack.post.crack.CrackFinder;
import feynkrack.post.crack.Separation;
import feynkrack.solution.Fields;
import feynkrack.spec.Case;
import org.jspecify.annotations.Nullable;

/** Finds the cracks of a job's steps on demand, for any thread. The latest is kept, since several may ask for it. */
public final class StepCracks {
    private final CrackFinder finder;
    private final Separation separation;
    private @Nullable Fields latest;
    private @Nullable Crack crack;

    StepCracks(Mesh mesh, Case spec) {
        finder = new CrackFinder(mesh, spec);
        separation = new Separation(spec);
    }

    public Separation separation() {
        return separation;
    }

    @SuppressWarnings("ReferenceEquality")
    public synchronized Crack of(Fields fields) {

        if (crack == null || fields != latest) {
            crack = finder.find(fields);
            latest = fields;
        }
        return crack;
    }
}
