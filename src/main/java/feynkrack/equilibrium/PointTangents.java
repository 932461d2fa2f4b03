package feynkrack.equilibrium;

import feynkrack.fem.Body;
import feynkrack.fem.geometry.Cells;
import feynkrack.fem.kernels.CellKernel;
import feynkrack.material.Tangents;
import feynkrack.material.Tensors;
import java.nio.DoubleBuffer;
import java.util.Arrays;

/** Several versions of a {@linkplain Tangents tangent} at each quadrature point of some cells, side by side in memory. */
final class PointTangents {
    private static final double[] NONE = {};

    final int dimension;
    /** The numbers in one tangent. */
    final int size;

    private final int versions;
    private final Cells cells;
    private final CellKernel kernel;
    private final double[][] values;
    private final double[][] unitStrains;

    PointTangents(Body body, int versions) {
        this.versions = versions;
        cells = body.cells();
        kernel = body.kernel();
        dimension = cells.dimension();
        size = Tangents.size(dimension);
        values = new double[cells.count()][];
        Arrays.fill(values, NONE);
        unitStrains = new double[kernel.largestSize()][6];
    }

    /** A cell's numbers, which are zero at first. */
    double[] of(int cell) {
        if (values[cell].length == 0) {
            values[cell] = new double[at(cells.points(cell), 0)];
        }
        return values[cell];
    }

    /** Where a tangent starts among them. */
    int at(int point, int version) {
        return size * (versions * point + version);
    }

    /** {@code K = sum_p w B' T B}. */
    void matrix(int cell, int version, double[] out) {
        int n = kernel.size(cell);
        double[] stress = new double[6];
        Arrays.fill(out, 0, n * n, 0);
        for (int p = 0; p < cells.points(cell); p++) {
            for (int a = 0; a < n; a++) {
                kernel.unitStrain(cell, p, a, unitStrains[a]);
                Tangents.apply(dimension, values[cell], at(p, version), unitStrains[a], stress);
                for (int b = 0; b <= a; b++) {
                    out[a * n + b] += cells.weight(cell, p) * Tensors.contract(stress, unitStrains[b]);
                    out[b * n + a] = out[a * n + b];
                }
            }
        }
    }

    /** Appends a cell's tangents as whole 6 x 6 matrices. */
    void write(int cell, int version, DoubleBuffer out) {
        for (int p = 0; p < cells.points(cell); p++) {
            for (int k = 0; k < 36; k++) {
                int index = Tangents.index(k / 6, k % 6);
                out.put(index < size ? of(cell)[at(p, version) + index] : 0);
            }
        }
    }

    /** The reverse of {@link #write}. */
    void read(int cell, int version, DoubleBuffer in) {
        for (int p = 0; p < cells.points(cell); p++) {
            for (int k = 0; k < 36; k++) {
                int index = Tangents.index(k / 6, k % 6);
                double value = in.get();
                if (index < size) {
                    of(cell)[at(p, version) + index] = value;
                }
            }
        }
    }
}
