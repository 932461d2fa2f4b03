package feynkrack.tools.calibrate;

import feynkrack.text.Figures;
import feynkrack.text.Wording;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * How well the data pin each parameter down. With J the misfit's derivatives by the logarithms and C = (J'J)^-1, a
 * parameter can move by s sqrt(C_ii), the others following, before the curve has changed by s in the root mean square.
 *
 * @param leeway that move, for each parameter
 * @param groups the parameters with too much leeway: alone if the curve ignores them, else with those that stand in
 */
record Identifiability(double[] leeway, List<List<Integer>> groups, List<String> statements) {
    /** s is the change that raises the misfit by a tenth, or this fraction of the peak, which is the solver's noise. */
    private static final double RESOLVED = 0.001;

    private static final double TENTH_MORE = Math.sqrt(1.1 * 1.1 - 1);
    private static final double LOOSE = Math.log(1.25);

    static Identifiability of(RealMatrix jacobian, double relativeMisfit, List<String> names) {
        int count = names.size();
        double slack = Math.max(RESOLVED, TENTH_MORE * relativeMisfit);
        RealMatrix normal = jacobian.transpose().multiply(jacobian);
        RealMatrix regular =
                normal.add(MatrixUtils.createRealIdentityMatrix(count).scalarMultiply(1e-8));
        RealMatrix covariance = new LUDecomposition(regular, 0).getSolver().getInverse();
        double[] leeway = new double[count];
        boolean[] told = new boolean[count];
        Identifiability found = new Identifiability(leeway, new ArrayList<>(), new ArrayList<>());
        for (int i = 0; i < count; i++) {
            leeway[i] = slack * Math.sqrt(covariance.getEntry(i, i));
            told[i] = slack > LOOSE * Math.sqrt(normal.getEntry(i, i));
            if (told[i]) {
                found.groups.add(List.of(i));
                found.statements.add(
                        "The data do not determine " + names.get(i) + ": changing it by a quarter moves the"
                                + " curve by only " + percent(LOOSE * Math.sqrt(normal.getEntry(i, i)))
                                + " of the peak. Leave it"
                                + " out of --fit, or fit a curve that goes further.");
            }
        }
        for (int i = 0; i < count; i++) {
            if (!told[i] && leeway[i] > LOOSE) {
                found.describeTrade(i, covariance, normal, names, told);
            }
        }
        return found;
    }

    /** Names the parameters that cancel a fifth or more of this one's effect on the curve. */
    private void describeTrade(
            int index, RealMatrix covariance, RealMatrix normal, List<String> names, boolean[] told) {
        List<Integer> group = new ArrayList<>(List.of(index));
        List<String> moves = new ArrayList<>();
        for (int other = 0; other < names.size(); other++) {
            double follows = covariance.getEntry(other, index) / covariance.getEntry(index, index);
            double fraction =
                    Math.abs(follows) * Math.sqrt(normal.getEntry(other, other) / normal.getEntry(index, index));
            if (other != index && fraction > 0.2) {
                group.add(other);
                told[other] = true;
                double change = Math.pow(1.1, follows) - 1;
                moves.add(percent(Math.abs(change)) + (change > 0 ? " more " : " less ") + names.get(other));
            }
        }
        group.sort(null);
        groups.add(group);
        statements.add(
                "The data cannot tell "
                        + Wording.listed(group.stream().map(names::get).toList())
                        + " apart: 10% more " + names.get(index)
                        + (moves.isEmpty() ? "" : " with " + Wording.listed(moves))
                        + " moves the curve by only "
                        + percent(Math.log(1.1) / Math.sqrt(covariance.getEntry(index, index)))
                        + " of the peak. Fix one of them from another test, or fit another kind or size of specimen along with it.");
    }

    static String percent(double fraction) {
        return Figures.number(100 * fraction, 2) + "%";
    }
}
