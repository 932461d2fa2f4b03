package feynkrack.linalg.sparse;

import feynkrack.parallel.Workers;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The {@link Panels} of L. Where they do not all fit in memory, large supernodes outside the zone, which are read only a
 * few times a step, lie in a {@link ScratchFile}. Where a supernode lies changes no result.
 */
final class PanelStore {
    private static final float[][] ABSENT = {};

    /** Smaller supernodes stay in memory, since a disk is slow at short reads. */
    private static final long LEAST_FILED_BYTES = 1 << 17;

    private final SymbolicFactor structure;
    private final float[][][] panels;
    /** Where each supernode starts in the file, in numbers, and where the last ends. */
    private final long[] start;
    /** The bytes of L that have no room in memory. */
    private final long excess;

    private final ScratchFile file = new ScratchFile();
    private boolean[] filed;
    private boolean allocated;

    PanelStore(SymbolicFactor structure, long residentBytes) {
        this.structure = structure;
        int count = structure.supernodes();
        panels = new float[count][][];
        Arrays.fill(panels, ABSENT);
        start = new long[count + 1];
        for (int s = 0; s < count; s++) {
            start[s + 1] = offset(s, Panels.count(structure.width(s)));
        }
        excess = Float.BYTES * start[count] - residentBytes;
        filed = choose(new boolean[count]);
    }

    private int length(int s, int panel) {
        return Panels.length(Panels.height(structure, s), structure.width(s), panel);
    }

    private long offset(int s, int panel) {
        long offset = start[s];
        for (int p = 0; p < panel; p++) {
            offset += length(s, p);
        }
        return offset;
    }

    private long bytes(int s) {
        return Float.BYTES * (start[s + 1] - start[s]);
    }

    /** The supernodes to file: those outside the zone first, and the small before the large, which join it sooner. */
    private boolean[] choose(boolean[] zone) {
        boolean[] chosen = new boolean[zone.length];
        if (excess > 0) {
            long left = excess;
            for (int s : IntStream.range(0, zone.length)
                    .filter(s -> bytes(s) >= LEAST_FILED_BYTES)
                    .boxed()
                    .sorted(Comparator.<Integer, Boolean>comparing(s -> zone[s]).thenComparingLong(this::bytes))
                    .toList()) {
                chosen[s] = left > 0;
                left -= bytes(s);
            }
        }
        return chosen;
    }

    /** Allocates what is not yet allocated. Threads share the cost of clearing fresh memory. */
    void allocate(Workers workers) {
        workers.forEach(panels.length, s -> {
            if (!filed[s] && panels[s].length == 0) {
                panels[s] = fresh(s);
            }
        });
        allocated = true;
    }

    private float[][] fresh(int s) {
        float[][] own = new float[Panels.count(structure.width(s))][];
        Arrays.setAll(own, p -> new float[length(s, p)]);
        return own;
    }

    /** Brings the zone into memory, as far as there is room, in exchange for other supernodes. */
    void favour(boolean[] zone) {
        boolean[] before = filed;
        filed = choose(zone);
        for (int s = 0; allocated && s < filed.length; s++) {
            if (filed[s] && !before[s]) {
                write(s, panels[s]);
                panels[s] = ABSENT;
            }
        }
        for (int s = 0; allocated && s < filed.length; s++) {
            if (before[s] && !filed[s]) {
                panels[s] = fresh(s);
                for (int p = 0; p < panels[s].length; p++) {
                    file.read(offset(s, p), panels[s][p], length(s, p));
                }
            }
        }
    }

    /** The panels in which to compute a supernode, with any content. {@link #close} follows. */
    float[][] open(int s, ArrayPool<float[]> pool) {
        if (!filed[s]) {
            return panels[s];
        }
        float[][] own = new float[Panels.count(structure.width(s))][];
        Arrays.setAll(own, p -> pool.take(length(s, p)));
        return own;
    }

    void close(int s, float[][] own, ArrayPool<float[]> pool) {
        if (filed[s]) {
            write(s, own);
            for (float[] panel : own) {
                pool.give(panel);
            }
        }
    }

    private void write(int s, float[][] own) {
        for (int p = 0; p < own.length; p++) {
            file.write(offset(s, p), own[p], length(s, p));
        }
    }

    /** A panel, which holds until the thread's next call. */
    float[] read(int s, int panel) {
        return filed[s] ? file.read(offset(s, panel), length(s, panel)) : panels[s][panel];
    }
}
