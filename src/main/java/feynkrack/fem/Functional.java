package feynkrack.fem;

/** A weighted sum of a vector's entries, such as a gauge. A slot may repeat. */
public record Functional(int[] slots, double[] weights) {
    /** The sum, over some nodes, of the component along a direction (whose length scales it). */
    public static Functional sum(Unknowns unknowns, int[] nodes, double[] direction) {
        int d = direction.length;
        int[] slots = new int[d * nodes.length];
        double[] weights = new double[slots.length];
        for (int k = 0; k < slots.length; k++) {
            slots[k] = unknowns.slot(nodes[k / d], k % d);
            weights[k] = direction[k % d];
        }
        return new Functional(slots, weights);
    }

    /** {@code a this + b other}. */
    public Functional combine(double a, Functional other, double b) {
        int[] allSlots = new int[slots.length + other.slots.length];
        double[] allWeights = new double[allSlots.length];
        for (int k = 0; k < allSlots.length; k++) {
            boolean own = k < slots.length;
            allSlots[k] = own ? slots[k] : other.slots[k - slots.length];
            allWeights[k] = own ? a * weights[k] : b * other.weights[k - slots.length];
        }
        return new Functional(allSlots, allWeights);
    }

    public Functional times(double scale) {
        return combine(scale, new Functional(new int[0], new double[0]), 0);
    }

    public double of(double[] vector) {
        double sum = 0;
        for (int k = 0; k < slots.length; k++) {
            sum += weights[k] * vector[slots[k]];
        }
        return sum;
    }

    void addTo(double[] vector) {
        for (int k = 0; k < slots.length; k++) {
            vector[slots[k]] += weights[k];
        }
    }
}
