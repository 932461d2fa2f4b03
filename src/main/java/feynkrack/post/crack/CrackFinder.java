package feynkrack.post.crack;

import feynkrack.mesh.Mesh;
import feynkrack.solution.Fields;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cracks of a step: the ridges of the killing integral, as far as damage on them is at least 0.9. It keeps
 * what it learns of the mesh from step to step, and so serves one thread at a time.
 */
public final class CrackFinder {
    private final Mesh mesh;
    private final double width;
    private @Nullable EdgeGraph graph;
    private int[] local = new int[0];

    /** Takes the model's internal length, which sets the width of a band of damage. */
    public CrackFinder(Mesh mesh, double internalLength) {
        this.mesh = mesh;
        width = internalLength;
    }

    public Crack find(Fields fields) {
        double[] killing = fields.killing();
        return RidgeRegion.nextCracked(killing, 0) >= 0
                ? find(killing, fields.displacement())
                : Crack.none(mesh.dimension());
    }

    /** From one value a cell and three a node. */
    Crack find(double[] killing, double[] displacement) {
        if (graph == null) {
            graph = new EdgeGraph(mesh);
            local = new int[mesh.nodeCount()];
            Arrays.fill(local, -1);
        }
        RidgeRegion region = new RidgeRegion(graph, killing, 1.5 * width, local);
        try {
            RidgeSurface surface = new RidgeSurface(mesh.dimension());
            RidgeCrossings crossings = new RidgeCrossings(graph, region, displacement, surface);
            Contouring.contour(graph, crossings, surface);
            Smoothing.smooth(surface, crossings);
            Smoothing.trim(surface);
            Pruning.prune(surface, crossings, width);
            return surface.crack();
        } finally {
            region.release();
        }
    }
}
