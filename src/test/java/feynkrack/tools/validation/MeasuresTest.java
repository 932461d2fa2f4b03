package feynkrack.tools.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import feynkrack.linalg.Vector3;
import feynkrack.post.crack.Crack;
import feynkrack.post.curve.Curve;
import feynkrack.tools.validation.FlawCracks.Branch;
import feynkrack.tools.validation.PhaseFieldComparison.TimedRun;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The measures behind the verdicts, on shapes and curves whose answers are known. */
class MeasuresTest {
    private static Crack crack(int dimension, double[] points, int... pieces) {
        return new Crack(dimension, points, pieces, new double[points.length / 3], new double[points.length]);
    }

    @Test
    void aWingIsMeasuredFromItsTipAndAlongItsPath() {
        double t = 10 / Math.sqrt(2);
        // The upper wing leaves at 45 degrees and turns upright; the lower one is straight and starts 1 off its tip.
        double[] points = {t, t, 0, t - 5, t + 5, 0, t - 5, t + 10, 0, -t, -t - 1, 0, -t, -t - 30, 0};
        Sections sections = new Sections(crack(2, points, 0, 1, 1, 2, 3, 4));
        assertThat(sections.count()).isEqualTo(2);
        Branch upper = Branch.of(sections, 20, 1);
        Branch lower = Branch.of(sections, 20, -1);
        assertThat(new double[] {upper.gap(), upper.reach() - t, upper.firstAngle(), upper.lastAngle()})
                .containsExactly(new double[] {0, 10, 45, 0}, within(1e-9));
        assertThat(new double[] {lower.gap(), lower.reach() - t, lower.firstAngle(), lower.lastAngle()})
                .containsExactly(new double[] {1, 30, 0, 0}, within(1e-9));
    }

    @Test
    void aForkShowsInTheSpread() {
        double t = 10 / Math.sqrt(2);
        double[] points = {t, t, 0, t - 5, t + 10, 0, t + 5, t + 10, 0};
        assertThat(Branch.of(new Sections(crack(2, points, 0, 1, 0, 2)), 20, 1).spread())
                .isCloseTo(9.5, within(1e-9));
        assertThat(Branch.of(new Sections(crack(2, points, 0, 1)), 20, 1).spread())
                .isZero();
    }

    @Test
    void aTurnedSheetHasItsAngle() {
        double x = Math.tan(Math.toRadians(30));
        Sections sections =
                new Sections(crack(3, new double[] {-x, 0, -1, x, 0, 1, x, 4, 1, -x, 4, -1}, 0, 1, 2, 0, 2, 3));
        assertThat(sections.twist(1)).isCloseTo(30, within(1e-9));
        assertThat(sections.count()).isEqualTo(1);
        assertThat(sections.twist(5)).isNaN();
        assertThat(new Sections(Crack.none(3)).reach(Vector3.Y)).isNaN();
    }

    @Test
    void aCurveIsToldWhereItLeavesACorridor() {
        List<double[]> rows = List.of(
                new double[] {1, 0, 2},
                new double[] {2, 3, 1},
                new double[] {3, 0, 2},
                new double[] {4, 0, 1.5},
                new double[] {5, 6, 9},
                new double[] {6, 0, 1},
                new double[] {7, 0, 1});
        ScatterBand band = ScatterBand.of(rows, 6);
        double[] excess = band.excess(new Curve(new double[] {0, 5}, new double[] {0, 5})::at);
        assertThat(ScatterBand.inside(excess)).isEqualTo("2 of 5");
        assertThat(band.departures(excess, "N"))
                .isEqualTo("above from 3 to 4 mm, by up to 2.5 N; below at 5 mm, by up to 1 N");
    }

    @Test
    void equalAccuracyComparesTheQuickestRunsThatReachIt() {
        Curve none = new Curve(new double[0], new double[0]);
        List<TimedRun> ours =
                List.of(new TimedRun(7, 0, 0.01, 0.005, 0.2, none), new TimedRun(63, 0, 0.1, 0, 0.002, none));
        List<TimedRun> theirs =
                List.of(new TimedRun(7, 0, 0.02, 0.3, 0.3, none), new TimedRun(63, 0, 0.4, 0.001, 0.05, none));
        assertThat(PhaseFieldComparison.ratios(ours, theirs).text().replaceAll(" +", " "))
                .contains(
                        "the paper's | 63 / 63 | 100 / 400 | 4.0 |",
                        "at the steps | 7 / 63 | 10 / 400 | 40.0 |",
                        "whole curve | not reached |",
                        "Holds: FeynKrack is at least 36");
        assertThat(PhaseFieldComparison.ratios(ours, ours).text()).contains("Does not hold");
    }
}
