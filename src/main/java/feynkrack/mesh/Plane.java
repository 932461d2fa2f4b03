package feynkrack.mesh;

import feynkrack.error.InputException;
import feynkrack.linalg.Vector3;
import feynkrack.text.Figures;

/**
 * Orthonormal axes of the plane that a 2D mesh lies in, with normal = first x second.
 *
 * @param aligned whether the plane is normal to a global axis. Then first and second are the two other global axes in
 *     ascending order; otherwise first is the global x projected on the plane.
 */
public record Plane(double[] first, double[] second, double[] normal, boolean aligned) {
    /** How far a node may lie off the plane, over the mesh's size: enough for coordinates saved to six digits. */
    static final double FLAT = 1e-5;

    /** Refuses a shell. */
    public static Plane of(Mesh mesh) {
        double[] xyz = mesh.coordinates();
        Bounds bounds = Bounds.of(xyz);
        double tolerance = FLAT * bounds.diagonal();
        int thinnest = 2;
        for (int i = 1; i >= 0; i--) {
            thinnest = bounds.extent(i) < bounds.extent(thinnest) ? i : thinnest;
        }
        if (bounds.extent(thinnest) <= tolerance) {
            Vector3 first = thinnest == 0 ? Vector3.Y : Vector3.X;
            Vector3 second = thinnest == 2 ? Vector3.Y : Vector3.Z;
            return new Plane(
                    first.toArray(), second.toArray(), first.cross(second).toArray(), true);
        }
        Vector3 normal = widestNormal(xyz);
        for (int node = 0; node < mesh.nodeCount(); node++) {
            double off = Math.abs(normal.dot(Vector3.between(xyz, 0, node)));
            if (!(off <= tolerance)) {
                throw new InputException(mesh.source() + ": the cells are surfaces that do not lie in one plane ("
                        + mesh.describeNode(node) + " is " + Figures.number(off)
                        + " off it), and shells cannot be solved."
                        + " If this is the skin of a solid, Gmsh saved only the surfaces that have physical groups: add"
                        + " Physical Volume(\"body\") = {...}; and mesh in 3D (gmsh -3).");
            }
        }
        Vector3 inPlane = normal.cross(Vector3.X);
        Vector3 second = (inPlane.length() > FLAT ? inPlane : normal.cross(Vector3.Y)).unit();
        return new Plane(second.cross(normal).toArray(), second.toArray(), normal.toArray(), false);
    }

    /** Two numbers for each x, y, z. */
    public double[] project(double[] xyz) {
        double[] local = new double[xyz.length / 3 * 2];
        for (int i = 0, j = 0; i < xyz.length; i += 3, j += 2) {
            local[j] = first[0] * xyz[i] + first[1] * xyz[i + 1] + first[2] * xyz[i + 2];
            local[j + 1] = second[0] * xyz[i] + second[1] * xyz[i + 1] + second[2] * xyz[i + 2];
        }
        return local;
    }

    /** The normal of a large triangle of nodes, turned so that its largest component is positive. */
    private static Vector3 widestNormal(double[] xyz) {
        Vector3 longest = Vector3.ZERO;
        for (int node = 1; node < xyz.length / 3; node++) {
            Vector3 d = Vector3.between(xyz, 0, node);
            longest = d.dot(d) > longest.dot(longest) ? d : longest;
        }
        Vector3 widest = Vector3.ZERO;
        for (int node = 1; node < xyz.length / 3; node++) {
            Vector3 n = longest.cross(Vector3.between(xyz, 0, node));
            widest = n.dot(n) > widest.dot(widest) ? n : widest;
        }
        if (widest.length() == 0) {
            // All on one line: any plane through it serves, and the cells are refused as flat.
            widest = longest.cross(Vector3.X);
        }
        double largest = widest.z();
        for (double component : new double[] {widest.y(), widest.x()}) {
            largest = Math.abs(component) > (1 + FLAT) * Math.abs(largest) ? component : largest;
        }
        return widest.times(Math.signum(largest)).unit();
    }
}
