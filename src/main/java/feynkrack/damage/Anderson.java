package feynkrack.damage;

import feynkrack.linalg.Vectors;
import java.util.Arrays;

/**
 * Anderson acceleration (Walker and Ni 2011): the next iterate is the mix of the last few images whose mix of
 * residuals is smallest. Vectors may grow between calls; new entries count as having been zero.
 */
final class Anderson {
    private final int depth;
    private final double[][] residualChanges;
    private final double[][] imageChanges;
    private final double[][] gram;
    private final double[][] system;
    private double[] lastResidual = {};
    private double[] lastImage = {};
    /** Differences taken since the restart; -1 before the first vector. */
    private int taken = -1;

    Anderson(int depth) {
        this.depth = depth;
        residualChanges = new double[depth][0];
        imageChanges = new double[depth][0];
        gram = new double[depth][depth];
        system = new double[depth][depth + 1];
    }

    void restart() {
        taken = -1;
    }

    /** Writes the next iterate from the image of the present one and its residual. */
    void next(double[] image, double[] residual, int size, double[] out) {
        reserve(size);
        if (taken >= 0) {
            int newest = taken % depth;
            Vectors.combine(1, residual, -1, lastResidual, residualChanges[newest], 0, size);
            Vectors.combine(1, image, -1, lastImage, imageChanges[newest], 0, size);
            for (int j = 0; j < Math.min(taken + 1, depth); j++) {
                gram[newest][j] = Vectors.dot(residualChanges[newest], residualChanges[j], 0, size);
                gram[j][newest] = gram[newest][j];
            }
        }
        taken++;
        System.arraycopy(residual, 0, lastResidual, 0, size);
        System.arraycopy(image, 0, lastImage, 0, size);
        System.arraycopy(image, 0, out, 0, size);
        int count = Math.min(taken, depth);
        for (int i = 0; i < count; i++) {
            System.arraycopy(gram[i], 0, system[i], 0, count);
            system[i][i] *= 1 + 1e-8;
            system[i][count] = Vectors.dot(residualChanges[i], residual, 0, size);
        }
        if (eliminate(count)) {
            for (int i = 0; i < count; i++) {
                Vectors.combine(1, out, -system[i][count] / system[i][i], imageChanges[i], out, 0, size);
            }
        } else {
            taken = 0;
        }
    }

    /** Gauss-Jordan elimination of the normal equations, which need no pivoting. */
    private boolean eliminate(int count) {
        for (int i = 0; i < count; i++) {
            if (!(system[i][i] > 0)) {
                return false;
            }
            for (int j = 0; j < count; j++) {
                if (j != i) {
                    Vectors.combine(1, system[j], -system[j][i] / system[i][i], system[i], system[j], i, count + 1);
                }
            }
        }
        return true;
    }

    private void reserve(int size) {
        if (size > lastImage.length) {
            int room = size + size / 2;
            lastImage = Arrays.copyOf(lastImage, room);
            lastResidual = Arrays.copyOf(lastResidual, room);
            for (int j = 0; j < depth; j++) {
                residualChanges[j] = Arrays.copyOf(residualChanges[j], room);
                imageChanges[j] = Arrays.copyOf(imageChanges[j], room);
            }
        }
    }
}
