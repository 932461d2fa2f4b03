package feynkrack.tools.study.comparison;

import feynkrack.post.curve.Curve;
import feynkrack.text.Figures;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * Two or more completed runs that differ only in the seed of the scatter.
 *
 * @param label the values that the runs share; empty if nothing else was varied
 * @param peak its standard deviation is the sample's, with n - 1
 * @param displacement the first run's steps, as far as all runs reach
 * @param force over the runs' envelopes, at each displacement
 */
public record SeedSpread(
        String label,
        SummaryStatistics peak,
        SummaryStatistics work,
        double[] displacement,
        List<SummaryStatistics> force) {
    static SeedSpread of(String label, List<RunResult> runs) {
        SummaryStatistics peak = new SummaryStatistics();
        SummaryStatistics work = new SummaryStatistics();
        List<Curve> curves = new ArrayList<>();
        for (RunResult run : runs) {
            peak.addValue(run.peak());
            work.addValue(run.work());
            curves.add(run.curve.force().envelope());
        }
        double end = curves.stream().mapToDouble(Curve::end).min().orElseThrow() * (1 + 1e-9);
        double[] displacement =
                Arrays.stream(curves.get(0).x()).filter(x -> x <= end).toArray();
        List<SummaryStatistics> force = new ArrayList<>();
        for (double x : displacement) {
            SummaryStatistics here = new SummaryStatistics();
            curves.forEach(curve -> here.addValue(curve.atOrLevel(x)));
            force.add(here);
        }
        return new SeedSpread(label, peak, work, displacement, force);
    }

    String statement() {
        double deviation = peak.getStandardDeviation();
        return "Over " + peak.getN() + " seeds the peak has a mean of " + Figures.number(peak.getMean(), 4) + " ± "
                + Figures.number(deviation / Math.sqrt((double) peak.getN()), 2)
                + " (standard error) and a standard deviation of "
                + Figures.number(deviation, 3) + " (" + Difference.percent(deviation / Math.abs(peak.getMean()))
                + "), and ranges from " + Figures.number(peak.getMin(), 4) + " to " + Figures.number(peak.getMax(), 4)
                + ".";
    }
}
