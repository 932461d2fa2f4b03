package feynkrack.linalg.sparse;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Lends arrays, so that update matrices leave little garbage. Lengths are rounded up to one of four in each octave. */
final class ArrayPool<T> {
    private static final int BINS = 128;

    private final IntFunction<T> allocator;
    private final List<List<T>> idle = new ArrayList<>();
    private long room;

    /** @param room how many numbers the idle arrays may hold */
    ArrayPool(IntFunction<T> allocator, long room) {
        this.allocator = allocator;
        this.room = room;
        for (int bin = 0; bin < BINS; bin++) {
            idle.add(new ArrayList<>());
        }
    }

    /** An array of at least this length, with any content. */
    T take(int least) {
        int last = Math.max(least, 64) - 1;
        int shift = 29 - Integer.numberOfLeadingZeros(last);
        int length = ((last >> shift) + 1) << shift;
        int bin = bin(length);
        synchronized (this) {
            for (int b = bin; b < bin + 3; b++) {
                List<T> arrays = idle.get(b);
                if (!arrays.isEmpty()) {
                    T array = arrays.remove(arrays.size() - 1);
                    room += Array.getLength(array);
                    return array;
                }
            }
        }
        return allocator.apply(length);
    }

    synchronized void give(T array) {
        int length = Array.getLength(array);
        if (length <= room) {
            idle.get(bin(length)).add(array);
            room -= length;
        }
    }

    private static int bin(int length) {
        int shift = 29 - Integer.numberOfLeadingZeros(length);
        return 4 * shift + (length >> shift) - 4;
    }
}
