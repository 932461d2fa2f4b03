package feynkrack.crack;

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
    private @Nullable Topology topology;
    private int[] local = new int[0];

    /** Takes the model's internal length, which sets the width of a band of damage. */
    public CrackFinder(Mesh mesh, double internalLength) {
        this.mesh = mesh;
        width = internalLength;
    }

    public Crack find(Fields fields) {
        double[] killing = fields.killing();
        return Band.nextCracked(killing, 0) >= 0 ? find(killing, fields.displacement()) : Crack.none(mesh.dimension());
    }

    /** From one value a cell and three a node. */
    Crack find(double[] killing, double[] displacement) {
        if (topology == null) {
            topology = new Topology(mesh);
            local = new int[mesh.nodeCount()];
            Arrays.fill(local, -1);
        }
        Band band = new Band(topology, killing, 1.5 * width, local);
        try {
            Sheet sheet = new Sheet(mesh.dimension());
            Crossings crossings = new Crossings(topology, band, displacement, sheet);
            Stitching.stitch(topology, crossings, sheet);
            Finishing.smooth(sheet, crossings);
            Finishing.trim(sheet);
            Pruning.prune(sheet, crossings, width);
            return sheet.crack();
        } finally {
            band.release();
        }
    }
}
