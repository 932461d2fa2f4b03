package feynkrack.mesh.element;

import java.util.Arrays;

/** Points of a reference cell and their weights, all positive. */
record Quadrature(double[][] points, double[] weights) {
    /** Gauss's rule of one to three points on [-1, 1], exact to degree 2n - 1. */
    static Quadrature gauss(int n) {
        double a = Math.sqrt(n == 2 ? 1.0 / 3 : 0.6);
        return switch (n) {
            case 1 -> new Quadrature(new double[][] {{0}}, new double[] {2});
            case 2 -> new Quadrature(new double[][] {{-a}, {a}}, new double[] {1, 1});
            case 3 -> new Quadrature(new double[][] {{-a}, {0}, {a}}, new double[] {5.0 / 9, 8.0 / 9, 5.0 / 9});
            default -> throw new IllegalArgumentException("No Gauss rule of " + n + " points");
        };
    }

    /** The tensor product with a rule on a line, which supplies the last coordinate. */
    Quadrature times(Quadrature line) {
        int n = line.weights.length;
        double[][] p = new double[weights.length * n][];
        double[] w = new double[p.length];
        for (int q = 0; q < p.length; q++) {
            p[q] = Arrays.copyOf(points[q / n], points[q / n].length + 1);
            p[q][p[q].length - 1] = line.points[q % n][0];
            w[q] = weights[q / n] * line.weights[q % n];
        }
        return new Quadrature(p, w);
    }
}
