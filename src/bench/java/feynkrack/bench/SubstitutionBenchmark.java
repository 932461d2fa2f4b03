package feynkrack.bench;

import static feynkrack.linalg.sparse.dense.Kernel.TILE;

import feynkrack.linalg.sparse.dense.Tiles;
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

/** Substitution with a factor that fits a cache, and one that does not. An operation is a byte, so ops/ns reads as GB/s. */
@State(Scope.Thread)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class SubstitutionBenchmark {
    private static final int BYTES = 256 << 20;
    private static final int ROWS = 256;

    @Param({"4", "256"})
    public int mebibytes;

    private final double[] y = new Random(1).doubles(TILE + ROWS).toArray();
    private double[] l = {};

    @Setup
    public void fill() {
        l = new Random(2).doubles((long) mebibytes << 17, -1, 1).toArray();
    }

    @Benchmark
    @OperationsPerInvocation(BYTES)
    public double[] forwardBytes() {
        for (int at = 0; at < BYTES / 8; at += TILE * ROWS) {
            Tiles.subtract(l, at % l.length, y, 0, TILE, y.length);
        }
        return y;
    }

    @Benchmark
    @OperationsPerInvocation(BYTES)
    public double[] backwardBytes() {
        for (int at = BYTES / 8 - TILE * ROWS; at >= 0; at -= TILE * ROWS) {
            Tiles.subtractTransposed(l, at % l.length, y, 0, TILE, y.length);
        }
        return y;
    }
}
