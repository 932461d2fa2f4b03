package feynkrack.crack;

/** A point or a direction in space. */
public record Vec(double x, double y, double z) {
    public static final Vec ZERO = new Vec(0, 0, 0);
    public static final Vec X = new Vec(1, 0, 0);
    public static final Vec Y = new Vec(0, 1, 0);
    public static final Vec Z = new Vec(0, 0, 1);

    /** One triple of a flat array. */
    public static Vec at(double[] triples, int index) {
        return new Vec(triples[3 * index], triples[3 * index + 1], triples[3 * index + 2]);
    }

    public void store(double[] triples, int index) {
        triples[3 * index] = x;
        triples[3 * index + 1] = y;
        triples[3 * index + 2] = z;
    }

    public Vec plus(Vec other) {
        return new Vec(x + other.x, y + other.y, z + other.z);
    }

    /** This plus {@code scale} times the other. */
    public Vec plus(double scale, Vec other) {
        return new Vec(x + scale * other.x, y + scale * other.y, z + scale * other.z);
    }

    public Vec minus(Vec other) {
        return new Vec(x - other.x, y - other.y, z - other.z);
    }

    public Vec times(double scale) {
        return new Vec(scale * x, scale * y, scale * z);
    }

    /** The point a share {@code t} of the way to the other. */
    public Vec toward(Vec other, double t) {
        return plus(t, other.minus(this));
    }

    public double dot(Vec other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vec cross(Vec other) {
        return new Vec(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    /** The same direction at length 1; zero stays zero. */
    public Vec unit() {
        double length = length();
        return length == 0 ? this : times(1 / length);
    }
}
