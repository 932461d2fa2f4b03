package feynkrack.mesh.element;

/** Lengths, areas and volumes of first- and second-order elements in space. */
public final class Measure {
    private Measure() {}

    /** Of the element whose nodes are {@code nodes[first]} onwards, whatever its orientation; 0 for a point. */
    public static double of(CellType type, double[] xyz, int[] nodes, int first) {
        Shape shape = Shape.of(type);
        int dimension = type.dimension();
        double sum = 0;
        for (int q = 0; q < shape.points() && dimension > 0; q++) {
            double[] derivatives = shape.derivatives(q);
            double[] tangents = new double[9];
            for (int a = 1; a < type.nodes(); a++) {
                for (int i = 0; i < 3; i++) {
                    double x = xyz[3 * nodes[first + a] + i] - xyz[3 * nodes[first] + i];
                    for (int axis = 0; axis < dimension; axis++) {
                        tangents[3 * axis + i] += x * derivatives[a * dimension + axis];
                    }
                }
            }
            sum += shape.weight(q) * spanned(dimension, tangents);
        }
        return Math.abs(sum);
    }

    /** The mean distance between the corners at the ends of the same element's edges; 0 for a point. */
    public static double meanEdge(CellType type, double[] xyz, int[] nodes, int first) {
        int[][] edges = Shape.of(type).edges();
        double mean = 0;
        for (int[] edge : edges) {
            double squares = 0;
            for (int i = 0; i < 3; i++) {
                double d = xyz[3 * nodes[first + edge[0]] + i] - xyz[3 * nodes[first + edge[1]] + i];
                squares += d * d;
            }
            mean += Math.sqrt(squares) / edges.length;
        }
        return mean;
    }

    /** |a|, |a x b| or (a x b).c, for the vectors a, b and c one after the other. */
    static double spanned(int dimension, double[] t) {
        double x = dimension == 1 ? t[0] : t[1] * t[5] - t[2] * t[4];
        double y = dimension == 1 ? t[1] : t[2] * t[3] - t[0] * t[5];
        double z = dimension == 1 ? t[2] : t[0] * t[4] - t[1] * t[3];
        return dimension == 3 ? x * t[6] + y * t[7] + z * t[8] : Math.sqrt(x * x + y * y + z * z);
    }
}
