package feynkrack.fem.dofs;

/**
 * The displacement of a point as a combination of other unknowns: {@code u_i = sum_k weight(i, k) q[unknowns[k]]}.
 *
 * @param weights row by row
 */
public record Link(int[] unknowns, double[] weights) {
    public double weight(int component, int k) {
        return weights[component * unknowns.length + k];
    }

    /** The component along a direction, whose length scales it. */
    public Functional along(double[] direction) {
        double[] projected = new double[unknowns.length];
        for (int at = 0; at < weights.length; at++) {
            projected[at % unknowns.length] += direction[at / unknowns.length] * weights[at];
        }
        return new Functional(unknowns, projected);
    }
}
