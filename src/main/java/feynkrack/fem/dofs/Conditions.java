package feynkrack.fem.dofs;

import feynkrack.linalg.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * Independent linear conditions on the motion m of one node or one pin. Their left sides {@code row . m}, and the
 * directions that they leave free, become its unknowns. Each condition then prescribes one unknown exactly, and the
 * force on that unknown is its reaction.
 */
final class Conditions {
    /** A row is a combination of others when no more than this fraction of it is left. */
    private static final double DEPENDENT = 1e-6;

    /**
     * {@code row . m = constant + factor scaled}.
     *
     * @param boundary the one that gave it, or -1
     * @param platen if not -1, the platen whose movement is the right side
     */
    record Condition(double[] row, double scaled, double constant, int boundary, int platen) {}

    final List<Condition> list = new ArrayList<>(3);

    /** Where the unknowns start among those of all nodes and pins. */
    final int first;

    private final int size;

    /** The same conditions with orthonormal rows. */
    private final List<Condition> orthonormal = new ArrayList<>(3);

    Conditions(int first, int size) {
        this.first = first;
        this.size = size;
    }

    /**
     * Adds a condition unless the others decide its left side.
     *
     * @param slack how far the row's direction is uncertain, in radians
     * @return null if it was added; otherwise by how much its right side exceeds what they give
     */
    @Nullable
    Condition add(Condition condition, double slack) {
        Condition rest = remainder(condition);
        double length = Math.sqrt(Vectors.dot(rest.row, rest.row));
        if (length <= Math.max(DEPENDENT, slack)) {
            return rest;
        }
        Vectors.combine(1 / length, rest.row, 0, rest.row, rest.row, 0, size);
        orthonormal.add(new Condition(rest.row, rest.scaled / length, rest.constant / length, -1, -1));
        list.add(condition);
        return null;
    }

    private Condition remainder(Condition condition) {
        double[] row = condition.row.clone();
        double scaled = condition.scaled;
        double constant = condition.constant;
        for (Condition unit : orthonormal) {
            double part = Vectors.dot(row, unit.row);
            Vectors.combine(1, row, -part, unit.row, row, 0, size);
            scaled -= part * unit.scaled;
            constant -= part * unit.constant;
        }
        return new Condition(row, scaled, constant, -1, -1);
    }

    /** The condition whose row is most nearly parallel to this one. */
    Condition closest(double[] row) {
        Condition closest = list.get(0);
        for (Condition other : list) {
            closest = cosine(other.row, row) > cosine(closest.row, row) ? other : closest;
        }
        return closest;
    }

    static double cosine(double[] a, double[] b) {
        return Math.abs(Vectors.dot(a, b)) / Math.sqrt(Vectors.dot(a, a) * Vectors.dot(b, b));
    }

    /** The largest right side. */
    double magnitude() {
        double most = 0;
        for (Condition condition : list) {
            most = Math.max(most, Math.abs(condition.scaled) + Math.abs(condition.constant));
        }
        return most;
    }

    /** Whether each row is one of the axes, so that the components of the motion serve as its unknowns. */
    boolean followAxes() {
        for (Condition condition : list) {
            if (axis(condition.row) < 0) {
                return false;
            }
        }
        return true;
    }

    private static int axis(double[] row) {
        int axis = -1;
        for (int i = 0; i < row.length; i++) {
            if (row[i] != 0 && (row[i] != 1 || axis >= 0)) {
                return -1;
            }
            axis = row[i] == 1 ? i : axis;
        }
        return axis;
    }

    /** The unknown that one of the conditions prescribes, once all have been added. */
    int unknown(Condition condition) {
        return first + (followAxes() ? axis(condition.row) : list.indexOf(condition));
    }

    /** Orthonormal directions of the motion that no condition decides. */
    List<double[]> free() {
        Conditions all = new Conditions(first, size);
        all.orthonormal.addAll(orthonormal);
        List<double[]> free = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            double[] axis = new double[size];
            axis[i] = 1;
            // Some axis always keeps 1 / sqrt(6) or more of its length.
            if (all.add(new Condition(axis, 0, 0, -1, -1), 0.3) == null) {
                free.add(all.orthonormal.get(all.orthonormal.size() - 1).row);
            }
        }
        return free;
    }

    /** The displacement of a point whose components are these combinations of the motion. */
    Link link(double[][] components) {
        DMatrixRMaj motion = CommonOps_DDRM.identity(size);
        if (!followAxes()) {
            List<double[]> rows = new ArrayList<>();
            list.forEach(condition -> rows.add(condition.row));
            rows.addAll(free());
            motion = new DMatrixRMaj(rows.toArray(new double[0][]));
            CommonOps_DDRM.invert(motion);
        }
        return new Link(
                IntStream.range(first, first + size).toArray(),
                CommonOps_DDRM.mult(new DMatrixRMaj(components), motion, null).data);
    }
}
