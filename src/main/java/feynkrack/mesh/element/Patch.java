package feynkrack.mesh.element;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** A line, triangle or quadrilateral of any order in Gmsh's numbering, tabulated at the points of a fine rule. */
final class Patch {
    private final int dimension;
    private final List<Jet[]> functions = new ArrayList<>();
    private final List<Double> weights = new ArrayList<>();

    /** A patch that is not complete has nodes on its edges only. */
    Patch(int corners, int order, boolean complete) {
        dimension = Math.min(corners - 1, 2);
        Family family = corners == 3 ? new Simplex(2) : new Box(dimension);
        List<double[]> nodes = lattice(family, order);
        int count = complete ? nodes.size() : corners * order;
        GaussIntegrator gauss = new GaussIntegratorFactory().legendre(3 * order / 2 + 1);
        int n = gauss.getNumberOfPoints();
        for (int q = 0; q < (dimension == 1 ? n : n * n); q++) {
            double u = gauss.getPoint(q % n);
            double v = gauss.getPoint(q / n);
            double weight = gauss.getWeight(q % n) * (dimension == 1 ? 1 : gauss.getWeight(q / n));
            // A triangle is a square with one side collapsed.
            Jet[] x = Jet.at(corners == 3 ? new double[] {(1 + u) * (1 - v) / 4, (1 + v) / 2} : new double[] {u, v});
            weights.add(corners == 3 ? weight * (1 - v) / 8 : weight);
            Jet[] values = new Jet[count];
            for (int a = 0; a < count; a++) {
                values[a] = lagrange(family, complete ? order : 1, nodes.get(complete ? a : a % corners), x);
            }
            if (!complete) {
                blendEdges(family, order, values);
            }
            functions.add(values);
        }
    }

    /** The length or area; or with {@code flux}, the signed volume of the cone from the origin, x.n / 3 summed. */
    double integrate(List<double[]> positions, boolean flux) {
        double sum = 0;
        for (int q = 0; q < weights.size(); q++) {
            double[] vectors = new double[9];
            for (int a = 0; a < positions.size(); a++) {
                Jet function = functions.get(q)[a];
                for (int i = 0; i < 3; i++) {
                    vectors[i] += function.dx() * positions.get(a)[i];
                    vectors[3 + i] += function.dy() * positions.get(a)[i];
                    vectors[6 + i] += function.value() * positions.get(a)[i] / 3;
                }
            }
            sum += weights.get(q) * Measure.spanned(flux ? 3 : dimension, vectors);
        }
        return sum;
    }

    private static Jet lagrange(Family family, int order, double[] node, Jet[] x) {
        return family instanceof Simplex simplex
                ? simplex.lagrange(order, node, x)
                : ((Box) family).lagrange(order, node, x);
    }

    /** From the corners' linear functions: an edge's nodes bend it by a term that is 0 on the other edges. */
    private static void blendEdges(Family family, int order, Jet[] values) {
        Jet[] linear = values.clone();
        int node = family.corners().length;
        for (int[] edge : family.edges()) {
            Jet a = linear[edge[0]];
            Jet b = linear[edge[1]];
            Jet s = family instanceof Box ? b.minus(a).over(a.plus(b)) : b.minus(a);
            Jet blend = family instanceof Box ? a.plus(b) : a.times(b).times(4).over(Jet.ONE.minus(s.times(s)));
            for (int k = 1; k < order; k++) {
                double t = (double) k / order;
                Jet bend = Box.alongLine(order, 2 * t - 1, s).times(blend);
                values[node++] = bend;
                values[edge[0]] = values[edge[0]].minus(bend.times(1 - t));
                values[edge[1]] = values[edge[1]].minus(bend.times(t));
            }
        }
    }

    /** Corners, then edges, then the same for the smaller patch that the inner nodes form. */
    private static List<double[]> lattice(Family family, int order) {
        double[][] corners = family.corners();
        double[] centre = new double[corners[0].length];
        for (int k = 0; k < corners.length * centre.length; k++) {
            centre[k % centre.length] += corners[k / centre.length][k % centre.length] / corners.length;
        }
        List<double[]> nodes = new ArrayList<>();
        int shrink = corners.length == 2 ? order + 1 : corners.length == 3 ? 3 : 2;
        for (int p = order; p >= 0; p -= shrink) {
            int first = nodes.size();
            for (int c = 0; c < (p == 0 ? 1 : corners.length); c++) {
                nodes.add(along(centre, corners[c], (double) p / order));
            }
            for (int[] edge : family.edges()) {
                for (int k = 1; k < p; k++) {
                    nodes.add(along(nodes.get(first + edge[0]), nodes.get(first + edge[1]), (double) k / p));
                }
            }
        }
        return nodes;
    }

    private static double[] along(double[] from, double[] to, double t) {
        double[] point = from.clone();
        for (int i = 0; i < point.length; i++) {
            point[i] += t * (to[i] - from[i]);
        }
        return point;
    }
}
