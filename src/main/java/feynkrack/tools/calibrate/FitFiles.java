package feynkrack.tools.calibrate;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import feynkrack.api.RunListener;
import feynkrack.io.casefile.CaseFile;
import feynkrack.io.report.Chart;
import feynkrack.io.report.Page;
import feynkrack.io.results.CurveFile;
import feynkrack.io.results.Failures;
import feynkrack.io.results.ResultFolder;
import feynkrack.post.curve.Curve;
import feynkrack.run.Installation;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.csv.CSVFormat;

/** The files of a calibration. */
public final class FitFiles {
    public static final String REPORT = "report.html";
    private static final String RESULT = "calibration.json";
    private static final String CASE = "fitted.toml";
    private static final String CURVES = "fit.csv";
    private static final String PLOT = "fit.png";

    /** A measurement of more points is drawn as a line. */
    private static final int MOST_DOTS = 150;

    private FitFiles() {}

    /** Refuses a folder in which the user's own files are in the way. */
    public static void requireRoom(ResultFolder folder) {
        List.of(RESULT, CURVES, REPORT).forEach(folder::requireFree);
    }

    /** Returns the fitted case's file, which is never the one that the fit started from. */
    public static Path write(Fit fit, ResultFolder folder, RunListener listener) throws IOException {
        CaseFile fitted = fit.fitted();
        for (String name : folder.names()) {
            Path file = folder.path().resolve(name);
            if (Files.exists(file) && Files.exists(fitted.file()) && Files.isSameFile(file, fitted.file())) {
                folder.disown(List.of(name));
            }
        }
        String name = folder.foreign(CASE) ? folder.freeName(CASE, "new") : CASE;
        folder.write(
                name,
                "# The case with the values that FeynKrack " + Installation.version() + " fitted.\n"
                        + fitted.toToml(folder.path()));
        folder.write(RESULT, json(fit));
        folder.write(CURVES, csv(fit));
        try {
            folder.delete(List.of(PLOT));
            folder.write(REPORT, html(fit));
            folder.write(PLOT, chart(fit).png());
        } catch (IOException | RuntimeException e) {
            listener.warn("The fit is written, but not all its pictures: " + Failures.brief(e));
        }
        return folder.path().resolve(name);
    }

    private static String json(Fit fit) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text).useDefaultPrettyPrinter()) {
            json.writeStartObject();
            values(json, "fitted", fit, Fit.Value::fitted);
            json.writeNumberField("rms", fit.rms());
            json.writeNumberField("rms_over_peak", fit.relativeRms());
            values(json, "start", fit, Fit.Value::start);
            values(json, "leeway", fit, Fit.Value::leeway);
            json.writeArrayFieldStart("undetermined");
            for (List<String> keys : fit.undetermined()) {
                json.writeArray(keys.toArray(new String[0]), 0, keys.size());
            }
            json.writeEndArray();
            json.writeStringField("x", fit.measured().reading().quantity());
            json.writeNumberField("fitted_up_to", fit.end());
            json.writeBooleanField("converged", fit.settled());
            json.writeNumberField("runs", fit.runs());
            json.writeStringField("version", Installation.version());
            json.writeNumberField("format", 1);
            json.writeFieldName("warnings");
            json.writeArray(
                    fit.warnings().toArray(new String[0]), 0, fit.warnings().size());
            json.writeEndObject();
        }
        return text + "\n";
    }

    private static void values(JsonGenerator json, String name, Fit fit, ToDoubleFunction<Fit.Value> figure)
            throws IOException {
        json.writeObjectFieldStart(name);
        for (Fit.Value value : fit.values()) {
            json.writeNumberField(value.key(), figure.applyAsDouble(value));
        }
        json.writeEndObject();
    }

    private static String csv(Fit fit) {
        String quantity = CurveFile.asText(fit.measured().reading().quantity());
        StringBuilder text =
                new StringBuilder(CSVFormat.RFC4180.format(quantity, "measured", "start", "fitted") + "\n");
        Misfit points = Misfit.of(fit.measured().curve(), fit.end());
        for (int i = 0; i < points.x().length; i++) {
            double x = points.x()[i];
            text.append(x + "," + points.force()[i] + "," + Misfit.continued(fit.startCurve(), x) + ","
                    + Misfit.continued(fit.curve(), x) + "\n");
        }
        return text.toString();
    }

    private static Chart chart(Fit fit) {
        Curve data = fit.measured().curve();
        Misfit shown = Misfit.of(data, data.end());
        Chart chart = new Chart(fit.measured().reading().quantity(), "force");
        if (shown.x().length > MOST_DOTS) {
            chart.line("measured", shown.x(), shown.force());
        } else {
            chart.points("measured", shown.x(), shown.force());
        }
        return chart.line("fitted", fit.curve().x(), fit.curve().y())
                .dashed("start", fit.startCurve().x(), fit.startCurve().y());
    }

    private static String html(Fit fit) {
        List<List<String>> table = fit.table();
        Page page = new Page(
                        "Calibration of " + fit.fitted().file().getFileName(),
                        "Against " + fit.measured().file() + ". FeynKrack " + Installation.version() + ".")
                .table(table.get(0), table.subList(1, table.size()))
                .paragraph(fit.statement());
        fit.findings().forEach(fit.undetermined().isEmpty() ? page::note : page::warning);
        fit.warnings().forEach(page::warning);
        return page.chart(chart(fit), "The measured curve, and the case's before and after the fit.")
                .heading("The measured curve")
                .paragraph(String.join(" ", fit.measured().notes()))
                .html();
    }
}
