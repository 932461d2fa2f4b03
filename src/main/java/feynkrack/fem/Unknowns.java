package feynkrack.fem;

import feynkrack.linalg.IntList;
import feynkrack.linalg.sparse.SymbolicFactor;
import feynkrack.mesh.Elements;
import feynkrack.mesh.Mesh;
import feynkrack.parallel.Workers;
import java.util.Arrays;

/**
 * Where each component of each node is in a vector: first the free ones, in the order of elimination, then the
 * prescribed ones. The nodes of a platen share one slot along its axis.
 */
public final class Unknowns {
    final SymbolicFactor pattern;
    private final int dimension;
    private final int[] slots;
    private final int size;

    Unknowns(Mesh mesh, Supports supports, Workers workers) {
        dimension = mesh.dimension();
        int nodes = mesh.nodeCount();
        int[] counts = new int[nodes + supports.platens.size()];
        Arrays.fill(counts, nodes, counts.length, 1);
        slots = new int[dimension * nodes];
        for (int at = 0; at < slots.length; at++) {
            if (!supports.prescribed(at) && supports.platen[at] < 0) {
                slots[at] = counts[at / dimension]++;
            }
        }
        pattern = analyse(mesh, supports, counts, workers);
        int next = pattern.size();
        for (int at = 0; at < slots.length; at++) {
            if (supports.prescribed(at)) {
                slots[at] = next++;
            } else {
                slots[at] +=
                        pattern.firstUnknown(supports.platen[at] < 0 ? at / dimension : nodes + supports.platen[at]);
            }
        }
        size = next;
    }

    /** A platen is one more vertex, joined to every cell that touches it. */
    private static SymbolicFactor analyse(Mesh mesh, Supports supports, int[] counts, Workers workers) {
        Elements cells = mesh.cells();
        if (supports.platens.isEmpty()) {
            return SymbolicFactor.analyse(counts, cells.start(), cells.nodes(), workers);
        }
        int[] start = new int[cells.count() + 1];
        IntList vertices = new IntList();
        for (int e = 0; e < cells.count(); e++) {
            for (int k = cells.start()[e]; k < cells.start()[e + 1]; k++) {
                vertices.add(cells.nodes()[k]);
                for (int i = 0; i < mesh.dimension(); i++) {
                    int platen = supports.platen[mesh.dimension() * cells.nodes()[k] + i];
                    if (platen >= 0) {
                        vertices.add(mesh.nodeCount() + platen);
                    }
                }
            }
            start[e + 1] = vertices.size();
        }
        return SymbolicFactor.analyse(counts, start, vertices.toArray(), workers);
    }

    public int slot(int node, int component) {
        return slots[dimension * node + component];
    }

    /** The number of slots that are not prescribed. */
    public int free() {
        return pattern.size();
    }

    /** The length of a vector. */
    public int size() {
        return size;
    }

    /** A vector's values, node by node. */
    double[] byNode(double[] vector) {
        double[] nodal = new double[slots.length];
        for (int at = 0; at < nodal.length; at++) {
            nodal[at] = vector[slots[at]];
        }
        return nodal;
    }

    /** The vector of displacements that are given node by node. */
    double[] bySlot(double[] nodal) {
        double[] vector = new double[size];
        for (int at = 0; at < nodal.length; at++) {
            vector[slots[at]] = nodal[at];
        }
        return vector;
    }

    /** A node that has this slot. */
    int nodeOf(int slot) {
        int at = 0;
        while (slots[at] != slot) {
            at++;
        }
        return at / dimension;
    }
}
