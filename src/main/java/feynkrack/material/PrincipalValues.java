package feynkrack.material;

/** Functions of the principal values of a {@linkplain Tensors tensor}, found without its principal directions. */
final class PrincipalValues {
    private PrincipalValues() {}

    /** {@code <x> = max(x, 0)}, without a branch. */
    static double positive(double x) {
        return (x + Math.abs(x)) / 2;
    }

    /** {@code sum <t_i>^2}; in 2D over the two values in the plane. */
    static double positiveSquares(double[] t, int dimension) {
        if (dimension == 3) {
            return positiveSquares(t[0], t[1], t[2], t[3], t[4], t[5]);
        }
        double spread = Math.sqrt((t[0] - t[1]) * (t[0] - t[1]) + 4 * t[3] * t[3]);
        double major = positive(t[0] + t[1] + spread);
        double minor = positive(t[0] + t[1] - spread);
        return (major * major + minor * minor) / 4;
    }

    /**
     * The value that stands apart from the other two is {@code mean +- p (1 + w)}, where
     * {@code w^2 (w + 3) = 2 (1 + |r|)} and r is half the determinant of the deviator over p. Newton's method finds w
     * without the trigonometric functions of the usual formula.
     */
    static double positiveSquares(double xx, double yy, double zz, double xy, double yz, double xz) {
        double mean = (xx + yy + zz) / 3;
        double a = xx - mean;
        double b = yy - mean;
        double c = zz - mean;
        double p2 = (a * a + b * b + c * c + 2 * (xy * xy + yz * yz + xz * xz)) / 6;
        if (4 * p2 <= mean * mean) {
            return mean > 0 ? 3 * mean * mean + 6 * p2 : 0;
        }
        double p = Math.sqrt(p2);
        double determinant = a * (b * c - yz * yz) - xy * (xy * c - yz * xz) + xz * (xy * yz - b * xz);
        double r = p * p2 > 0 ? Math.min(1, Math.abs(determinant) / (2 * p * p2)) : 0;
        double w = 0.7321 + r * (0.3224 - 0.0545 * r);
        w -= (w * w * (w + 3) - 2 - 2 * r) / (3 * w * (w + 2));
        w -= (w * w * (w + 3) - 2 - 2 * r) / (3 * w * (w + 2));
        w -= (w * w * (w + 3) - 2 - 2 * r) / (3 * w * (w + 2));
        double apart = Math.copySign(p * (1 + w), determinant);
        double half = Math.sqrt(positive(3 * p2 - 0.75 * apart * apart));
        double first = positive(mean + apart);
        double second = positive(mean - apart / 2 + half);
        double third = positive(mean - apart / 2 - half);
        return first * first + second * second + third * third;
    }
}
