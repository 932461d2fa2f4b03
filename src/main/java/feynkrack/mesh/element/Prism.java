package feynkrack.mesh.element;

/** Prisms on the unit triangle times [-1, 1]. */
record Prism() implements Family {
    private static final Simplex TRIANGLE = new Simplex(2);

    @Override
    public double[][] corners() {
        return new double[][] {{0, 0, -1}, {1, 0, -1}, {0, 1, -1}, {0, 0, 1}, {1, 0, 1}, {0, 1, 1}};
    }

    @Override
    public int[][] edges() {
        return new int[][] {{0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 4}, {2, 5}, {3, 4}, {3, 5}, {4, 5}};
    }

    @Override
    public int[][] faces() {
        return new int[][] {{0, 2, 1}, {3, 4, 5}, {0, 1, 4, 3}, {0, 3, 5, 2}, {1, 2, 5, 4}};
    }

    @Override
    public Jet function(CellType type, double[] node, Jet[] x) {
        if (type != CellType.PRISM15) {
            return TRIANGLE.lagrange(type.order(), node, x).times(Box.alongLine(type.order(), node[2], x[2]));
        }
        Jet upright = TRIANGLE.lagrange(1, node, x).times(Box.alongLine(2, 0, x[2]));
        if (node[2] == 0) {
            return upright;
        }
        Jet level = TRIANGLE.lagrange(2, node, x).times(Box.alongLine(1, node[2], x[2]));
        return node[0] == 0.5 || node[1] == 0.5 ? level : level.minus(upright.times(0.5));
    }

    @Override
    public Quadrature rule(CellType type) {
        Quadrature base = type.order() == 1 ? TRIANGLE.orbits(1.0 / 6, 1.0 / 3) : TRIANGLE.rule(CellType.TRI6);
        return base.times(Quadrature.gauss(type.order() + 1));
    }
}
