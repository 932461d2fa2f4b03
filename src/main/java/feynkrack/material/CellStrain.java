package feynkrack.material;

import java.util.Arrays;

/** The strain at the quadrature points of one cell. A thread fills the same one for cell after cell. */
public final class CellStrain {
    private double[][] strains = {new double[6]};
    private double[] fractions = new double[1];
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
        if (points == fractions.length) {
            grow();
        }
        fractions[points] = fraction;
        return strains[points++];
    }

    private void grow() {
        fractions = Arrays.copyOf(fractions, points + 1);
        strains = Arrays.copyOf(strains, points + 1);
        strains[points] = new double[6];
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
