package feynkrack.mesh.element;

/**
 * Pyramids on the base [-1, 1]^2 with the apex at z = 1, after Bedrosian (1992). The shape functions are polynomials
 * in z, u = x / r and v = y / r, with r = 1 - z, so a product rule in these coordinates is exact.
 */
record Pyramid() implements Family {
    @Override
    public double[][] corners() {
        return new double[][] {{-1, -1, 0}, {1, -1, 0}, {1, 1, 0}, {-1, 1, 0}, {0, 0, 1}};
    }

    @Override
    public int[][] edges() {
        return new int[][] {{0, 1}, {0, 3}, {0, 4}, {1, 2}, {1, 4}, {2, 3}, {2, 4}, {3, 4}};
    }

    @Override
    public int[][] faces() {
        return new int[][] {{0, 1, 4}, {3, 0, 4}, {1, 2, 4}, {2, 3, 4}, {0, 3, 2, 1}};
    }

    @Override
    public Jet function(CellType type, double[] node, Jet[] x) {
        Jet z = x[2];
        if (node[2] == 1) {
            return type.order() == 1 ? z : z.times(z.times(2).plus(-1));
        }
        // At the apex itself, take the limit along the axis.
        Jet r = z.value() == 1 ? new Jet(Double.MIN_NORMAL, 0, 0, -1) : Jet.ONE.minus(z);
        Jet[] uv = {x[0].over(r), x[1].over(r)};
        double a = Math.signum(node[0]);
        double b = Math.signum(node[1]);
        Jet across = Box.alongLine(a == 0 ? 2 : 1, a, uv[0]).times(Box.alongLine(b == 0 ? 2 : 1, b, uv[1]));
        Jet linear = across.times(r);
        if (type.order() == 1) {
            return linear;
        }
        if (node[2] > 0) {
            return linear.times(z).times(4);
        }
        if (a == 0 && b == 0) {
            return linear.times(r);
        }
        boolean corner = a != 0 && b != 0;
        Jet function = linear.times(corner ? x[0].times(a).plus(x[1].times(b)).plus(-1) : r);
        return type == CellType.PYRAMID13
                ? function
                : function.plus(function(type, new double[3], x).times(corner ? 0.25 : -0.5));
    }

    /** Gauss in u and v, and Gauss-Jacobi with the weight r^2 in z. */
    @Override
    public Quadrature rule(CellType type) {
        double s = Math.sqrt(10);
        Quadrature upward = type.order() == 1
                ? new Quadrature(new double[][] {{0.25}}, new double[] {1.0 / 3})
                : new Quadrature(new double[][] {{(5 - s) / 15}, {(5 + s) / 15}}, new double[] {
                    (8 + s) / 48, (8 - s) / 48
                });
        Quadrature rule = new Box(2).rule(type).times(upward);
        for (double[] point : rule.points()) {
            point[0] *= 1 - point[2];
            point[1] *= 1 - point[2];
        }
        return rule;
    }
}
