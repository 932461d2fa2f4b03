package feynkrack.linalg.sparse;

/** What a factorisation needs of the heap, in bytes. */
final class Memory {
    private static final long MEBIBYTE = 1 << 20;

    private Memory() {}

    /** The room for update matrices that are kept between factorisations. They only save time, so they yield to need. */
    static long keptUpdates(SymbolicFactor structure) {
        long factor = 8 * structure.storedEntries();
        long spare = Math.max(0, Runtime.getRuntime().maxMemory() - needed(structure));
        return Math.min(factor / 2 + Math.min(2 * factor, 64 * MEBIBYTE), spare / 4);
    }

    /** The room for idle arrays that wait to be used again. */
    static long idleArrays(SymbolicFactor structure) {
        return Math.min(8 * structure.storedEntries() + MEBIBYTE, 384 * MEBIBYTE);
    }

    static long update(SymbolicFactor structure, int s) {
        int rows = structure.below[s].length;
        return 8 * Front.length(rows, rows);
    }

    /** Counts the update matrices that are alive at once in a postorder, and half as many again for other threads. */
    static long needed(SymbolicFactor structure) {
        long bytes = 8L * structure.pattern.values() + 8L * structure.inFront.length + 32L * structure.size();
        long alive = 0;
        long mostAlive = 0;
        for (int s = 0; s < structure.supernodes(); s++) {
            int rows = structure.width(s) + structure.below[s].length;
            bytes += 8 * structure.entries(s) + 48L * structure.width(s) + 40L * rows + 200;
            alive += update(structure, s);
            mostAlive = Math.max(mostAlive, alive + 8 * Front.length(rows, structure.width(s)));
            for (int c = s - 1; c >= structure.subtreeStart[s]; c = structure.subtreeStart[c] - 1) {
                alive -= update(structure, c);
            }
        }
        return bytes + mostAlive * 3 / 2 + idleArrays(structure) / 2;
    }
}
