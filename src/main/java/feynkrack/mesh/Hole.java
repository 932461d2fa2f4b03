package feynkrack.mesh;

import feynkrack.linalg.Vector3;
import feynkrack.mesh.element.CellType;
import feynkrack.mesh.element.Measure;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;

/**
 * A round hole in 2D or a cylindrical one in 3D, or a part of its wall.
 *
 * @param centre on its axis; in 3D, half way along
 * @param closure from 0 for a flat wall to 1 for a whole one: 1 less the length of the mean normal
 */
public record Hole(Vector3 centre, Vector3 axis, double closure) {
    /** How far from round a wall may be, over its radius. */
    private static final double ROUND = 0.02;

    /** A quarter of a circle has 0.1. The centre of a wall much shallower than that is far from any pin. */
    private static final double LEAST_CLOSURE = 0.02;

    /** Where a pin on some groups is held: the centre of the hole that they line, or else their centroid. */
    public static Vector3 centre(Mesh mesh, List<Group> groups) {
        return of(mesh, groups).map(Hole::centre).orElseGet(() -> centroid(mesh, groups));
    }

    /** The hole that some groups line, if they do. */
    public static Optional<Hole> of(Mesh mesh, List<Group> groups) {
        List<Group> highest = Groups.highest(groups);
        List<Face> faces =
                isFlat(mesh, Groups.nodes(highest)) ? List.of() : Face.onBoundary(mesh, highest, Incidence.of(mesh));
        if (faces.size() < 3) {
            return Optional.empty();
        }
        Vector3 sum = Vector3.ZERO;
        double area = 0;
        for (Face face : faces) {
            sum = sum.plus(face.area(mesh));
            area += face.area(mesh).length();
        }
        double closure = 1 - sum.length() / area;
        if (closure < LEAST_CLOSURE) {
            return Optional.empty();
        }
        Vector3 axis = mesh.dimension() == 2 ? Vector3.at(Plane.of(mesh).normal(), 0) : axis(mesh, faces);
        Hole hole = new Hole(circleCentre(mesh, Groups.nodes(highest), centroid(mesh, highest), axis), axis, closure);
        return hole.fits(mesh, faces) ? Optional.of(hole) : Optional.empty();
    }

    /** Most supports are, and need no search for their cells. */
    private static boolean isFlat(Mesh mesh, int[] nodes) {
        int constant = 0;
        for (int axis = 0; axis < 3; axis++) {
            boolean same = true;
            for (int node : nodes) {
                same &= mesh.coordinates()[3 * node + axis] == mesh.coordinates()[3 * nodes[0] + axis];
            }
            constant += same ? 1 : 0;
        }
        return constant > 3 - mesh.dimension();
    }

    private static Vector3 centroid(Mesh mesh, List<Group> groups) {
        Vector3 sum = Vector3.ZERO;
        double total = 0;
        for (Group group : Groups.highest(groups)) {
            Elements elements = group.elements();
            for (int e = 0; e < elements.count(); e++) {
                CellType type = elements.types()[e].linear();
                double size = type.dimension() == 0
                        ? 1
                        : Math.abs(Measure.of(type, mesh.coordinates(), elements.nodes(), elements.start()[e]));
                for (int a = 0; a < type.corners(); a++) {
                    sum = sum.plus(size / type.corners(), Vector3.at(mesh.coordinates(), elements.node(e, a)));
                }
                total += size;
            }
        }
        return sum.times(1 / total);
    }

    /** The direction that the normals have least of. */
    private static Vector3 axis(Mesh mesh, List<Face> faces) {
        DMatrixRMaj normals = new DMatrixRMaj(faces.size(), 3);
        for (int k = 0; k < faces.size(); k++) {
            Vector3 area = faces.get(k).area(mesh);
            area.times(1 / Math.sqrt(area.length())).store(normals.data, k);
        }
        DMatrixRMaj dyads = CommonOps_DDRM.multTransA(normals, normals, null);
        return Vector3.at(SingularOps_DDRM.nullspaceSVD(dyads, 1).data, 0);
    }

    /** Kasa's least-squares circle through the nodes, seen along the axis. */
    private static Vector3 circleCentre(Mesh mesh, int[] nodes, Vector3 origin, Vector3 axis) {
        Vector3 first =
                axis.cross(Math.abs(axis.x()) < 0.7 ? Vector3.X : Vector3.Y).unit();
        Vector3 second = axis.cross(first);
        DMatrixRMaj rows = new DMatrixRMaj(nodes.length, 3);
        DMatrixRMaj squares = new DMatrixRMaj(nodes.length, 1);
        double unit = Vector3.at(mesh.coordinates(), nodes[0]).minus(origin).length();
        for (int k = 0; k < nodes.length; k++) {
            Vector3 arm = Vector3.at(mesh.coordinates(), nodes[k]).minus(origin);
            double u = arm.dot(first);
            double v = arm.dot(second);
            rows.set(k, 0, 2 * u);
            rows.set(k, 1, 2 * v);
            rows.set(k, 2, unit);
            squares.set(k, u * u + v * v);
        }
        DMatrixRMaj solution = new DMatrixRMaj(3, 1);
        return CommonOps_DDRM.solve(rows, squares, solution)
                ? origin.plus(solution.get(0), first).plus(solution.get(1), second)
                : origin;
    }

    /** Whether the faces look at the axis, with all their corners at one distance from it. */
    private boolean fits(Mesh mesh, List<Face> faces) {
        DoubleSummaryStatistics radii = new DoubleSummaryStatistics();
        for (Face face : faces) {
            if (face.area(mesh).dot(radial(face.centre(mesh))) >= 0) {
                return false;
            }
            for (int a = 0; a < face.type().corners(); a++) {
                radii.accept(
                        radial(Vector3.at(mesh.coordinates(), face.nodes()[a])).length());
            }
        }
        return radii.getMax() - radii.getMin() <= 2 * ROUND * radii.getAverage();
    }

    private Vector3 radial(Vector3 position) {
        Vector3 arm = position.minus(centre);
        return arm.plus(-arm.dot(axis), axis);
    }
}
