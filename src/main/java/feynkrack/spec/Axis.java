package feynkrack.spec;

/** An axis of the mesh file's coordinates. */
public enum Axis {
    X("x", 0),
    Y("y", 1),
    Z("z", 2);

    private final String letter;
    private final int index;

    Axis(String letter, int index) {
        this.letter = letter;
        this.index = index;
    }

    public String letter() {
        return letter;
    }

    public int index() {
        return index;
    }
}
