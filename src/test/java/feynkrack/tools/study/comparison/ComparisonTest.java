package feynkrack.tools.study.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import feynkrack.post.crack.Crack;
import feynkrack.post.curve.Curve;
import feynkrack.tools.study.comparison.ConvergenceSeries.Verdict;
import feynkrack.tools.study.comparison.Extrapolation.Trend;
import feynkrack.tools.study.plan.PropertyFile;
import feynkrack.tools.study.plan.TaskFolder;
import feynkrack.tools.study.plan.Variation;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Extrapolation, distances and verdicts, on made-up runs whose answers are known. */
class ComparisonTest {
    @Test
    void extrapolationIsExactForAPowerLaw() {
        Random random = new Random(1);
        for (int trial = 0; trial < 100; trial++) {
            double order = 0.5 + 1.5 * random.nextDouble();
            double scale = 10 * random.nextGaussian();
            double[] h = {0.5, 0.6 + 0.4 * random.nextDouble(), 1.2 + random.nextDouble()};
            double[] f =
                    Arrays.stream(h).map(x -> 100 + scale * Math.pow(x, order)).toArray();
            Extrapolation limit = Extrapolation.of(h, f);
            assertThat(limit.value()).isCloseTo(100, within(1e-6));
            assertThat(limit.order()).isCloseTo(order, within(1e-6));
            assertThat(limit.error()).isCloseTo(1.25 * Math.abs(f[0] - 100), within(1e-6));
        }
    }

    @Test
    void nothingIsExtrapolatedFromValuesThatDoNotSettle() {
        double[] h = {1, 2, 4};
        assertThat(Extrapolation.of(h, new double[] {10, 11, 10.5}).trend()).isEqualTo(Trend.OSCILLATING);
        assertThat(Extrapolation.of(h, new double[] {10, 12, 13}).trend()).isEqualTo(Trend.DIVERGING);
        assertThat(Extrapolation.of(h, new double[] {10, 12, 13}).value()).isNaN();
        assertThat(Extrapolation.of(new double[] {1, 2}, new double[] {1, 2}).trend())
                .isEqualTo(Trend.TOO_FEW);
    }

    private static RunCurves curve(double[] x, double... force) {
        double[] work = new double[x.length];
        for (int i = 1; i < x.length; i++) {
            work[i] = work[i - 1] + (force[i] + force[i - 1]) / 2 * (x[i] - x[i - 1]);
        }
        return new RunCurves(new Curve(x, force), new Curve(x, work), x[x.length - 1]);
    }

    @Test
    void curvesAreComparedAsShapesOverTheirCommonRange() {
        RunCurves flat = curve(new double[] {0, 1, 10}, 0, 100, 100);
        assertThat(curve(new double[] {0, 1, 5, 10}, 0, 100, 97, 100).force().distanceTo(flat.force()))
                .isCloseTo(0.03, within(1e-12));
        RunCurves stopped = curve(new double[] {0, 1, 6}, 0, 100, 100);
        assertThat(stopped.force().distanceTo(flat.force())).isCloseTo(0, within(1e-12));
        assertThat(stopped.workChange(flat)).isCloseTo(0, within(1e-12));
        RunCurves jump = curve(new double[] {0, 1, 5, 5, 10}, 0, 100, 100, 20, 20);
        RunCurves later = curve(new double[] {0, 1, 5.2, 5.2, 10}, 0, 100, 100, 20, 20);
        assertThat(later.force().distanceTo(jump.force())).isCloseTo(0.02, within(1e-12));
    }

    /** With a radius of 3, and a straight crack 40 long. */
    private static RunResult run(double h, double peak, double crackX, String g0) {
        Map<String, String> settings = new LinkedHashMap<>();
        settings.put("geometry.h", "" + h);
        settings.put("material.m.g0", g0);
        PropertyFile receipt =
                new PropertyFile().put("cells", 1000 / h).put("cell_size", h).put("peak_force", peak);
        Crack crack = new Crack(
                2, new double[] {crackX, 0, 0, crackX, 40, 0}, new int[] {0, 1}, new double[2], new double[6]);
        return new RunResult(
                new Variation(h + g0, settings, "", "", 3, null),
                receipt,
                List.of(),
                curve(new double[] {0, 1, 2}, 0, peak, 0),
                crack);
    }

    /** Under the cohesive law, on a body of some shape. The run chooses its radius unless the settings give it. */
    private static RunResult cohesive(double h, double radius, double peak, String shape, String... keys) {
        Map<String, String> settings = new LinkedHashMap<>(Map.of("geometry.h", "" + h));
        for (String key : keys) {
            settings.put(key, key.equals(Variation.RADIUS) ? "" + radius : shape);
        }
        RunResult plain = run(h, peak, 0, "");
        return new RunResult(
                new Variation(
                        "" + settings,
                        settings,
                        "model.law = \"cohesive\"",
                        "",
                        settings.containsKey(Variation.RADIUS) ? radius : 0,
                        null),
                new PropertyFile()
                        .put("cells", 1000 / h)
                        .put("cell_size", h)
                        .put("peak_force", peak)
                        .put("length", radius)
                        .put("shape", shape),
                List.of(),
                plain.curve,
                plain.crack);
    }

