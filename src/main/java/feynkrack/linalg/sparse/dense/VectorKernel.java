package feynkrack.linalg.sparse.dense;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel on the Vector API, for vectors of two, four or eight doubles. It keeps three vectors by four columns in
 * registers, which is as much as AVX2 holds. Vectors never cross a call, because one that is not inlined boxes them.
 */
final class VectorKernel implements Kernel {
    private static final VectorSpecies<Double> SPECIES =
            DoubleVector.SPECIES_PREFERRED.length() > 8 ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    private static final int STRIP = Math.max(12, 3 * LANES);

    private VectorKernel() {}

    /** This kernel where multiply-add is fused in hardware: on 64-bit ARM, and on x86 from AVX2 on. */
    static Kernel ifSupported() {
        boolean fused = LANES >= 4 || (LANES == 2 && "aarch64".equals(System.getProperty("os.arch")));
        return fused ? new VectorKernel() : Kernel.plain();
    }

    @Override
    public int strip() {
        return STRIP;
    }

    @Override
    public void subtractProduct(double[] strips, int a, int b, int depth, double[] c, int at, int stride, int columns) {
        int at1 = at + Math.min(1, columns - 1) * stride;
        int at2 = at + Math.min(2, columns - 1) * stride;
        int at3 = at + Math.min(3, columns - 1) * stride;
        for (int i = 0; i < STRIP; i += 3 * LANES) {
            subtractThreeByFour(strips, a + i, b, depth, c, at + i, at1 + i, at2 + i, at3 + i);
        }
    }

    private static void subtractThreeByFour(
            double[] strips, int a, int b, int depth, double[] c, int at0, int at1, int at2, int at3) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector c00 = zero, c10 = zero, c20 = zero;
        DoubleVector c01 = zero, c11 = zero, c21 = zero;
        DoubleVector c02 = zero, c12 = zero, c22 = zero;
        DoubleVector c03 = zero, c13 = zero, c23 = zero;
        for (int k = 0; k < STRIP * depth; k += STRIP) {
            DoubleVector a0 = DoubleVector.fromArray(SPECIES, strips, a + k);
            DoubleVector a1 = DoubleVector.fromArray(SPECIES, strips, a + k + LANES);
            DoubleVector a2 = DoubleVector.fromArray(SPECIES, strips, a + k + 2 * LANES);
            DoubleVector b0 = DoubleVector.broadcast(SPECIES, strips[b + k]);
            c00 = a0.fma(b0, c00);
            c10 = a1.fma(b0, c10);
            c20 = a2.fma(b0, c20);
            DoubleVector b1 = DoubleVector.broadcast(SPECIES, strips[b + k + 1]);
            c01 = a0.fma(b1, c01);
            c11 = a1.fma(b1, c11);
            c21 = a2.fma(b1, c21);
            DoubleVector b2 = DoubleVector.broadcast(SPECIES, strips[b + k + 2]);
            c02 = a0.fma(b2, c02);
            c12 = a1.fma(b2, c12);
            c22 = a2.fma(b2, c22);
            DoubleVector b3 = DoubleVector.broadcast(SPECIES, strips[b + k + 3]);
            c03 = a0.fma(b3, c03);
            c13 = a1.fma(b3, c13);
            c23 = a2.fma(b3, c23);
        }
        DoubleVector.fromArray(SPECIES, c, at0).sub(c00).intoArray(c, at0);
        DoubleVector.fromArray(SPECIES, c, at0 + LANES).sub(c10).intoArray(c, at0 + LANES);
        DoubleVector.fromArray(SPECIES, c, at0 + 2 * LANES).sub(c20).intoArray(c, at0 + 2 * LANES);
        DoubleVector.fromArray(SPECIES, c, at1).sub(c01).intoArray(c, at1);
        DoubleVector.fromArray(SPECIES, c, at1 + LANES).sub(c11).intoArray(c, at1 + LANES);
        DoubleVector.fromArray(SPECIES, c, at1 + 2 * LANES).sub(c21).intoArray(c, at1 + 2 * LANES);
        DoubleVector.fromArray(SPECIES, c, at2).sub(c02).intoArray(c, at2);
        DoubleVector.fromArray(SPECIES, c, at2 + LANES).sub(c12).intoArray(c, at2 + LANES);
        DoubleVector.fromArray(SPECIES, c, at2 + 2 * LANES).sub(c22).intoArray(c, at2 + 2 * LANES);
        DoubleVector.fromArray(SPECIES, c, at3).sub(c03).intoArray(c, at3);
        DoubleVector.fromArray(SPECIES, c, at3 + LANES).sub(c13).intoArray(c, at3 + LANES);
        DoubleVector.fromArray(SPECIES, c, at3 + 2 * LANES).sub(c23).intoArray(c, at3 + 2 * LANES);
    }
}
