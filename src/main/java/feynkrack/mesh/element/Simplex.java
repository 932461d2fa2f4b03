package feynkrack.mesh.element;

/** Triangles and tetrahedra on the unit simplex. */
record Simplex(int dimension) implements Family {
    @Override
    public double[][] corners() {
        return dimension == 2
                ? new double[][] {{0, 0}, {1, 0}, {0, 1}}
                : new double[][] {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    }

    @Override
    public int[][] edges() {
        return dimension == 2
                ? new int[][] {{0, 1}, {1, 2}, {2, 0}}
                : new int[][] {{0, 1}, {1, 2}, {2, 0}, {3, 0}, {3, 2}, {3, 1}};
    }

    @Override
    public int[][] faces() {
        return dimension == 2 ? new int[][] {{0, 1, 2}} : new int[][] {{0, 2, 1}, {0, 1, 3}, {0, 3, 2}, {3, 1, 2}};
    }

    @Override
    public Jet function(CellType type, double[] node, Jet[] x) {
        return lagrange(type.order(), node, x);
    }

    /** Silvester's product of (p L - k) / (k + 1), over each barycentric coordinate L and each k below p L(node). */
    Jet lagrange(int p, double[] node, Jet[] x) {
        Jet product = Jet.ONE;
        Jet rest = Jet.ONE;
        double restAtNode = 1;
        for (int i = 0; i <= dimension; i++) {
            Jet l = i < dimension ? x[i] : rest;
            double atNode = i < dimension ? node[i] : restAtNode;
            for (int k = 0; k < Math.round(p * atNode); k++) {
                product = product.times(l.times(p).plus(-k)).times(1.0 / (k + 1));
            }
            rest = rest.minus(l);
            restAtNode -= atNode;
        }
        return product;
    }

    /** A curved TET10 needs degree 3 for the patch test, and a curved TRI6 degree 4 for a pressure on it. */
    @Override
    public Quadrature rule(CellType type) {
        if (type.order() == 1) {
            return dimension == 2
                    ? new Quadrature(new double[][] {{1.0 / 3, 1.0 / 3}}, new double[] {0.5})
                    : new Quadrature(new double[][] {{0.25, 0.25, 0.25}}, new double[] {1.0 / 6});
        }
        // Dunavant (1985), degree 4; Zhang, Cui and Liu (2009), degree 3.
        return dimension == 2
                ? orbits(0.4459484909159649, 0.22338158967801147, 0.09157621350977074, 0.10995174365532187)
                : orbits(0.3281633025163817, 0.1362178425370874, 0.1080472498984286, 0.1137821574629126);
    }

    /** For each pair (a, fraction of the measure), the points with all barycentric coordinates but one equal to a. */
    Quadrature orbits(double... pairs) {
        int size = dimension + 1;
        double[][] points = new double[pairs.length / 2 * size][dimension];
        double[] weights = new double[points.length];
        for (int q = 0; q < points.length; q++) {
            double a = pairs[q / size * 2];
            for (int i = 0; i < dimension; i++) {
                points[q][i] = i == q % size ? 1 - dimension * a : a;
            }
            weights[q] = pairs[q / size * 2 + 1] / (dimension == 2 ? 2 : 6);
        }
        return new Quadrature(points, weights);
    }
}