    private static RunResult chosen(double h, double peak) {
        return cohesive(h, 2 * h, peak, "");
    }

    private static Findings findings(RunResult... runs) {
        return new Findings(List.of(runs), List.of(), 0.05, new TaskFolder(Path.of("none")));
    }

    private static RadiusSeries radii(RunResult... runs) {
        assertThat(findings(runs).radiusSeries()).hasSize(1);
        return findings(runs).radiusSeries().get(0);
    }

    @Test
    void theSharpCrackIsReachedOnlyByResolvedRadiiThatAreWellApart() {
        assertThat(radii(chosen(4, 88), chosen(2, 97), chosen(1, 99.25)).statement())
                .contains("has reached the sharp crack", "Radii up to 4 ", "extrapolates to 100 at r = 0");
        assertThat(radii(chosen(2, 92), chosen(1, 99)).verdict()).isEqualTo(Verdict.NOT_CONVERGED);
        assertThat(radii(chosen(1.2, 97), chosen(1, 99)).statement()).contains("Undecided", "too close");
        assertThat(radii(cohesive(2, 4, 100, ""), cohesive(1.9, 2, 100, "")).statement())
                .contains("Undecided", "too coarse");
    }

    @Test
    void aPeakIsExtrapolatedOnlyWhereTheDataSupportIt() {
        assertThat(Stream.of(
                        radii(chosen(2, 97), chosen(1, 99)),
                        radii(chosen(4, 99), chosen(2, 97), chosen(1, 99.5)),
                        radii(chosen(4, 96), chosen(2, 98), chosen(1, 99.5)),
                        radii(chosen(8, 95), chosen(4, 88), chosen(2, 97), chosen(1, 99.25)),
                        radii(cohesive(1.1, 8, 88, ""), cohesive(1.05, 4, 97, ""), chosen(1, 99.25))))
                .allSatisfy(series -> assertThat(series.statement()).doesNotContain("extrapolates"))
                .extracting(series -> series.extrapolations.get("peak_force").trend())
                .containsExactly(
                        Trend.TOO_FEW_RADII, Trend.OSCILLATING, Trend.DIVERGING, Trend.OSCILLATING, Trend.UNEVEN);
    }

    @Test
    void meshesAreComparedOnlyUnderOneRadiusAndRadiiOnlyOnOneBody() {
        assertThat(findings(chosen(2, 97), chosen(1, 99)).series()).isEmpty();
        String radius = Variation.RADIUS;
        Findings crossed = findings(
                cohesive(2, 4, 90, "", radius), cohesive(1, 4, 97, "", radius),
                cohesive(2, 2, 80, "", radius), cohesive(1, 2, 99, "", radius));
        assertThat(crossed.series()).hasSize(2);
        assertThat(crossed.radiusSeries().get(0).runs())
                .extracting(RunResult::peak)
                .containsExactly(99.0, 97.0);
        assertThat(findings(
                                cohesive(2, 4, 97, "a", radius, "geometry.depth"),
                                cohesive(1, 2, 99, "b", radius, "geometry.depth"))
                        .statements())
                .singleElement()
                .asString()
                .contains("no verdict", "changes the body");
    }

    private static MeshSeries series(RunResult... runs) {
        return new MeshSeries("", List.of(runs), 0.05);
    }

    @Test
    void theVerdictRestsOnTheTwoFinestSizes() {
        RunResult finest = run(1, 100, 0, "1");
        assertThat(series(run(2.5, 120, 0, "1"), finest, run(1.5, 104, 2, "1")).verdict)
                .isEqualTo(Verdict.OBJECTIVE);
        assertThat(series(finest, run(1.5, 106, 0, "1")).statement).contains("not objective", "6.0% in the peak");
        assertThat(series(finest, run(1.5, 100, 4, "1")).statement).contains("not objective", "4 in the crack path");
        assertThat(series(finest, run(1.05, 100, 0, "1")).verdict).isEqualTo(Verdict.UNDECIDED);
        assertThat(series(finest, run(1.05, 100, 0, "1"), run(2, 110, 0, "1")).verdict)
                .isEqualTo(Verdict.NOT_OBJECTIVE);
        assertThat(series(run(4, 100, 0, "1"), run(6, 100, 0, "1")).verdict).isEqualTo(Verdict.NOT_OBJECTIVE);
    }

    @Test
    void eachSetOfRunsThatDifferOnlyInTheMeshHasItsOwnVerdict() {
        List<RunResult> runs =
                List.of(run(1, 100, 0, "1"), run(1, 50, 0, "2"), run(1.5, 101, 0, "1"), run(1.5, 60, 0, "2"));
        List<String> statements = new Findings(runs, List.of(), 0.05, new TaskFolder(Path.of("none"))).statements();
        assertThat(statements).hasSize(2);
        assertThat(statements.get(0)).startsWith("With g0 = 1: The result is mesh objective");
        assertThat(statements.get(1)).startsWith("With g0 = 2: The result is not objective");
    }
}
