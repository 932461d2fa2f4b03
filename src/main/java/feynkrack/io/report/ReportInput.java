package feynkrack.io.report;

import feynkrack.io.results.Summary;
import feynkrack.mesh.Mesh;
import feynkrack.post.crack.Crack;
import feynkrack.post.curve.StepTable;
import feynkrack.solution.Fields;
import feynkrack.spec.Case;
import java.util.List;
import java.util.Map;

/**
 * What a report tells.
 *
 * @param derived the values that the run derived, in words
 * @param parameters every value of the case by its dotted key
 * @param curve with at least one step
 * @param fields those of the last step, as is the crack
 */
public record ReportInput(
        Labels labels,
        List<String> derived,
        Map<String, Object> parameters,
        Case spec,
        Mesh mesh,
        Summary summary,
        StepTable curve,
        Fields fields,
        Crack crack) {}
