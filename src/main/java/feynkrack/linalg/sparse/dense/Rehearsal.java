package feynkrack.linalg.sparse.dense;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;

/**
 * Gets the vector kernel loaded and compiled ahead of need. Until then it runs about a hundred times slower, so a thread
 * calls it on zeros, in short bursts, until it is fast. No result depends on this.
 */
public final class Rehearsal extends Thread {
    private static final Set<Boolean> STARTED = ConcurrentHashMap.newKeySet();
    private static final int MOST_BURSTS = 100;
    private static final int CALLS = 100;
    private static final int DEPTH = 24;
    /** A call that takes less is compiled. */
    private static final long COMPILED_NANOS = 500;

    private static final long PAUSE_NANOS = 3_000_000;

    private final boolean single;

    private Rehearsal(boolean single) {
        super("feynkrack-rehearsal");
        this.single = single;
        setDaemon(true);
    }

    /** Starts the rehearsal in the background, once in a process for each precision. */
    public static void begin(boolean single) {
        if (STARTED.add(single)) {
            new Rehearsal(single).start();
        }
    }

    @Override
    public void run() {
        Kernel kernel = Kernel.fastest();
        double[] zeros = new double[DEPTH * kernel.strip()];
        float[] singleZeros = new float[DEPTH * Kernel.TALLEST_STRIP];
        int[] places = new int[DEPTH];
        boolean inSingle = single && Kernel.hasVectors();
        for (int burst = 0; burst < MOST_BURSTS; burst++) {
            long start = System.nanoTime();
            for (int call = 0; call < CALLS; call++) {
                // Every shape turns up, because one that the compiler has not seen undoes its work.
                if (inSingle) {
                    SingleKernel.rehearse(call, singleZeros, places);
                } else {
                    kernel.subtractProduct(zeros, 0, 0, 1 + call % DEPTH, zeros, 0, kernel.strip(), 1 + call % 5);
                }
            }
            if (System.nanoTime() - start < CALLS * COMPILED_NANOS) {
                return;
            }
            LockSupport.parkNanos(PAUSE_NANOS);
        }
    }
}
