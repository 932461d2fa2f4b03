package feynkrack.sparse.dense;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Kernels on the Vector API, for vectors of two, four or eight doubles. The product keeps three vectors by four columns
 * in registers, which is as much as AVX2 holds. Vectors never cross a call, because one that is not inlined boxes them.
 */
final class VectorKernels implements Kernels {
    private static final VectorSpecies<Double> SPECIES =
            DoubleVector.SPECIES_PREFERRED.length() > 8 ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    private static final int STRIP = Math.max(12, 3 * LANES);

    private VectorKernels() {}

    /** These kernels where multiply-add is fused in hardware: on 64-bit ARM, and on x86 from AVX2 on. */
    static Kernels ifSupported() {
        boolean fused = LANES >= 4 || (LANES == 2 && "aarch64".equals(System.getProperty("os.arch")));
        return fused ? new VectorKernels() : Kernels.plain();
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

    @Override
    public void divide(double[] strips, int x, double[] triangles, int t) {
        for (int i = x; i < x + STRIP; i += LANES) {
            DoubleVector x0 = DoubleVector.fromArray(SPECIES, strips, i).mul(triangles[t]);
            DoubleVector x1 = DoubleVector.fromArray(SPECIES, strips, i + STRIP)
                    .sub(x0.mul(triangles[t + 1]))
                    .mul(triangles[t + 2]);
            DoubleVector x2 = DoubleVector.fromArray(SPECIES, strips, i + 2 * STRIP)
                    .sub(x0.mul(triangles[t + 3]))
                    .sub(x1.mul(triangles[t + 4]))
                    .mul(triangles[t + 5]);
            DoubleVector x3 = DoubleVector.fromArray(SPECIES, strips, i + 3 * STRIP)
                    .sub(x0.mul(triangles[t + 6]))
                    .sub(x1.mul(triangles[t + 7]))
                    .sub(x2.mul(triangles[t + 8]))
                    .mul(triangles[t + 9]);
            x0.intoArray(strips, i);
            x1.intoArray(strips, i + STRIP);
            x2.intoArray(strips, i + 2 * STRIP);
            x3.intoArray(strips, i + 3 * STRIP);
        }
    }

    @Override
    public void subtractColumns(double[] l, int at, int stride, double[] y, int x, int from, int to) {
        int end = from + ((to - from) & -LANES);
        DoubleVector x0 = DoubleVector.broadcast(SPECIES, -y[x]);
        DoubleVector x1 = DoubleVector.broadcast(SPECIES, -y[x + 1]);
        DoubleVector x2 = DoubleVector.broadcast(SPECIES, -y[x + 2]);
        DoubleVector x3 = DoubleVector.broadcast(SPECIES, -y[x + 3]);
        for (int i = from; i < end; i += LANES) {
            DoubleVector sum = DoubleVector.fromArray(SPECIES, y, i);
            sum = DoubleVector.fromArray(SPECIES, l, at + i).fma(x0, sum);
            sum = DoubleVector.fromArray(SPECIES, l, at + stride + i).fma(x1, sum);
            sum = DoubleVector.fromArray(SPECIES, l, at + 2 * stride + i).fma(x2, sum);
            sum = DoubleVector.fromArray(SPECIES, l, at + 3 * stride + i).fma(x3, sum);
            sum.intoArray(y, i);
        }
        PlainKernels.INSTANCE.subtractColumns(l, at, stride, y, x, end, to);
    }

    @Override
    public void subtractDots(double[] l, int at, int stride, double[] y, int x, int from, int to, double[] lanes) {
        int end = from + ((to - from) & -LANES);
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector s0 = zero, s1 = zero, s2 = zero, s3 = zero;
        for (int i = from; i < end; i += LANES) {
            DoubleVector values = DoubleVector.fromArray(SPECIES, y, i);
            s0 = DoubleVector.fromArray(SPECIES, l, at + i).fma(values, s0);
            s1 = DoubleVector.fromArray(SPECIES, l, at + stride + i).fma(values, s1);
            s2 = DoubleVector.fromArray(SPECIES, l, at + 2 * stride + i).fma(values, s2);
            s3 = DoubleVector.fromArray(SPECIES, l, at + 3 * stride + i).fma(values, s3);
        }
        // Not reduceLanes: its order of addition may change when the method is compiled.
        s0.intoArray(lanes, 0);
        s1.intoArray(lanes, LANES);
        s2.intoArray(lanes, 2 * LANES);
        s3.intoArray(lanes, 3 * LANES);
        for (int j = 0; j < TILE; j++) {
            double sum = 0;
            for (int i = 0; i < LANES; i++) {
                sum += lanes[j * LANES + i];
            }
            y[x + j] -= sum;
        }
        PlainKernels.INSTANCE.subtractDots(l, at, stride, y, x, end, to, lanes);
    }
}
