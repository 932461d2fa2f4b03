package feynkrack.material;

/** What is assumed of the third direction. */
public enum Hypothesis {
    PLANE_STRESS,
    PLANE_STRAIN,
    SOLID;

    public int dimension() {
        return this == SOLID ? 3 : 2;
    }
}
