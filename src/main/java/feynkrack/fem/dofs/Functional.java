package feynkrack.fem.dofs;

/** A weighted sum of a vector's entries, such as a gauge. A degree of freedom may repeat. */
public record Functional(int[] dofs, double[] weights) {
    /** The sum, over some nodes, of the component along a direction (whose length scales it). */
    public static Functional sum(DofMap dofMap, int[] nodes, double[] direction) {
        int d = direction.length;
        int[] dofs = new int[d * nodes.length];
        double[] weights = new double[dofs.length];
        for (int k = 0; k < dofs.length; k++) {
            dofs[k] = dofMap.dof(nodes[k / d], k % d);
            weights[k] = direction[k % d];
        }
        return new Functional(dofs, weights);
    }

    /** {@code a this + b other}. */
    public Functional combine(double a, Functional other, double b) {
        int[] allDofs = new int[dofs.length + other.dofs.length];
        double[] allWeights = new double[allDofs.length];
        for (int k = 0; k < allDofs.length; k++) {
            boolean own = k < dofs.length;
            allDofs[k] = own ? dofs[k] : other.dofs[k - dofs.length];
            allWeights[k] = own ? a * weights[k] : b * other.weights[k - dofs.length];
        }
        return new Functional(allDofs, allWeights);
    }

    public Functional times(double scale) {
        return combine(scale, new Functional(new int[0], new double[0]), 0);
    }

    public double of(double[] vector) {
        double sum = 0;
        for (int k = 0; k < dofs.length; k++) {
            sum += weights[k] * vector[dofs[k]];
        }
        return sum;
    }

    public void addTo(double[] vector) {
        for (int k = 0; k < dofs.length; k++) {
            vector[dofs[k]] += weights[k];
        }
    }
}
