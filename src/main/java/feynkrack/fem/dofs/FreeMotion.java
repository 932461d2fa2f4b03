package feynkrack.fem.dofs;

import feynkrack.fem.geometry.Frame;
import feynkrack.mesh.Bounds;
import feynkrack.mesh.Mesh;
import feynkrack.mesh.Parts;
import feynkrack.text.Figures;
import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.eig.SymmetricQRAlgorithmDecomposition_DDRM;

/**
 * Finds a rigid motion that the supports allow. Each part has its translations and rotations as unknowns; supports,
 * platens and nodes shared by parts are linear conditions C on them; a free motion is a null vector of C'C.
 */
public final class FreeMotion {
    /** With more parts than this, only the factorisation finds a free one. */
    private static final int MOST_PARTS = 60;

    private static final double NULL = 1e-13;

    private final Mesh mesh;
    private final Frame frame;
    private final Parts parts;
    private final int modes;
    private final double[] origin;
    private final double size;
    private final DMatrixRMaj gram;

    private FreeMotion(Mesh mesh, Frame frame, Parts parts) {
        this.mesh = mesh;
        this.frame = frame;
        this.parts = parts;
        modes = mesh.dimension() == 2 ? 3 : 6;
        Bounds bounds = Bounds.of(frame.coordinates());
        origin = bounds.low();
        size = bounds.diagonal();
        gram = new DMatrixRMaj(modes * parts.count(), modes * parts.count());
    }

    /** What is free to move and how to hold it, in words. */
    public static Optional<String> find(Mesh mesh, Frame frame, Parts parts, Supports supports) {
        if (parts.count() > MOST_PARTS) {
            return Optional.empty();
        }
        FreeMotion motion = new FreeMotion(mesh, frame, parts);
        motion.constrain(supports);
        return motion.describe();
    }

    private void constrain(Supports supports) {
        int d = mesh.dimension();
        int[] partOf = new int[mesh.nodeCount()];
        int[] start = mesh.cells().start();
        for (int cell = 0; cell < mesh.cellCount() && parts.count() > 1; cell++) {
            for (int k = start[cell]; k < start[cell + 1]; k++) {
                partOf[mesh.cells().nodes()[k]] = parts.ofCell()[cell];
            }
        }
        for (int at = 0; at < d * partOf.length; at++) {
            if (supports.prescribed(at)) {
                require(partOf[at / d], mode(at / d, at % d), 0, new double[modes]);
            }
        }
        for (Supports.Platen platen : supports.platens) {
            int first = platen.nodes()[0];
            for (int node : platen.nodes()) {
                require(partOf[node], mode(node, platen.component()), partOf[first], mode(first, platen.component()));
            }
        }
        for (Parts.Joint joint : parts.joints()) {
            for (int i = 0; i < d; i++) {
                for (int k = 1; k < joint.parts().length; k++) {
                    require(joint.parts()[0], mode(joint.node(), i), joint.parts()[k], mode(joint.node(), i));
                }
            }
        }
    }

    /** A component of a node's displacement under each translation, then each rotation (in 2D, about z alone). */
    private double[] mode(int node, int component) {
        double[] row = new double[modes];
        row[component] = 1;
        for (int axis = mesh.dimension() == 2 ? 2 : 0; axis < 3; axis++) {
            if (axis != component) {
                int arm = 3 - axis - component;
                double sign = (component + 1) % 3 == axis ? 1 : -1;
                row[modes - 3 + axis] = sign * (frame.coordinates()[3 * node + arm] - origin[arm]) / size;
            }
        }
        return row;
    }

    /** Adds the condition that two such components are equal. */
    private void require(int part, double[] row, int otherPart, double[] otherRow) {
        for (int i = 0; i < modes; i++) {
            for (int j = 0; j < modes; j++) {
                gram.add(modes * part + i, modes * part + j, row[i] * row[j]);
                gram.add(modes * part + i, modes * otherPart + j, -row[i] * otherRow[j]);
                gram.add(modes * otherPart + i, modes * part + j, -otherRow[i] * row[j]);
                gram.add(modes * otherPart + i, modes * otherPart + j, otherRow[i] * otherRow[j]);
            }
        }
    }

    private Optional<String> describe() {
        double largest = 1;
        for (int i = 0; i < gram.numRows; i++) {
            largest = Math.max(largest, gram.get(i, i));
        }
        for (int i = 0; i < gram.numRows; i++) {
            if (i % modes < mesh.dimension() && gram.get(i, i) < NULL * largest) {
                return Optional.of(words(i / modes, unit(i % modes)));
            }
        }
        SymmetricQRAlgorithmDecomposition_DDRM eigen = new SymmetricQRAlgorithmDecomposition_DDRM(true);
        if (!eigen.decompose(gram)) {
            return Optional.empty();
        }
        for (int k = 0; k < gram.numRows; k++) {
            if (eigen.getEigenvalue(k).real < NULL * largest) {
                double[] motion = eigen.getEigenVector(k).data;
                int first = strongest(motion, 0, motion.length) / modes * modes;
                return Optional.of(words(first / modes, Arrays.copyOfRange(motion, first, first + modes)));
            }
        }
        return Optional.empty();
    }

    private double[] unit(int mode) {
        double[] motion = new double[modes];
        motion[mode] = 1;
        return motion;
    }

    private static int strongest(double[] values, int from, int to) {
        int best = from;
        for (int i = from; i < to; i++) {
            best = Math.abs(values[i]) > Math.abs(values[best]) ? i : best;
        }
        return best;
    }

    private String words(int part, double[] motion) {
        String who = parts.count() == 1
                ? "the body"
                : "the part with " + mesh.describeCell(parts.firstCell()[part]) + ", one of " + parts.count()
                        + " in the mesh,";
        int d = mesh.dimension();
        int turn = strongest(motion, d, modes);
        if (Math.abs(motion[turn]) < 1e-6) {
            String letter = frame.letter(strongest(motion, 0, d));
            return who + " is free to move along " + letter + " (a rigid translation). Set u" + letter
                    + " = 0 on a [boundary] that is part of it; one point is enough.";
        }
        String axis = d == 2 ? "in its plane" : "about an axis along " + direction(motion, turn);
        return who + " is free to rotate " + axis + ". Hold one more point of it, away from the "
                + (d == 2 ? "centre of rotation" : "axis") + ", with a [boundary].";
    }

    private String direction(double[] motion, int turn) {
        double[] axis = {motion[3] / motion[turn], motion[4] / motion[turn], motion[5] / motion[turn]};
        boolean aligned = Math.abs(axis[0]) + Math.abs(axis[1]) + Math.abs(axis[2]) < 1 + 1e-6;
        return aligned ? frame.letter(turn - 3) : Figures.position(axis, 0);
    }
}
