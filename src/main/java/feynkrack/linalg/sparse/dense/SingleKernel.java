package feynkrack.linalg.sparse.dense;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The dense loops in single precision, on the Vector API. A strip is a block of {@link #STRIP} rows, one vector a column,
 * with no gap between its columns. The class may be touched only where {@link Kernel#fastest()} is not the plain one.
 */
public final class SingleKernel {
    private static final VectorSpecies<Float> SPECIES =
            FloatVector.SPECIES_PREFERRED.length() > 16 ? FloatVector.SPECIES_512 : FloatVector.SPECIES_PREFERRED;

    /** Rows in a strip: 4, 8 or 16. */
    public static final int STRIP = SPECIES.length();

    /** A strip's height of zeros, then of ones, then of zeros: windows on it mask the ends of a vector. */
    private static final float[] STEP = new float[3 * STRIP];

    static {
        Arrays.fill(STEP, STRIP, 2 * STRIP, 1);
    }

    private SingleKernel() {}

    /**
     * C -= A B^T for up to three strips of A and C, which are {@code aStep} and {@code cStep} apart, and the four rows of a
     * strip at {@code b}. Where C has fewer than four columns, the other rows of B must be zero.
     */
    public static void subtractProduct(
            float[] l, int a, int aStep, int b, int depth, float[] c, int at, int cStep, int strips, int columns) {
        int a1 = a + Math.min(1, strips - 1) * aStep;
        int a2 = a + Math.min(2, strips - 1) * aStep;
        FloatVector zero = FloatVector.zero(SPECIES);
        FloatVector c00 = zero, c10 = zero, c20 = zero;
        FloatVector c01 = zero, c11 = zero, c21 = zero;
        FloatVector c02 = zero, c12 = zero, c22 = zero;
        FloatVector c03 = zero, c13 = zero, c23 = zero;
        for (int k = 0; k < STRIP * depth; k += STRIP) {
            FloatVector x0 = FloatVector.fromArray(SPECIES, l, a + k);
            FloatVector x1 = FloatVector.fromArray(SPECIES, l, a1 + k);
            FloatVector x2 = FloatVector.fromArray(SPECIES, l, a2 + k);
            FloatVector b0 = FloatVector.broadcast(SPECIES, l[b + k]);
            c00 = x0.fma(b0, c00);
            c10 = x1.fma(b0, c10);
            c20 = x2.fma(b0, c20);
            FloatVector b1 = FloatVector.broadcast(SPECIES, l[b + k + 1]);
            c01 = x0.fma(b1, c01);
            c11 = x1.fma(b1, c11);
            c21 = x2.fma(b1, c21);
            FloatVector b2 = FloatVector.broadcast(SPECIES, l[b + k + 2]);
            c02 = x0.fma(b2, c02);
            c12 = x1.fma(b2, c12);
            c22 = x2.fma(b2, c22);
            FloatVector b3 = FloatVector.broadcast(SPECIES, l[b + k + 3]);
            c03 = x0.fma(b3, c03);
            c13 = x1.fma(b3, c13);
            c23 = x2.fma(b3, c23);
        }
        int j1 = Math.min(1, columns - 1) * STRIP;
        int j2 = Math.min(2, columns - 1) * STRIP;
        int j3 = Math.min(3, columns - 1) * STRIP;
        FloatVector.fromArray(SPECIES, c, at).sub(c00).intoArray(c, at);
        FloatVector.fromArray(SPECIES, c, at + j1).sub(c01).intoArray(c, at + j1);
        FloatVector.fromArray(SPECIES, c, at + j2).sub(c02).intoArray(c, at + j2);
        FloatVector.fromArray(SPECIES, c, at + j3).sub(c03).intoArray(c, at + j3);
        if (strips > 1) {
            int second = at + cStep;
            FloatVector.fromArray(SPECIES, c, second).sub(c10).intoArray(c, second);
            FloatVector.fromArray(SPECIES, c, second + j1).sub(c11).intoArray(c, second + j1);
            FloatVector.fromArray(SPECIES, c, second + j2).sub(c12).intoArray(c, second + j2);
            FloatVector.fromArray(SPECIES, c, second + j3).sub(c13).intoArray(c, second + j3);
        }
        if (strips > 2) {
            int third = at + 2 * cStep;
            FloatVector.fromArray(SPECIES, c, third).sub(c20).intoArray(c, third);
            FloatVector.fromArray(SPECIES, c, third + j1).sub(c21).intoArray(c, third + j1);
            FloatVector.fromArray(SPECIES, c, third + j2).sub(c22).intoArray(c, third + j2);
            FloatVector.fromArray(SPECIES, c, third + j3).sub(c23).intoArray(c, third + j3);
        }
    }

    /** X = X T^-T for up to four columns of a strip, and the triangle at {@code t}, whose diagonal is inverted. */
    public static void divide(float[] l, int at, int t, int columns) {
        FloatVector x0 = FloatVector.fromArray(SPECIES, l, at).mul(FloatVector.broadcast(SPECIES, l[t]));
        x0.intoArray(l, at);
        if (columns > 1) {
            FloatVector x1 = x0.fma(
                            FloatVector.broadcast(SPECIES, -l[t + 1]), FloatVector.fromArray(SPECIES, l, at + STRIP))
                    .mul(FloatVector.broadcast(SPECIES, l[t + STRIP + 1]));
            x1.intoArray(l, at + STRIP);
            if (columns > 2) {
                FloatVector x2 = FloatVector.fromArray(SPECIES, l, at + 2 * STRIP);
                x2 = x0.fma(FloatVector.broadcast(SPECIES, -l[t + 2]), x2);
                x2 = x1.fma(FloatVector.broadcast(SPECIES, -l[t + STRIP + 2]), x2);
                x2 = x2.mul(FloatVector.broadcast(SPECIES, l[t + 2 * STRIP + 2]));
                x2.intoArray(l, at + 2 * STRIP);
                if (columns > 3) {
                    FloatVector x3 = FloatVector.fromArray(SPECIES, l, at + 3 * STRIP);
                    x3 = x0.fma(FloatVector.broadcast(SPECIES, -l[t + 3]), x3);
                    x3 = x1.fma(FloatVector.broadcast(SPECIES, -l[t + STRIP + 3]), x3);
                    x3 = x2.fma(FloatVector.broadcast(SPECIES, -l[t + 2 * STRIP + 3]), x3);
                    x3.mul(FloatVector.broadcast(SPECIES, l[t + 3 * STRIP + 3])).intoArray(l, at + 3 * STRIP);
                }
            }
        }
    }

    /**
     * Adds the lanes [low, high) of the vector at {@code from + STRIP j} to that at {@code at + STRIP place[j]}, for j in
     * [first, end). The other lanes are multiplied by zero, so they must be finite.
     */
    public static void addRows(
            float[] source, int from, int low, int high, int[] place, int first, int end, float[] target, int at) {
        FloatVector mask = FloatVector.fromArray(SPECIES, STEP, STRIP - low)
                .mul(FloatVector.fromArray(SPECIES, STEP, 2 * STRIP - high));
        for (int j = first; j < end; j++) {
            int to = at + STRIP * place[j];
            FloatVector.fromArray(SPECIES, source, from + STRIP * j)
                    .fma(mask, FloatVector.fromArray(SPECIES, target, to))
                    .intoArray(target, to);
        }
    }

    /** y[row, row + STRIP) -= A y[column, column + depth), for the strip A at {@code a}. */
    public static void subtract(float[] l, int a, int depth, float[] y, int column, int row) {
        FloatVector sum = FloatVector.zero(SPECIES);
        for (int k = 0; k < depth; k++) {
            sum = FloatVector.fromArray(SPECIES, l, a + STRIP * k)
                    .fma(FloatVector.broadcast(SPECIES, y[column + k]), sum);
        }
        FloatVector.fromArray(SPECIES, y, row).sub(sum).intoArray(y, row);
    }

    /** Adds each column of the strip at {@code a}, times y[row, row + STRIP) lane by lane, to that column of the sums. */
    public static void accumulate(float[] l, int a, int depth, float[] y, int row, float[] sums) {
        FloatVector values = FloatVector.fromArray(SPECIES, y, row);
        for (int k = STRIP * (depth - 1); k >= 0; k -= STRIP) {
            FloatVector.fromArray(SPECIES, l, a + k)
                    .fma(values, FloatVector.fromArray(SPECIES, sums, k))
                    .intoArray(sums, k);
        }
    }

    /** Calls every loop on zeros, in a shape that changes with the count. */
    static void rehearse(int count, float[] zeros, int[] places) {
        int depth = 1 + count % 24;
        subtractProduct(zeros, 0, 0, 0, depth, zeros, 0, 0, 1 + count % 7 % 4, 1 + count % 5);
        divide(zeros, 0, 0, 1 + count % 5);
        addRows(zeros, 0, 0, 1, places, 0, depth, zeros, 0);
        subtract(zeros, 0, depth - 1, zeros, 0, 0);
        accumulate(zeros, 0, depth - 1, zeros, 0, zeros);
    }
}
