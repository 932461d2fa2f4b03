package feynkrack.tools.study.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import feynkrack.io.results.CurveFile;
import feynkrack.run.Installation;
import feynkrack.text.Figures;
import feynkrack.tools.study.comparison.ConvergenceSeries;
import feynkrack.tools.study.comparison.Difference;
import feynkrack.tools.study.comparison.Extrapolation;
import feynkrack.tools.study.comparison.Findings;
import feynkrack.tools.study.comparison.MeshSeries;
import feynkrack.tools.study.comparison.RadiusSeries;
import feynkrack.tools.study.comparison.RunResult;
import feynkrack.tools.study.comparison.SeedSpread;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** A study's findings as tables, for programs and for people. */
public final class StudyTable {
    private static final List<String> FIGURES = List.of(
            "cell_size",
            "cell_size_over_radius",
            "peak_force",
            "displacement_at_peak",
            "last_force",
            "external_work",
            "crack_size",
            "peak_change",
            "work_change",
            "curve_distance",
            "crack_distance",
            "radius");

    private static final List<String> CHANGES = List.of("Δ peak", "Δ work", "Δ curve", "Δ crack");

    private StudyTable() {}

    /** study.csv. It holds no times, so it is the same wherever the runs were solved. */
    public static String csv(Findings findings) {
        List<Object> heading = new ArrayList<>(List.of("run"));
        findings.keys().forEach(key -> heading.add(CurveFile.asText(key)));
        heading.addAll(List.of("status", "cells"));
        heading.addAll(FIGURES);
        StringBuilder text = new StringBuilder(line(heading));
        for (RunResult run : findings.runs()) {
            List<Object> row =
                    new ArrayList<>(List.of(CurveFile.asText(run.run().name())));
            for (String value : run.run().settings().values()) {
                row.add(value.matches("[-+]?[\\d.]+([eE][-+]?\\d+)?") ? value : CurveFile.asText(value));
            }
            row.addAll(List.of(run.status().word(), run.complete() ? run.cells() : ""));
            Optional<Difference> difference = findings.difference(run);
            for (double figure : new double[] {
                run.cellSize(),
                run.sizeOverLength(),
                run.peak(),
                run.displacementAtPeak(),
                run.lastForce(),
                run.work(),
                run.crackSize(),
                part(difference, Difference::peak),
                part(difference, Difference::work),
                part(difference, Difference::curve),
                part(difference, Difference::crack),
                run.length()
            }) {
                row.add(Double.isNaN(figure) ? "" : figure);
            }
            text.append(line(row));
        }
        return text.toString();
    }

    private static double part(Optional<Difference> difference, ToDoubleFunction<Difference> part) {
        return difference.map(part::applyAsDouble).orElse(Double.NaN);
    }

    private static String line(List<?> cells) {
        return CSVFormat.RFC4180.format(cells.toArray()) + "\n";
    }

    /** band.csv: the force over the seeds. */
    public static String band(Findings findings) {
        StringBuilder text = new StringBuilder("runs,displacement,mean,deviation,least,most\n");
        for (SeedSpread spread : findings.spreads()) {
            for (int i = 0; i < spread.displacement().length; i++) {
                SummaryStatistics force = spread.force().get(i);
                text.append(line(List.of(
                        spread.label().isEmpty() ? "all" : CurveFile.asText(spread.label()),
                        spread.displacement()[i],
                        force.getMean(),
                        force.getStandardDeviation(),
                        force.getMin(),
                        force.getMax())));
            }
        }
        return text.toString();
    }

    public static List<List<String>> forPeople(Findings findings) {
        boolean compared = !findings.series().isEmpty();
        boolean chosen = findings.runs().stream().anyMatch(RunResult::choseRadius);
        List<String> heading =
                new ArrayList<>(List.of("run", "cells", "h/r", "peak", "last force", "work", "crack size"));
        if (chosen) {
            heading.add(2, "radius");
        }
        if (compared) {
            heading.addAll(CHANGES);
        }
        List<List<String>> rows = new ArrayList<>(List.of(heading));
        for (RunResult run : findings.runs()) {
            List<String> row = new ArrayList<>(List.of(
                    run.label(),
                    run.complete()
                            ? Integer.toString(run.cells())
                            : run.status().word(),
                    Figures.number(run.sizeOverLength(), 2),
                    Figures.number(run.peak(), 5),
                    Figures.number(run.lastForce(), 4),
                    Figures.number(run.work(), 4),
                    Figures.number(run.crackSize(), 4)));
            if (chosen) {
                row.add(2, Figures.number(run.length()));
            }
            if (compared) {
                row.addAll(changes(
                        findings.difference(run),
                        findings.series().stream()
                                .anyMatch(series -> series.finest().equals(run))));
            }
            rows.add(row);
        }
        return rows;
    }

