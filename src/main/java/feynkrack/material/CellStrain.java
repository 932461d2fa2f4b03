package feynkrack.material;

/** The strain at the quadrature points of one cell. A thread fills the same one for cell after cell. */
public final class CellStrain {
    private static final int MOST_POINTS = 64;

    private final double[][] strains = new double[MOST_POINTS][6];
    private final double[] fractions = new double[MOST_POINTS];
    private int points;

    public static CellStrain uniform(double[] strain) {
        CellStrain uniform = new CellStrain();
        System.arraycopy(strain, 0, uniform.add(1), 0, 6);
        return uniform;
    }

    public void clear() {
        points = 0;
    }

    /** Adds a point that stands for a fraction of the cell's volume, and returns its {@linkplain Tensors tensor}. */
    public double[] add(double fraction) {
        fractions[points] = fraction;
        return strains[points++];
    }

    public int points() {
        return points;
    }

    public double[] at(int point) {
        return strains[point];
    }

    public double fraction(int point) {
        return fractions[point];
    }

    /** Writes the volume mean. */
    public void mean(double[] out) {
        for (int i = 0; i < 6; i++) {
            double sum = 0;
            for (int p = 0; p < points; p++) {
                sum += fractions[p] * strains[p][i];
            }
            out[i] = sum;
        }
    }
}
