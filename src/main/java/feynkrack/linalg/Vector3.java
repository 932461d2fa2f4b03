package feynkrack.linalg;

/** A point or a direction in space. */
public record Vector3(double x, double y, double z) {
    public static final Vector3 ZERO = new Vector3(0, 0, 0);
    public static final Vector3 X = new Vector3(1, 0, 0);
    public static final Vector3 Y = new Vector3(0, 1, 0);
    public static final Vector3 Z = new Vector3(0, 0, 1);

    /** One triple of a flat array. */
    public static Vector3 at(double[] triples, int index) {
        return new Vector3(triples[3 * index], triples[3 * index + 1], triples[3 * index + 2]);
    }

    /** From one triple of a flat array to another. */
    public static Vector3 between(double[] triples, int from, int to) {
        return at(triples, to).minus(at(triples, from));
    }

    public double[] toArray() {
        return new double[] {x, y, z};
    }

    public void store(double[] triples, int index) {
        triples[3 * index] = x;
        triples[3 * index + 1] = y;
        triples[3 * index + 2] = z;
    }

    public Vector3 plus(Vector3 other) {
        return new Vector3(x + other.x, y + other.y, z + other.z);
    }

    /** This plus {@code scale} times the other. */
    public Vector3 plus(double scale, Vector3 other) {
        return new Vector3(x + scale * other.x, y + scale * other.y, z + scale * other.z);
    }

    public Vector3 minus(Vector3 other) {
        return new Vector3(x - other.x, y - other.y, z - other.z);
    }

    public Vector3 times(double scale) {
        return new Vector3(scale * x, scale * y, scale * z);
    }

    /** The point a fraction {@code t} of the way to the other. */
    public Vector3 toward(Vector3 other, double t) {
        return plus(t, other.minus(this));
    }

    public double dot(Vector3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vector3 cross(Vector3 other) {
        return new Vector3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    /** The same direction at length 1; zero stays zero. */
    public Vector3 unit() {
        double length = length();
        return length == 0 ? this : times(1 / length);
    }
}
