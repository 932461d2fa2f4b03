package feynkrack.mesh.element;

/** A value with its gradient, so that a shape function's formula also gives its derivatives. */
record Jet(double value, double dx, double dy, double dz) {
    static final Jet ONE = new Jet(1, 0, 0, 0);

    /** The coordinates of a reference point, as functions of themselves. */
    static Jet[] at(double[] point) {
        Jet[] x = new Jet[point.length];
        for (int i = 0; i < x.length; i++) {
            x[i] = new Jet(point[i], i == 0 ? 1 : 0, i == 1 ? 1 : 0, i == 2 ? 1 : 0);
        }
        return x;
    }

    double derivative(int axis) {
        return axis == 0 ? dx : axis == 1 ? dy : dz;
    }

    Jet plus(double c) {
        return new Jet(value + c, dx, dy, dz);
    }

    Jet plus(Jet b) {
        return new Jet(value + b.value, dx + b.dx, dy + b.dy, dz + b.dz);
    }

    Jet minus(Jet b) {
        return plus(b.times(-1));
    }

    Jet times(double c) {
        return new Jet(c * value, c * dx, c * dy, c * dz);
    }

    Jet times(Jet b) {
        double v = b.value;
        return new Jet(value * v, dx * v + value * b.dx, dy * v + value * b.dy, dz * v + value * b.dz);
    }

    Jet over(Jet b) {
        double v = b.value;
        double q = value / v;
        return new Jet(q, (dx - q * b.dx) / v, (dy - q * b.dy) / v, (dz - q * b.dz) / v);
    }
}
