package feynkrack.post.curve;

import feynkrack.solution.Step;
import feynkrack.spec.CurveColumns;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The steps of a run so far, as the rows and columns of curve.csv. */
public final class StepTable {
    private final List<String> gauges;
    private final List<String> reactions;
    private final List<Step> steps = new ArrayList<>();
    private final List<Double> crackSizes = new ArrayList<>();

    public StepTable(List<String> gauges, List<String> reactions) {
        this.gauges = List.copyOf(gauges);
        this.reactions = List.copyOf(reactions);
    }

    public List<String> gauges() {
        return gauges;
    }

    public List<String> reactions() {
        return reactions;
    }

    public List<Step> steps() {
        return Collections.unmodifiableList(steps);
    }

    /** Adds a step, with the size of its crack or NaN where that was not extracted. */
    public void add(Step step, double crackSize) {
        steps.add(step);
        crackSizes.add(crackSize);
    }

    public Step last() {
        return steps.get(steps.size() - 1);
    }

    public double crackSize(int row) {
        return crackSizes.get(row);
    }

    public void setLastCrackSize(double size) {
        crackSizes.set(steps.size() - 1, size);
    }

    /** Restates the load factors for loads that are now so many times as large. */
    public void rescaleFactors(double loadScale) {
        steps.replaceAll(step -> new Step(
                step.index(),
                step.factor() / loadScale,
                step.displacement(),
                step.force(),
                step.gauges(),
                step.reactions(),
                step.externalWork(),
                step.elasticEnergy(),
                step.dissipatedEnergy(),
                step.iterations(),
                step.jump()));
    }

    /** The first step with the greatest force in the direction of the first loading. There must be a step. */
    public Step peak() {
        Step peak = steps.get(0);
        double direction = 0;
        for (Step step : steps) {
            direction = direction == 0 ? Math.signum(step.factor()) : direction;
            if (direction * step.force() > direction * peak.force()) {
                peak = step;
            }
        }
        return peak;
    }

    public List<String> columns() {
        List<String> columns = new ArrayList<>(CurveColumns.LEADING);
        columns.addAll(gauges);
        columns.addAll(reactions);
        columns.addAll(CurveColumns.TRAILING);
        return columns;
    }

    /** One value a column: Integers for the counts, Doubles for the rest. */
    public List<Number> row(int row) {
        Step step = steps.get(row);
        List<Number> values = new ArrayList<>(List.of(step.index(), step.factor(), step.displacement(), step.force()));
        for (double gauge : step.gauges()) {
            values.add(gauge);
        }
        for (double reaction : step.reactions()) {
            values.add(reaction);
        }
        values.addAll(List.of(step.externalWork(), step.elasticEnergy(), step.dissipatedEnergy()));
        values.addAll(List.of(step.iterations(), step.jump() ? 1 : 0, crackSizes.get(row)));
        return values;
    }
}
