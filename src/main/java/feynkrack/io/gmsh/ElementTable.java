package feynkrack.io.gmsh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * The distinct elements of one dimension, and which of them each owner holds. An owner is an entity in MSH 4 and a
 * physical group before that, when an element was repeated for each of its groups.
 */
final class ElementTable {
    /** The owner of elements that are in no physical group. */
    static final int NO_OWNER = Integer.MIN_VALUE;

    private byte[] types = new byte[64];
    private int[] start = new int[65];
    private long[] tags = new long[64];
    private int[] hashes = new int[64];
    private int[] nodes = new int[256];
    // A chained hash table of indices plus one.
    private int[] heads = new int[64];
    private int[] next = new int[64];
    private int count;
    private final Map<Integer, Runs> owned = new HashMap<>();
    private int lastOwner;
    private Runs lastRuns = new Runs();

    ElementTable() {
        owned.put(lastOwner, lastRuns);
    }

    int count() {
        return count;
    }

    ElementKind kind(int element) {
        return Objects.requireNonNull(ElementKind.of(types[element] & 0xff));
    }

    long[] tags() {
        return tags;
    }

    int[] start() {
        return start;
    }

    /** Indices into the {@link NodeTable}. */
    int[] nodes() {
        return nodes;
    }

    Set<Integer> owners() {
        return owned.keySet();
    }

    /** Marks an owner's elements. */
    void collect(int owner, BitSet elements) {
        Runs runs = owned.get(owner);
        for (int i = 0; runs != null && i < runs.length; i += 2) {
            elements.set(runs.bounds[i], runs.bounds[i + 1]);
        }
    }

    /** Gives an element to an owner and returns its index. It is new unless one of its kind has the same nodes. */
    int add(ElementKind kind, long tag, int[] elementNodes, int owner) {
        int size = kind.nodes();
        int hash = 0;
        for (int a = 0; a < size; a++) {
            long mixed = (elementNodes[a] + 1) * 0x9e3779b97f4a7c15L;
            hash += (int) (((mixed ^ (mixed >>> 32)) * 0x9e3779b97f4a7c15L) >>> 32);
        }
        int element = heads[hash & (heads.length - 1)] - 1;
        while (element >= 0 && !(hashes[element] == hash && same(element, kind, elementNodes))) {
            element = next[element] - 1;
        }
        if (element < 0) {
            makeRoom(size);
            element = count++;
            types[element] = (byte) kind.gmshType();
            tags[element] = tag;
            hashes[element] = hash;
            System.arraycopy(elementNodes, 0, nodes, start[element], size);
            start[count] = start[element] + size;
            link(element);
        }
        if (owner != lastOwner) {
            lastOwner = owner;
            Runs known = owned.get(owner);
            lastRuns = known == null ? new Runs() : known;
            owned.put(owner, lastRuns);
        }
        lastRuns.add(element);
        return element;
    }

    private boolean same(int element, ElementKind kind, int[] elementNodes) {
        int[] a = Arrays.copyOfRange(nodes, start[element], start[element + 1]);
        int[] b = Arrays.copyOf(elementNodes, kind.nodes());
        Arrays.sort(a);
        Arrays.sort(b);
        return types[element] == (byte) kind.gmshType() && Arrays.equals(a, b);
    }

    private void makeRoom(int size) {
        if (nodes.length - start[count] < size) {
            nodes = Arrays.copyOf(nodes, Math.multiplyExact(2, Math.max(nodes.length, size)));
        }
        if (count == types.length) {
            types = Arrays.copyOf(types, 2 * count);
            start = Arrays.copyOf(start, 2 * count + 1);
            tags = Arrays.copyOf(tags, 2 * count);
            hashes = Arrays.copyOf(hashes, 2 * count);
            heads = new int[2 * count];
            next = new int[2 * count];
            for (int element = 0; element < count; element++) {
                link(element);
            }
        }
    }

    private void link(int element) {
        int bucket = hashes[element] & (heads.length - 1);
        next[element] = heads[bucket];
        heads[bucket] = element + 1;
    }

    /** Element indices as pairs of a first and one past a last. */
    private static final class Runs {
        int[] bounds = new int[2];
        int length;

        void add(int element) {
            if (length == 0 || bounds[length - 1] != element) {
                bounds = length < bounds.length ? bounds : Arrays.copyOf(bounds, 2 * length);
                bounds[length] = element;
                length += 2;
            }
            bounds[length - 1] = element + 1;
        }
    }
}
