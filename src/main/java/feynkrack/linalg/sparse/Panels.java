package feynkrack.linalg.sparse;

import static feynkrack.linalg.sparse.dense.SingleKernel.STRIP;

/**
 * The layout of a lower trapezium in single precision. It is cut into panels of up to {@link #WIDTH} columns, each an
 * array that holds the strips from the panel's first diagonal row down. A supernode's own rows are padded with zeros to
 * whole strips, and so are the rows below. L, the fronts and the kernel share this layout, so nothing is ever packed.
 */
final class Panels {
    static final int WIDTH = 128;

    /** Unused numbers at each end of a panel, so that a vector may overhang it. */
    static final int MARGIN = 16;

    private Panels() {}

    static int count(int columns) {
        return (columns + WIDTH - 1) / WIDTH;
    }

    /** The columns of one panel. */
    static int depth(int columns, int panel) {
        return Math.min(WIDTH, columns - panel * WIDTH);
    }

    /** Rows rounded up to whole strips. */
    static int padded(int rows) {
        return (rows + STRIP - 1) & -STRIP;
    }

    /** The padded rows of a supernode. */
    static int height(SymbolicFactor structure, int s) {
        return padded(structure.width(s)) + padded(structure.below[s].length);
    }

    /** The length of one panel of a trapezium with a padded height. */
    static int length(int height, int columns, int panel) {
        return (height - panel * WIDTH) * depth(columns, panel) + 2 * MARGIN;
    }

    /** Where a row, counted from the panel's first, starts. Its columns are {@code STRIP} apart. */
    static int row(int row, int depth) {
        return MARGIN + (row & -STRIP) * depth + (row & (STRIP - 1));
    }
}
