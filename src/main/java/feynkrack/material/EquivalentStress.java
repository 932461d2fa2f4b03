package feynkrack.material;

/** The one stress of a cell that is compared with its strength. Safe for many threads. */
public interface EquivalentStress {
    /**
     * Its value if the cell were intact. Where that is below {@code floor}, a cheaper bound between it and the floor
     * may be returned.
     */
    double effective(CellStrain strain, double floor);

    /** n in {@code seq = phi^n effective}, for a cell whose bonds survive with the probability phi. */
    double survivalExponent();
}
