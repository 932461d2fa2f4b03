package feynkrack.mesh.element;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * A cell type's shape functions, tabulated at the points of a rule that gives a stiffness of full rank and passes the
 * patch test, on curved cells too. The arrays handed out are shared: do not write to them.
 */
public final class Shape {
    private static final AtomicReferenceArray<@Nullable Shape> KNOWN =
            new AtomicReferenceArray<>(CellType.LAST_GMSH_TYPE + 1);

    private final CellType type;
    private final Family family;
    private final double[][] nodes;
    private final double[] weights;
    private final double[][] values;
    private final double[][] derivatives;
    private final int[][] edges;
    private final int[][] facets;
    private final CellType[] facetTypes;

    private Shape(CellType type) {
        this.type = type;
        family = Family.of(type);
        nodes = referenceNodes(type, family);
        Quadrature rule = family.rule(type);
        weights = rule.weights();
        values = new double[weights.length][];
        derivatives = new double[weights.length][];
        for (int q = 0; q < weights.length; q++) {
            values[q] = valuesAt(rule.points()[q]);
            derivatives[q] = derivativesAt(rule.points()[q]);
        }
        edges = family.edges();
        facets = switch (type.dimension()) {
            case 3 -> family.faces();
            case 2 -> family.edges();
            default -> new int[0][];
        };
        facetTypes = new CellType[facets.length];
        for (int f = 0; f < facets.length; f++) {
            int corners = facets[f].length;
            facets[f] = withMidNodes(facets[f]);
            for (CellType t : CellType.values()) {
                if (t.dimension() == type.dimension() - 1 && t.corners() == corners && t.nodes() == facets[f].length) {
                    facetTypes[f] = t;
                }
            }
        }
    }

    public static Shape of(CellType type) {
        Shape shape = KNOWN.get(type.gmshType());
        if (shape == null) {
            shape = new Shape(type);
            KNOWN.set(type.gmshType(), shape);
        }
        return shape;
    }

    public CellType type() {
        return type;
    }

    /** The number of quadrature points. */
    public int points() {
        return weights.length;
    }

    /** The weights sum to the measure of the reference cell. */
    public double weight(int q) {
        return weights[q];
    }

    /** One value a node. */
    public double[] values(int q) {
        return values[q];
    }

    /** Derivatives along the reference axes, at {@code node * dimension + axis}. */
    public double[] derivatives(int q) {
        return derivatives[q];
    }

    /**
     * The local nodes of each edge of a surface cell or face of a solid, in the order of its {@link #facetType}. On a
     * positive cell, edges run anticlockwise and faces are anticlockwise from outside.
     */
    public int[][] facets() {
        return facets;
    }

    public CellType facetType(int facet) {
        return facetTypes[facet];
    }

    /** The two corners of each edge. */
    public int[][] edges() {
        return edges;
    }

    /** A node's position in the reference cell. */
    public double[] node(int local) {
        return nodes[local];
    }

    /** As {@link #values}, at any reference point. */
    public double[] valuesAt(double[] point) {
        Jet[] x = Jet.at(point);
        double[] result = new double[nodes.length];
        for (int a = 0; a < nodes.length; a++) {
            result[a] = family.function(type, nodes[a], x).value();
        }
        return result;
    }

    /** As {@link #derivatives}, at any reference point. */
    public double[] derivativesAt(double[] point) {
        Jet[] x = Jet.at(point);
        double[] result = new double[nodes.length * x.length];
        for (int a = 0; a < nodes.length; a++) {
            Jet function = family.function(type, nodes[a], x);
            for (int axis = 0; axis < x.length; axis++) {
                result[a * x.length + axis] = function.derivative(axis);
            }
        }
        return result;
    }

    /** Corners, then the middles of edges, of four-sided faces and of the cell, as far as the type has nodes. */
    private static double[][] referenceNodes(CellType type, Family family) {
        double[][] nodes = Arrays.copyOf(family.corners(), type.nodes());
        int n = type.corners();
        for (int[][] sides : new int[][][] {family.edges(), family.faces()}) {
            for (int[] side : sides) {
                if (n < nodes.length && side.length != 3) {
                    nodes[n++] = middle(nodes, side);
                }
            }
        }
        if (n < nodes.length) {
            nodes[n] = new double[type.dimension()];
        }
        return nodes;
    }

    private int[] withMidNodes(int[] corners) {
        int sides = corners.length == 2 ? 0 : corners.length;
        int[] all = Arrays.copyOf(corners, 2 * corners.length + 1);
        int n = corners.length;
        for (int s = 0; s <= sides; s++) {
            double[] position =
                    s < sides ? middle(nodes, corners[s], corners[(s + 1) % sides]) : middle(nodes, corners);
            for (int a = type.corners(); a < nodes.length; a++) {
                if (Arrays.equals(nodes[a], position)) {
                    all[n++] = a;
                }
            }
        }
        return Arrays.copyOf(all, n);
    }

    private static double[] middle(double[][] nodes, int... corners) {
        double[] mean = new double[nodes[0].length];
        for (int corner : corners) {
            for (int i = 0; i < mean.length; i++) {
                mean[i] += nodes[corner][i] / corners.length;
            }
        }
        return mean;
    }
}
