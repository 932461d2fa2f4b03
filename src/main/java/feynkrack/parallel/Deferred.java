package feynkrack.parallel;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that can be worked out beside others. */
public final class Deferred<T> {
    private final Supplier<T> work;
    private @Nullable T value;

    public Deferred(Supplier<T> work) {
        this.work = work;
    }

    /** Works out several values at once. Of several failures, that of the first value is thrown. */
    public static void together(Workers workers, Deferred<?>... values) {
        workers.forEach(values.length, k -> values[k].get());
    }

    public T get() {
        if (value == null) {
            value = work.get();
        }
        return value;
    }
}
