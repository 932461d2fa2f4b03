package feynkrack.equilibrium;

import feynkrack.fem.Body;
import feynkrack.fem.kernels.CellKernel;
import feynkrack.linalg.LinearSystem;

/** Adds cells' matrices to a linear system, and keeps its diagonal. */
final class Assembly {
    private static final int LARGEST_CELL = 81;

    final double[] diagonal;

    /** Room for one cell's matrix. */
    final double[] block = new double[LARGEST_CELL * LARGEST_CELL];

    private final LinearSystem system;
    private final CellKernel kernel;
    private final int[] unknowns = new int[LARGEST_CELL];

    Assembly(Body body, LinearSystem system) {
        this.system = system;
        kernel = body.kernel();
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
