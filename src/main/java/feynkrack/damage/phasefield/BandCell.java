package feynkrack.damage.phasefield;

import feynkrack.fem.Body;
import feynkrack.mesh.element.CellType;
import feynkrack.mesh.element.Shape;
import feynkrack.spec.PhaseFieldParameters;

/**
 * One cell's part of the energy {@code (3 Gc / 8 l) V (h w(d) / m + d + l^2 |grad d|^2)}, where h is the history over
 * Fc. The field is interpolated between the corners, on second-order cells too, so that bounds at the nodes hold in
 * between; w is taken at the cell's mean.
 */
final class BandCell {
    final int cell;
    /** The unknown at each corner. */
    final int[] unknowns;

    final Degradation degradation;
    /** {@code max(1, F / Fc)} over the accepted steps. */
    double acceptedHistory = 1;
    /** The same with the present strain. */
    double history = 1;

    /** Each corner's weight in the volume mean. */
    private final double[] mean;
    /** The Hessian of the gradient term, row by row. */
    private final double[] diffusion;
    /** {@code 3 Gc V / (8 l)}. */
    private final double scale;

    /** At the last {@link #linearise}: w, and the second derivative of the local term. */
    private double integrity;

    private double curvature;

    BandCell(Body body, PhaseFieldParameters parameters, int cell, int[] unknowns, Degradation degradation) {
        this.cell = cell;
        this.unknowns = unknowns;
        this.degradation = degradation;
        double length = parameters.length().orElseThrow();
        double volume = body.cells().volumes()[cell];
        scale = 3 * parameters.fractureEnergy(body.materials().of(cell)) * volume / (8 * length);
        CellType type = body.mesh().cells().types()[cell];
        Shape shape = Shape.of(type);
        int n = unknowns.length;
        mean = new double[n];
        diffusion = new double[n * n];
        double[][] fromCorners = new double[type.nodes()][];
        for (int a = 0; a < fromCorners.length; a++) {
            fromCorners[a] = Shape.of(type.linear()).valuesAt(shape.node(a));
        }
        for (int q = 0; q < shape.points(); q++) {
            double weight = body.cells().weight(cell, q) / volume;
            double[][] gradient = new double[type.dimension()][n];
            for (int a = 0; a < fromCorners.length; a++) {
                for (int i = 0; i < n; i++) {
                    mean[i] += weight * shape.values(q)[a] * fromCorners[a][i];
                    for (int axis = 0; axis < gradient.length; axis++) {
                        gradient[axis][i] += body.cells().gradient(cell, q, a, axis) * fromCorners[a][i];
                    }
                }
            }
            for (double[] along : gradient) {
                for (int k = 0; k < diffusion.length; k++) {
                    diffusion[k] += 2 * scale * length * length * weight * (along[k / n] * along[k % n]);
                }
            }
        }
    }

    double meanOf(double[] d) {
        double sum = 0;
        for (int i = 0; i < unknowns.length; i++) {
            sum += mean[i] * d[unknowns[i]];
        }
        return sum;
    }

    /** Adds the energy's gradient and the diagonal of its Hessian at d. */
    void linearise(double[] d, double[] gradient, double[] diagonal) {
        double at = meanOf(d);
        double force = scale * (1 + history * degradation.slope(at) / degradation.m());
        integrity = degradation.value(at);
        // At the limit of l the curvature at d = 0 vanishes, and a uniform field would have no stiffness.
        curvature = scale * Math.max(1e-6, history * degradation.curvature(at) / degradation.m());
        add(force, d, gradient);
        for (int i = 0; i < unknowns.length; i++) {
            diagonal[unknowns[i]] += hessian(i, i, curvature);
        }
    }

    /** Adds the Hessian times v. */
    void multiply(double[] v, double[] product) {
        add(curvature * meanOf(v), v, product);
    }

    private void add(double local, double[] v, double[] out) {
        int n = unknowns.length;
        for (int i = 0; i < n; i++) {
            double sum = local * mean[i];
            for (int j = 0; j < n; j++) {
                sum += diffusion[i * n + j] * v[unknowns[j]];
            }
            out[unknowns[i]] += sum;
        }
    }

    /** An entry of the Hessian at some curvature of the local term. */
    double hessian(int i, int j, double withCurvature) {
        return diffusion[i * unknowns.length + j] + withCurvature * (mean[i] * mean[j]);
    }

    double curvature() {
        return curvature;
    }

    double integrity() {
        return integrity;
    }

    /** What the energy gains when the linearised field d moves by a step, after which the integrity is the one given. */
    double gain(double[] d, double[] step, double newIntegrity) {
        double sum = scale * (history * (newIntegrity - integrity) / degradation.m() + meanOf(step));
        int n = unknowns.length;
        for (int i = 0; i < n; i++) {
            double row = 0;
            for (int j = 0; j < n; j++) {
                row += diffusion[i * n + j] * step[unknowns[j]];
            }
            sum += row * (d[unknowns[i]] + step[unknowns[i]] / 2);
        }
        return sum;
    }
}
