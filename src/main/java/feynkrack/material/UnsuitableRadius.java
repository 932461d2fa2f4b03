package feynkrack.material;

/** A law has no killing integral for a radius. The message gives the cause and the cure. */
public final class UnsuitableRadius extends RuntimeException {
    private static final long serialVersionUID = 1;

    UnsuitableRadius(String message) {
        super(message);
    }
}
