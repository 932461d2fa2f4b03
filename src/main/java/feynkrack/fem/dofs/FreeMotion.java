package feynkrack.fem.dofs;

import feynkrack.fem.geometry.Frame;
import feynkrack.linalg.Vector3;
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
 * platens, pins and nodes shared by parts are linear conditions C on them; a free motion is a null vector of C'C.
 */
public final class FreeMotion {
    /** With more parts than this, only the factorisation finds a free one. */
    private static final int MOST_PARTS = 60;

    private static final double NULL = 1e-13;

    /** The same where there are inclined supports, whose normals have only the precision of the mesh's coordinates. */
    private static final double NULL_IF_INCLINED = 1e-9;

    private final Mesh mesh;
    private final Frame frame;
    private final Parts parts;
    private final int modes;
    private final Vector3 origin;
    private final double size;
    private final DMatrixRMaj gram;

    private FreeMotion(Mesh mesh, Frame frame, Parts parts) {
        this.mesh = mesh;
        this.frame = frame;
        this.parts = parts;
        modes = Pin.modes(mesh.dimension());
        Bounds bounds = Bounds.of(frame.coordinates());
        origin = Vector3.at(bounds.low(), 0);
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
        boolean inclined = false;
        for (Restraint restraint : supports.imposed) {
            inclined |= restraint.slack() > 0 && supports.links.containsKey(restraint.node());
        }
        return motion.describe(inclined ? NULL_IF_INCLINED : NULL);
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
        Restraint[] leaders = new Restraint[supports.restraints.platens];
        for (Restraint restraint : supports.imposed) {
            double[] row = mode(restraint.position(), restraint.direction());
            if (restraint.platen() < 0) {
                require(partOf[restraint.node()], row, 0, new double[modes]);
            } else if (leaders[restraint.platen()] == null) {
                leaders[restraint.platen()] = restraint;
            } else {
                Restraint leader = leaders[restraint.platen()];
                require(
                        partOf[restraint.node()],
                        row,
                        partOf[leader.node()],
                        mode(leader.position(), leader.direction()));
            }
        }
        for (Pin pin : supports.restraints.pins) {
            for (int node : pin.nodes()) {
                for (int i = 0; i < d && partOf[node] != partOf[pin.nodes()[0]]; i++) {
                    require(partOf[node], mode(node, i), partOf[pin.nodes()[0]], mode(node, i));
                }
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
        return mode(Vector3.at(frame.coordinates(), node), Frame.axis(component));
    }

    private double[] mode(Vector3 position, Vector3 direction) {
        return Pin.rigidModes(mesh.dimension(), position.minus(origin).times(1 / size), direction);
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

    private Optional<String> describe(double tolerance) {
        double largest = 1;
        for (int i = 0; i < gram.numRows; i++) {
            largest = Math.max(largest, gram.get(i, i));
        }
        for (int i = 0; i < gram.numRows; i++) {
            if (i % modes < mesh.dimension() && gram.get(i, i) < tolerance * largest) {
                return Optional.of(words(i / modes, unit(i % modes)));
            }
        }
        SymmetricQRAlgorithmDecomposition_DDRM eigen = new SymmetricQRAlgorithmDecomposition_DDRM(true);
        if (!eigen.decompose(gram)) {
            return Optional.empty();
        }
        for (int k = 0; k < gram.numRows; k++) {
            if (eigen.getEigenvalue(k).real < tolerance * largest) {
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
        if (Math.abs(motion[turn]) < 1e-4) {
            int most = strongest(motion, 0, d);
            String letter = frame.letter(most);
            Vector3 slide = new Vector3(motion[0], motion[1], d == 3 ? motion[2] : 0).times(1 / motion[most]);
            return who + " is free to move along "
                    + (slide.length() < 1 + 1e-8 ? letter : Figures.position(slide.toArray(), 0))
                    + " (a rigid translation). Set u" + letter
                    + " = 0 on a [boundary] that is part of it; one point is enough.";
        }
        String axis = d == 2 ? "in its plane" : "about an axis along " + direction(motion, turn);
        return who + " is free to rotate " + axis + ". Hold one more point of it, away from the "
                + (d == 2 ? "centre of rotation" : "axis") + ", with a [boundary].";
    }

    private String direction(double[] motion, int turn) {
        double[] axis = {motion[3] / motion[turn], motion[4] / motion[turn], motion[5] / motion[turn]};
        boolean aligned = Math.abs(axis[0]) + Math.abs(axis[1]) + Math.abs(axis[2]) < 1 + 1e-3;
        return aligned ? frame.letter(turn - 3) : Figures.position(axis, 0);
    }
}
