package feynkrack.mesh.element;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The length, area or volume of elements of any order. A volume is the sum of the cones over its faces. */
public final class HighOrderMeasure {
    private final CellType linear;
    private final int order;
    private final int count;
    private final boolean complete;
    private final Family family;
    private final Map<Integer, Patch> patches = new HashMap<>();

    /** For the element with the corners of a first-order type and so many nodes, in Gmsh's numbering. */
    public HighOrderMeasure(CellType linear, int order, int count) {
        this.linear = linear;
        this.order = order;
        this.count = count;
        family = Family.of(linear);
        complete = linear.dimension() == 1 || count > linear.corners() + family.edges().length * (order - 1);
    }

    /** Of the element whose nodes are {@code nodes[first]} onwards, whatever its orientation. */
    public double of(double[] xyz, int[] nodes, int first) {
        List<double[]> positions = new ArrayList<>();
        for (int a = 0; a < count; a++) {
            double[] position = new double[3];
            for (int i = 0; i < 3; i++) {
                position[i] = xyz[3 * nodes[first + a] + i] - xyz[3 * nodes[first] + i];
            }
            positions.add(position);
        }
        if (linear.dimension() < 3) {
            return patch(linear.corners()).integrate(positions, false);
        }
        double volume = 0;
        int inner = linear.corners() + family.edges().length * (order - 1);
        for (int[] face : family.faces()) {
            List<double[]> onFace = new ArrayList<>();
            for (int corner : face) {
                onFace.add(positions.get(corner));
            }
            for (int k = 0; k < face.length; k++) {
                addEdge(face[k], face[(k + 1) % face.length], positions, onFace);
            }
            int inside = !complete ? 0 : face.length == 3 ? (order - 1) * (order - 2) / 2 : (order - 1) * (order - 1);
            onFace.addAll(positions.subList(inner, inner + inside));
            inner += inside;
            volume += patch(face.length).integrate(onFace, true);
        }
        return Math.abs(volume);
    }

    private void addEdge(int from, int to, List<double[]> positions, List<double[]> onFace) {
        int before = linear.corners() - 1;
        for (int[] edge : family.edges()) {
            boolean forward = edge[0] == from && edge[1] == to;
            for (int k = 1; k < order && (forward || (edge[0] == to && edge[1] == from)); k++) {
                onFace.add(positions.get(before + (forward ? k : order - k)));
            }
            before += order - 1;
        }
    }

    private Patch patch(int corners) {
        return patches.computeIfAbsent(corners, c -> new Patch(c, order, complete));
    }
}
