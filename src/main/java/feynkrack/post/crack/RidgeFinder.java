package feynkrack.post.crack;

import feynkrack.mesh.Mesh;
import java.util.Arrays;

/** Finds the ridges of a field of heights on a mesh, as far as they are above {@link RidgeRegion#CRACKED}. */
final class RidgeFinder {
    private final int dimension;
    private final BandShape shape;
    private final EdgeGraph graph;
    private final int[] local;

    RidgeFinder(Mesh mesh, BandShape shape) {
        dimension = mesh.dimension();
        this.shape = shape;
        graph = new EdgeGraph(mesh);
        local = new int[mesh.nodeCount()];
        Arrays.fill(local, -1);
    }

    /** From one height a cell and three displacements a node. */
    Crack find(double[] heights, double[] displacement) {
        RidgeRegion region = new RidgeRegion(graph, heights, 1.5 * shape.internalLength(), local);
        try {
            RidgeSurface surface = new RidgeSurface(dimension);
            RidgeCrossings crossings = new RidgeCrossings(graph, region, shape, displacement, surface);
            Contouring.contour(graph, crossings, surface);
            Smoothing.smooth(surface, crossings);
            Smoothing.trim(surface);
            Pruning.prune(surface, crossings, shape.internalLength());
            return surface.crack();
        } finally {
            region.release();
        }
    }
}
