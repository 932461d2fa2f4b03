package feynkrack.spec;

/** A consistent system of units, named for its force and its length. */
public enum Units {
    N_MM("N", "mm", "MPa", 1, 1),
    N_M("N", "m", "Pa", 1e6, 1e-3),
    KN_M("kN", "m", "kPa", 1e3, 1e-3),
    MN_M("MN", "m", "MPa", 1, 1e-3);

    private final String force;
    private final String length;
    private final String stress;
    private final double megapascal;
    private final double millimetre;

    Units(String force, String length, String stress, double megapascal, double millimetre) {
        this.force = force;
        this.length = length;
        this.stress = stress;
        this.megapascal = megapascal;
        this.millimetre = millimetre;
    }

    /** As a case gives it, such as "N-mm". */
    public String word() {
        return force + "-" + length;
    }

    public String force() {
        return force;
    }

    public String length() {
        return length;
    }

    public String stress() {
        return stress;
    }

    /** One MPa in these units. */
    public double megapascal() {
        return megapascal;
    }

    /** One mm in these units. */
    public double millimetre() {
        return millimetre;
    }
}
