package feynkrack.io.report;

import feynkrack.io.results.Summary;
import feynkrack.mesh.Mesh;
import feynkrack.post.crack.Crack;
import feynkrack.post.curve.StepTable;
import feynkrack.solution.Fields;
import java.util.Map;

/**
 * What a report tells.
 *
 * @param title the case file's name
 * @param parameters every value of the case by its dotted key
 * @param curve with at least one step
 * @param fields those of the last step, as is the crack
 */
public record ReportInput(
        String title,
        Map<String, Object> parameters,
        Mesh mesh,
        Summary summary,
        StepTable curve,
        Fields fields,
        Crack crack) {}
