package feynkrack.equilibrium;

import feynkrack.fem.Body;
import feynkrack.fem.kernels.CellKernel;
import feynkrack.linalg.LinearSystem;

/** Adds cells' matrices to a linear system, and keeps its diagonal. */
final class Assembly {

    final double[] diagonal;

    /** Room for one cell's matrix. */
    final double[] block;

    private final LinearSystem system;
    private final CellKernel kernel;
    private final int[] unknowns;

    Assembly(Body body, LinearSystem system) {
        this.system = system;
        kernel = body.kernel();
        unknowns = new int[kernel.largestSize()];
        block = new double[unknowns.length * unknowns.length];
        diagonal = new double[body.dofs().free()];
    }

    /** Adds {@code scale} times a cell's intact matrix. */
    void addIntact(int cell, double scale) {
        kernel.matrix(cell, block);
        addBlock(cell, scale);
    }

    /** Adds {@code scale} times the block as a cell's matrix. */
    void addBlock(int cell, double scale) {
        int count = kernel.size(cell);
        for (int k = 0; k < count; k++) {
            int dof = kernel.dof(cell, k);
            unknowns[k] = dof < diagonal.length ? dof : -1;
            if (dof < diagonal.length) {
                diagonal[dof] += scale * block[k * count + k];
            }
        }
        system.add(unknowns, count, block, scale);
    }
}
