package feynkrack.tools.calibrate;

import feynkrack.tools.calibrate.Rig.Trial;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;

/** The misfits of all the experiments. Each is relative to its own peak, so a large specimen counts as a small one does. */
record JointMisfit(List<Misfit> parts) {
    int size() {
        return parts.stream().mapToInt(part -> part.x().length).sum();
    }

    /** Their norm is the root mean square of the experiments' relative misfits. */
    RealVector residuals(List<Trial> trials) {
        RealVector all = new ArrayRealVector();
        for (int i = 0; i < parts.size(); i++) {
            all = all.append(
                    new ArrayRealVector(parts.get(i).residuals(trials.get(i).curve())));
        }
        return all.mapDivide(Math.sqrt(parts.size()));
    }

    double relative(List<Trial> trials) {
        return residuals(trials).getNorm();
    }
}
