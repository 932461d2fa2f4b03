package feynkrack.mesh;

import static feynkrack.mesh.Vectors.axis;
import static feynkrack.mesh.Vectors.between;
import static feynkrack.mesh.Vectors.cross;
import static feynkrack.mesh.Vectors.dot;
import static feynkrack.mesh.Vectors.length;
import static feynkrack.mesh.Vectors.unit;

import feynkrack.error.InputException;
import feynkrack.text.Figures;

/**
 * Orthonormal axes of the plane that a 2D mesh lies in, with normal = first x second.
 *
 * @param aligned whether the plane is normal to a global axis. Then first and second are the two other global axes in
 *     ascending order; otherwise first is the global x projected on the plane.
 */
public record Plane(double[] first, double[] second, double[] normal, boolean aligned) {
    /** How far a node may lie off the plane, over the mesh's size: enough for coordinates saved to six digits. */
    private static final double FLAT = 1e-5;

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
            double[] first = axis(thinnest == 0 ? 1 : 0);
            double[] second = axis(thinnest == 2 ? 1 : 2);
            return new Plane(first, second, cross(first, second), true);
        }
        double[] normal = widestNormal(xyz);
        for (int node = 0; node < mesh.nodeCount(); node++) {
            double off = Math.abs(dot(normal, between(xyz, 0, node)));
            if (!(off <= tolerance)) {
                throw new InputException(mesh.source() + ": the cells are surfaces that do not lie in one plane ("
                        + mesh.describeNode(node) + " is " + Figures.number(off)
                        + " off it), and shells cannot be solved."
                        + " If this is the skin of a solid, Gmsh saved only the surfaces that have physical groups: add"
                        + " Physical Volume(\"body\") = {...}; and mesh in 3D (gmsh -3).");
            }
        }
        double[] inPlane = cross(normal, axis(0));
        double[] second = unit(length(inPlane) > FLAT ? inPlane : cross(normal, axis(1)));
        return new Plane(cross(second, normal), second, normal, false);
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
    private static double[] widestNormal(double[] xyz) {
        double[] longest = new double[3];
        for (int node = 1; node < xyz.length / 3; node++) {
            double[] d = between(xyz, 0, node);
            longest = dot(d, d) > dot(longest, longest) ? d : longest;
        }
        double[] widest = new double[3];
        for (int node = 1; node < xyz.length / 3; node++) {
            double[] n = cross(longest, between(xyz, 0, node));
            widest = dot(n, n) > dot(widest, widest) ? n : widest;
        }
        if (length(widest) == 0) {
            // All on one line: any plane through it serves, and the cells are refused as flat.
            widest = cross(longest, axis(0));
        }
        int largest = 2;
        for (int i = 1; i >= 0; i--) {
            largest = Math.abs(widest[i]) > (1 + FLAT) * Math.abs(widest[largest]) ? i : largest;
        }
        double sign = Math.signum(widest[largest]);
        return unit(new double[] {sign * widest[0], sign * widest[1], sign * widest[2]});
    }
}
