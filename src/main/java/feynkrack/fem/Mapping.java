package feynkrack.fem;

import feynkrack.mesh.Elements;
import java.util.Arrays;

/** The map from an element's reference coordinates to space. */
final class Mapping {
    private Mapping() {}

    /** Row i of the 3 x 3 result is dx/dxi_i; rows beyond the element's dimension are zero. */
    static void tangents(Elements elements, int e, double[] derivatives, double[] xyz, double[] rows) {
        int dimension = elements.types()[e].dimension();
        int origin = 3 * elements.node(e, 0);
        Arrays.fill(rows, 0);
        for (int a = 1; a < elements.types()[e].nodes(); a++) {
            int node = 3 * elements.node(e, a);
            double x = xyz[node] - xyz[origin];
            double y = xyz[node + 1] - xyz[origin + 1];
            double z = xyz[node + 2] - xyz[origin + 2];
            for (int i = 0; i < dimension; i++) {
                double slope = derivatives[a * dimension + i];
                rows[3 * i] += slope * x;
                rows[3 * i + 1] += slope * y;
                rows[3 * i + 2] += slope * z;
            }
        }
    }

    /** The cross product of the first two rows. */
    static double[] cross(double[] rows) {
        return new double[] {
            rows[1] * rows[5] - rows[2] * rows[4],
            rows[2] * rows[3] - rows[0] * rows[5],
            rows[0] * rows[4] - rows[1] * rows[3]
        };
    }

    /** Length, area or volume over that of the reference element. */
    static double stretch(double[] rows, int dimension) {
        double[] n = cross(rows);
        return switch (dimension) {
            case 1 -> Math.sqrt(rows[0] * rows[0] + rows[1] * rows[1] + rows[2] * rows[2]);
            case 2 -> Math.sqrt(n[0] * n[0] + n[1] * n[1] + n[2] * n[2]);
            default -> Math.abs(n[0] * rows[6] + n[1] * rows[7] + n[2] * rows[8]);
        };
    }
}
