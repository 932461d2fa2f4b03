package feynkrack.mesh;

import feynkrack.linalg.Vector3;

/** The box around some points. */
public record Bounds(double[] low, double[] high) {
    /** Of x, y, z for each point; a box of no size at the origin if there are none. */
    public static Bounds of(double[] xyz) {
        double[] low = new double[3];
        double[] high = new double[3];
        for (int axis = 0; axis < 3 && xyz.length > 0; axis++) {
            double least = xyz[axis];
            double most = least;
            for (int i = axis; i < xyz.length; i += 3) {
                double x = xyz[i];
                least = x < least ? x : least;
                most = x > most ? x : most;
            }
            low[axis] = least;
            high[axis] = most;
        }
        return new Bounds(low, high);
    }

    public double extent(int axis) {
        return high[axis] - low[axis];
    }

    public double diagonal() {
        return new Vector3(extent(0), extent(1), extent(2)).length();
    }
}
