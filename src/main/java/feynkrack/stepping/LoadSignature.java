package feynkrack.stepping;

import feynkrack.fem.Body;
import java.util.Random;

/** A few weighted sums that tell whether a resumed run has the supports and loads of the saved one. */
final class LoadSignature {
    private static final double CLOSE = 1e-9;

    private LoadSignature() {}

    /** For the scaled displacements and forces, the constant ones, and the supports: a size and a random projection. */
    static double[] of(Body body) {
        double[] held = new double[body.dofs().size()];
        for (int dof = body.dofs().free(); dof < held.length; dof++) {
            held[dof] = 1;
        }
        double[][] vectors = {
            body.scaled().displacement(),
            body.scaled().force(),
            body.constant().displacement(),
            body.constant().force(),
            held
        };
        double[] sums = new double[2 * vectors.length + 1];
        Random random = new Random(1);
        for (int node = 0; node < body.mesh().nodeCount(); node++) {
            for (int i = 0; i < body.frame().dimension(); i++) {
                double weight = random.nextDouble();
                for (int k = 0; k < vectors.length; k++) {
                    double value = vectors[k][body.dofs().dof(node, i)];
                    sums[2 * k] += Math.abs(value);
                    sums[2 * k + 1] += weight * value;
                }
            }
        }
        sums[sums.length - 1] = body.dofs().free();
        return sums;
    }

    /** The scaled loads over the saved ones. All else must be as it was. */
    static double scale(Body body, double[] saved) {
        double[] now = of(body);
        int lead = saved[0] > 0 ? 0 : 2;
        double scale = now[lead] / saved[lead];
        for (int k = 0; k < now.length; k++) {
            double expected = (k < 4 ? scale : 1) * saved[k];
            if (!(scale > 0 && Math.abs(now[k] - expected) <= CLOSE * now[k - k % 2])) {
                throw body.spec()
                        .origin()
                        .error("the supports or loads differ from those of the run to be resumed."
                                + " Restore them, or run without --resume.");
            }
        }
        return scale;
    }
}
