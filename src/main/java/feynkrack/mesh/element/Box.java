package feynkrack.mesh.element;

import java.util.Arrays;

/** Points, lines, quadrilaterals and hexahedra on [-1, 1] to the power of their dimension. */
record Box(int dimension) implements Family {
    @Override
    public double[][] corners() {
        double[][] cube = {
            {-1, -1, -1}, {1, -1, -1}, {1, 1, -1}, {-1, 1, -1}, {-1, -1, 1}, {1, -1, 1}, {1, 1, 1}, {-1, 1, 1}
        };
        double[][] corners = new double[1 << dimension][];
        for (int c = 0; c < corners.length; c++) {
            corners[c] = Arrays.copyOf(cube[c], dimension);
        }
        return corners;
    }

    @Override
    public int[][] edges() {
        return switch (dimension) {
            case 0 -> new int[0][];
            case 1 -> new int[][] {{0, 1}};
            case 2 -> new int[][] {{0, 1}, {1, 2}, {2, 3}, {3, 0}};
            default ->
                new int[][] {
                    {0, 1}, {0, 3}, {0, 4}, {1, 2}, {1, 5}, {2, 3}, {2, 6}, {3, 7}, {4, 5}, {4, 7}, {5, 6}, {6, 7}
                };
        };
    }

    @Override
    public int[][] faces() {
        return switch (dimension) {
            case 2 -> new int[][] {{0, 1, 2, 3}};
            case 3 -> new int[][] {{0, 3, 2, 1}, {0, 1, 5, 4}, {0, 4, 7, 3}, {1, 2, 6, 5}, {2, 3, 7, 6}, {4, 5, 6, 7}};
            default -> new int[0][];
        };
    }

    @Override
    public Jet function(CellType type, double[] node, Jet[] x) {
        return type == CellType.QUAD8 || type == CellType.HEX20
                ? serendipity(node, x)
                : lagrange(type.order(), node, x);
    }

    Jet lagrange(int p, double[] node, Jet[] x) {
        Jet product = Jet.ONE;
        for (int i = 0; i < dimension; i++) {
            product = product.times(alongLine(p, node[i], x[i]));
        }
        return product;
    }

    /** The product of (x - b) / (a - b) over the p + 1 evenly spaced points b other than a. */
    static Jet alongLine(int p, double a, Jet x) {
        Jet product = Jet.ONE;
        for (int k = 0; k <= p; k++) {
            double b = 2.0 * k / p - 1;
            if (Math.abs(a - b) * p > 1) {
                product = product.times(x.plus(-b)).times(1 / (a - b));
            }
        }
        return product;
    }

    /** Quadratic along a midside node's edge and linear across it; at a corner a, linear times (a.x - d + 1). */
    private Jet serendipity(double[] node, Jet[] x) {
        Jet product = Jet.ONE;
        Jet plane = Jet.ONE.plus(-dimension);
        boolean corner = true;
        for (int i = 0; i < dimension; i++) {
            corner &= node[i] != 0;
            product = product.times(alongLine(node[i] == 0 ? 2 : 1, node[i], x[i]));
            plane = plane.plus(x[i].times(node[i]));
        }
        return corner ? product.times(plane) : product;
    }

    @Override
    public Quadrature rule(CellType type) {
        Quadrature rule = new Quadrature(new double[1][0], new double[] {1});
        for (int i = 0; i < dimension; i++) {
            rule = rule.times(Quadrature.gauss(type == CellType.LINE2 ? 1 : type.order() + 1));
        }
        return rule;
    }
}
