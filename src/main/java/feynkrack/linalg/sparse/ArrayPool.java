package feynkrack.linalg.sparse;

import java.util.Arrays;

/** Lends arrays, so that update matrices leave little garbage. Lengths are rounded up to one of four in each octave. */
final class ArrayPool {
    private final double[][][] idle = new double[128][4][];
    private final int[] count = new int[idle.length];
    private long room;

    ArrayPool(long bytes) {
        room = bytes / 8;
    }

    /** An array of at least this length, with any content. */
    double[] take(int least) {
        int last = Math.max(least, 64) - 1;
        int shift = 29 - Integer.numberOfLeadingZeros(last);
        int length = ((last >> shift) + 1) << shift;
        int bin = bin(length);
        synchronized (this) {
            for (int b = bin; b < bin + 3; b++) {
                if (count[b] > 0) {
                    double[] array = idle[b][--count[b]];
                    idle[b][count[b]] = Front.NONE;
                    room += array.length;
                    return array;
                }
            }
        }
        return new double[length];
    }

    synchronized void give(double[] array) {
        if (array.length <= room) {
            int bin = bin(array.length);
            if (count[bin] == idle[bin].length) {
                idle[bin] = Arrays.copyOf(idle[bin], 2 * count[bin]);
            }
            idle[bin][count[bin]++] = array;
            room -= array.length;
        }
    }

    private static int bin(int length) {
        int shift = 29 - Integer.numberOfLeadingZeros(length);
        return 4 * shift + (length >> shift) - 4;
    }
}
