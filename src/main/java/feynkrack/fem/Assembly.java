package feynkrack.fem;

import feynkrack.linalg.sparse.SymmetricMatrix;

/** The matrix that is factorised, and its diagonal. */
final class Assembly {
    private static final int LARGEST_CELL = 81;

    final SymmetricMatrix matrix;
    final double[] diagonal;
    /** Room for one cell's matrix. */
    final double[] block = new double[LARGEST_CELL * LARGEST_CELL];

    private final CellMechanics mechanics;
    private final int[] unknowns = new int[LARGEST_CELL];

    Assembly(Body body) {
        mechanics = body.mechanics();
        matrix = new SymmetricMatrix(body.unknowns().pattern);
        diagonal = new double[body.unknowns().free()];
    }

    /** Adds {@code scale} times a cell's intact matrix. */
    void addIntact(int cell, double scale) {
        mechanics.matrix(cell, block);
        addBlock(cell, scale);
    }

    /** Adds {@code scale} times the block as a cell's matrix. */
    void addBlock(int cell, double scale) {
        int count = mechanics.size(cell);
        int from = mechanics.cells.dimension * mechanics.start[cell];
        for (int k = 0; k < count; k++) {
            int slot = mechanics.slots[from + k];
            unknowns[k] = slot < diagonal.length ? slot : -1;
            if (slot < diagonal.length) {
                diagonal[slot] += scale * block[k * count + k];
            }
        }
        matrix.add(unknowns, count, block, scale);
    }
}
