package feynkrack.fem.dofs;

import feynkrack.fem.geometry.FacePoint;
import feynkrack.fem.geometry.Frame;
import feynkrack.linalg.Vector3;
import feynkrack.mesh.Face;
import feynkrack.mesh.Mesh;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * The outward normals at the nodes of a surface: the mean, by area, over the faces around each, which is the direction
 * in which a uniform pressure pushes it. A node on a crease has one for each side.
 */
final class NodalNormals {
    /** Faces that meet at more than 40 degrees form a crease. */
    private static final double CREASE = Math.cos(Math.toRadians(40));

    /** Smaller components are round-off, and would make a support along an axis an inclined one. */
    private static final double ROUND_OFF = 1e-9;

    /** One normal of one node. */
    static final class Normal {
        final int node;
        private Vector3 sum = Vector3.ZERO;
        private double bend;

        private Normal(int node) {
            this.node = node;
        }

        Vector3 direction() {
            Vector3 unit = sum.unit();
            return new Vector3(cleaned(unit.x()), cleaned(unit.y()), cleaned(unit.z())).unit();
        }

        /** The angle by which it may miss the normal of the smooth surface; 0 on a plane. */
        double slack() {
            return 1.5 * bend;
        }

        private static double cleaned(double component) {
            return Math.abs(component) < ROUND_OFF ? 0 : component;
        }
    }

    private final Map<Integer, List<Normal>> atNode = new HashMap<>();
    private final Map<List<Integer>, List<Normal>> ofFace = new HashMap<>();

    NodalNormals(Mesh mesh, Frame frame, List<Face> surface) {
        for (Face face : surface) {
            if (!ofFace.containsKey(face.key())) {
                List<Normal> normals = new ArrayList<>();
                double fraction = face.area(mesh).length() / face.type().corners();
                for (int a = 0; a < face.nodes().length; a++) {
                    normals.add(add(face.nodes()[a], FacePoint.normal(mesh, frame, face, a), fraction));
                }
                ofFace.put(face.key(), normals);
            }
        }
        for (Face face : surface) {
            Vector3 flat = frame.local(face.area(mesh)).unit();
            double bend = 0;
            for (Normal normal : of(List.of(face))) {
                bend = Math.max(bend, normal.sum.unit().minus(flat).length());
            }
            for (Normal normal : of(List.of(face))) {
                normal.bend = Math.max(normal.bend, bend);
            }
        }
    }

    private Normal add(int node, Vector3 direction, double fraction) {
        List<Normal> normals = atNode.computeIfAbsent(node, unused -> new ArrayList<>());
        int k = 0;
        while (k < normals.size() && normals.get(k).sum.unit().dot(direction) < CREASE) {
            k++;
        }
        if (k == normals.size()) {
            normals.add(new Normal(node));
        }
        normals.get(k).sum = normals.get(k).sum.plus(fraction, direction);
        return normals.get(k);
    }

    /** Those of some of the surface's faces. */
    Set<Normal> of(List<Face> faces) {
        Set<Normal> normals = new LinkedHashSet<>();
        for (Face face : faces) {
            normals.addAll(Objects.requireNonNull(ofFace.get(face.key())));
        }
        return normals;
    }
}