    private static List<String> changes(Optional<Difference> difference, boolean finest) {
        return finest
                ? List.of("finest", "", "", "")
                : List.of(
                        Difference.percent(part(difference, Difference::peak)),
                        Difference.percent(part(difference, Difference::work)),
                        Difference.percent(part(difference, Difference::curve)),
                        Figures.number(part(difference, Difference::crack), 2));
    }

    /** The approach to the sharp crack, from the largest radius to the smallest; empty if the study has none. */
    public static List<List<String>> radii(Findings findings) {
        List<List<String>> rows = new ArrayList<>();
        for (RadiusSeries series : findings.radiusSeries()) {
            for (int i = series.runs().size() - 1; i >= 0; i--) {
                RunResult run = series.runs().get(i);
                List<String> row = new ArrayList<>(
                        List.of(run.label(), Figures.number(run.length()), Figures.number(run.peak(), 5)));
                row.addAll(changes(Optional.of(series.difference(run)), i == 0));
                rows.add(row);
            }
        }
        if (!rows.isEmpty()) {
            rows.add(
                    0,
                    Stream.concat(Stream.of("toward the sharp crack", "radius", "peak"), CHANGES.stream())
                            .toList());
        }
        return rows;
    }

    public static List<List<String>> limits(Findings findings) {
        return limits(findings.series(), "as h → 0");
    }

    public static List<List<String>> sharpLimits(Findings findings) {
        return limits(findings.radiusSeries(), "as r → 0");
    }

    private static List<List<String>> limits(List<? extends ConvergenceSeries> all, String title) {
        List<List<String>> rows = new ArrayList<>();
        for (ConvergenceSeries series : all) {
            series.extrapolations().forEach((column, limit) -> {
                if (limit.trend().tried()) {
                    rows.add(List.of(
                            column.replace('_', ' ') + (series.label().isEmpty() ? "" : ", " + series.label()),
                            Figures.number(limit.value(), 4),
                            Figures.number(limit.error(), 2),
                            Figures.number(limit.order(), 2),
                            limit.trend().words()));
                }
            });
        }
        if (!rows.isEmpty()) {
            rows.add(0, List.of(title, "value", "error of finest", "order", "convergence"));
        }
        return rows;
    }

    /** study.json: the verdicts, the extrapolated values and the spreads. */
    public static String json(Findings findings) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text).useDefaultPrettyPrinter()) {
            json.writeStartObject();
            json.writeNumberField("format", 1);
            json.writeStringField("version", Installation.version());
            json.writeNumberField("runs", findings.runs().size());
            json.writeNumberField("completed", findings.completed().size());
            json.writeNumberField("tolerance", findings.tolerance());
            json.writeArrayFieldStart("mesh_series");
            for (MeshSeries series : findings.series()) {
                write(json, series);
            }
            json.writeEndArray();
            json.writeArrayFieldStart("radius_series");
            for (RadiusSeries series : findings.radiusSeries()) {
                write(json, series);
            }
            json.writeEndArray();
            json.writeArrayFieldStart("seed_series");
            for (SeedSpread spread : findings.spreads()) {
                json.writeStartObject();
                json.writeStringField("label", spread.label());
                json.writeNumberField("seeds", spread.peak().getN());
                write(json, "peak_force", spread.peak());
                write(json, "external_work", spread.work());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        return text + "\n";
    }

    private static void write(JsonGenerator json, ConvergenceSeries series) throws IOException {
        json.writeStartObject();
        json.writeStringField("label", series.label());
        json.writeStringField("finest", series.finest().run().name());
        json.writeStringField("verdict", series.verdict().word());
        json.writeStringField("statement", series.statement());
        for (Map.Entry<String, Extrapolation> entry : series.extrapolations().entrySet()) {
            Extrapolation limit = entry.getValue();
            json.writeObjectFieldStart(entry.getKey());
            json.writeStringField("convergence", limit.trend().words());
            if (limit.trend() == Extrapolation.Trend.MONOTONE) {
                json.writeNumberField("extrapolated", limit.value());
                json.writeNumberField("error", limit.error());
                json.writeNumberField("order", limit.order());
            }
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private static void write(JsonGenerator json, String name, SummaryStatistics values) throws IOException {
        json.writeObjectFieldStart(name);
        json.writeNumberField("mean", values.getMean());
        json.writeNumberField("deviation", values.getStandardDeviation());
        json.writeNumberField("least", values.getMin());
        json.writeNumberField("most", values.getMax());
        json.writeEndObject();
    }
}
