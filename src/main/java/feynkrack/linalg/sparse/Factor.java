package feynkrack.linalg.sparse;

import static feynkrack.linalg.sparse.Front.PANEL;
import static feynkrack.linalg.sparse.dense.Kernel.TILE;
import static feynkrack.linalg.sparse.dense.Tiles.TRIANGLE;

import feynkrack.parallel.Workers;
import java.util.Arrays;

/**
 * The values of L, laid out so that a forward substitution reads memory straight up and a backward one straight down.
 *
 * <p>A supernode's width is padded with zeros to whole tiles of four columns. Tiles follow one another in panels, and
 * panels in slabs, so that no array limits the size of L.
 */
final class Factor {
    private static final int SLAB = 1 << 20;

    final SymbolicFactor structure;
    /** The first panel of each supernode, and the end of the last. */
    final int[] firstPanel;
    /** Where each panel starts and ends in its slab. */
    final int[] start;

    final int[] end;

    private final int[] slabOf;
    private final int[] slabLength;
    private final double[][] slabs;

    Factor(SymbolicFactor structure) {
        this.structure = structure;
        int count = structure.supernodes();
        firstPanel = new int[count + 1];
        for (int s = 0; s < count; s++) {
            firstPanel[s + 1] = firstPanel[s] + Front.panels(structure.width(s));
        }
        start = new int[firstPanel[count]];
        end = new int[start.length];
        slabOf = new int[start.length];
        int[] lengths = new int[start.length + 1];
        int slab = 0;
        for (int s = 0; s < count; s++) {
            for (int p = firstPanel[s]; p < firstPanel[s + 1]; p++) {
                slab += lengths[slab] < SLAB ? 0 : 1;
                slabOf[p] = slab;
                start[p] = lengths[slab];
                end[p] = start[p] + panelLength(s, (p - firstPanel[s]) * PANEL);
                lengths[slab] = end[p];
            }
        }
        slabLength = Arrays.copyOf(lengths, slab + 1);
        slabs = new double[slab + 1][];
    }

    private int panelLength(int s, int from) {
        int length = 0;
        int height = height(s);
        int to = Math.min(width(s), from + PANEL);
        for (int column = from; column < to; column += TILE) {
            length += tileLength(column, height);
        }
        return length;
    }

    /** Allocates what is not yet allocated. Threads share the cost of clearing fresh memory. */
    void allocate(Workers workers) {
        workers.forEach(slabs.length, i -> {
            if (slabs[i] == null) {
                slabs[i] = new double[slabLength[i]];
            }
        });
    }

    double[] slab(int panel) {
        return slabs[slabOf[panel]];
    }

    /** The padded width, which is also the first of the rows below. */
    int width(int s) {
        return (structure.width(s) + TILE - 1) & -TILE;
    }

    int height(int s) {
        return width(s) + structure.below[s].length;
    }

    /** The length of the tile that starts at a column. */
    static int tileLength(int column, int height) {
        return row(0, column, height);
    }

    /** Where a row under the triangle is, given the start of its tile. */
    static int row(int tile, int column, int row) {
        return tile + TRIANGLE + TILE * (row - column - TILE);
    }
}
