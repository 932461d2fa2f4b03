package feynkrack.fem.dofs;

import feynkrack.linalg.IntList;
import feynkrack.linalg.LinearSolver;
import feynkrack.linalg.SystemStructure;
import feynkrack.mesh.Elements;
import feynkrack.mesh.Mesh;
import feynkrack.parallel.Workers;
import java.util.Arrays;

/**
 * The degree of freedom of each component of each node: its place in a vector. The free ones come first, numbered by
 * the linear solver, then the prescribed ones. The nodes of a platen share one along its axis.
 */
public final class DofMap {
    private final SystemStructure structure;
    private final int dimension;
    private final int[] dofs;
    private final int size;

    public DofMap(Mesh mesh, Supports supports, LinearSolver solver, Workers workers) {
        dimension = mesh.dimension();
        int nodes = mesh.nodeCount();
        int[] counts = new int[nodes + supports.platens.size()];
        Arrays.fill(counts, nodes, counts.length, 1);
        dofs = new int[dimension * nodes];
        for (int at = 0; at < dofs.length; at++) {
            if (!supports.prescribed(at) && supports.platen[at] < 0) {
                dofs[at] = counts[at / dimension]++;
            }
        }
        structure = analyse(mesh, supports, counts, solver, workers);
        int next = structure.size();
        for (int at = 0; at < dofs.length; at++) {
            if (supports.prescribed(at)) {
                dofs[at] = next++;
            } else {
                dofs[at] +=
                        structure.firstUnknown(supports.platen[at] < 0 ? at / dimension : nodes + supports.platen[at]);
            }
        }
        size = next;
    }

    /** A platen is one more vertex, joined to every cell that touches it. */
    private static SystemStructure analyse(
            Mesh mesh, Supports supports, int[] counts, LinearSolver solver, Workers workers) {
        Elements cells = mesh.cells();
        if (supports.platens.isEmpty()) {
            return solver.analyse(counts, cells.start(), cells.nodes(), workers);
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
        return solver.analyse(counts, start, vertices.toArray(), workers);
    }

    /** The structure of the stiffness on the free degrees of freedom. */
    public SystemStructure structure() {
        return structure;
    }

    public int dof(int node, int component) {
        return dofs[dimension * node + component];
    }

    /** The number of dofs that are not prescribed. */
    public int free() {
        return structure.size();
    }

    /** The length of a vector. */
    public int size() {
        return size;
    }

    /** A vector's values, node by node. */
    public double[] byNode(double[] vector) {
        double[] nodal = new double[dofs.length];
        for (int at = 0; at < nodal.length; at++) {
            nodal[at] = vector[dofs[at]];
        }
        return nodal;
    }

    /** The vector of displacements that are given node by node. */
    public double[] byDof(double[] nodal) {
        double[] vector = new double[size];
        for (int at = 0; at < nodal.length; at++) {
            vector[dofs[at]] = nodal[at];
        }
        return vector;
    }

    /** A node that has this dof. */
    public int nodeOf(int dof) {
        int at = 0;
        while (dofs[at] != dof) {
            at++;
        }
        return at / dimension;
    }
}
