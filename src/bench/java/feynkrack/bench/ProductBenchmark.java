package feynkrack.bench;

import feynkrack.linalg.sparse.dense.Kernel;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The product of one square panel with another. An operation is a flop, so ops/ns reads as GFLOP/s. */
@State(Scope.Thread)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class ProductBenchmark {
    private static final int SIDE = 120;

    @Param({"plain", "vector"})
    public String kind = "plain";

    private final double[] strips =
            new Random(1).doubles(2 * SIDE * SIDE, -1, 1).toArray();
    private final double[] panel = new double[SIDE * SIDE];
    private Kernel kernel = Kernel.plain();

    @Setup
    public void choose() {
        kernel = kind.equals("plain") ? Kernel.plain() : Kernel.fastest();
    }

    @Benchmark
    @OperationsPerInvocation(2 * SIDE * SIDE * SIDE)
    public double[] flops() {
        int strip = kernel.strip();
        for (int i = 0; i < SIDE; i += strip) {
            for (int j = 0; j < SIDE; j += Kernel.TILE) {
                int b = (j - j % strip) * SIDE + j % strip;
                kernel.subtractProduct(strips, (SIDE + i) * SIDE, b, SIDE, panel, j * SIDE + i, SIDE, Kernel.TILE);
            }
        }
        return panel;
    }
}
