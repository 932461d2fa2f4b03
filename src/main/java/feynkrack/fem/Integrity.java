package feynkrack.fem;

/**
 * The fraction of its intact stiffness that each cell has left.
 *
 * @param open against opening, and without closure against any strain
 * @param crushed under closure, against the rest of the strain; empty while no cell has crushed
 */
public record Integrity(double[] open, double[] crushed) {
    public double closed(int cell) {
        return crushed.length == 0 ? 1 : crushed[cell];
    }
}
