package feynkrack.material;

/** The strain at the quadrature points of one cell. A thread fills the same one for cell after cell. */
public final class CellStrain {
    private static final int MOST_POINTS = 64;

    private final double[][] strains = new double[MOST_POINTS][6];
    private final double[] fractions = new double[MOST_POINTS];
    private final double[] mean = new double[6];
    private int points;

    /** Room for an equivalent stress to work in: principal strains, and principal stresses. */
    final double[] principal = new double[3];

    final double[] stresses = new double[3];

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

    /** The volume mean, in an array that the next cell overwrites. */
    public double[] mean() {
        if (points == 1) {
            return strains[0];
        }
        for (int i = 0; i < 6; i++) {
            double sum = 0;
            for (int p = 0; p < points; p++) {
                sum += fractions[p] * strains[p][i];
            }
            mean[i] = sum;
        }
        return mean;
    }
}
