package feynkrack.io.results;

import feynkrack.error.InputException;
import feynkrack.error.UnsolvedStepException;
import feynkrack.machine.MemoryLimit;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;

/** Failures in words for the user. */
public final class Failures {
    private Failures() {}

    /** The failure itself, out of the wrappers that carried it across a thread or a lambda. */
    public static Throwable cause(Throwable failure) {
        Throwable inner = failure.getCause();
        boolean wrapper = failure instanceof UncheckedIOException
                || failure instanceof CompletionException
                || inner instanceof OutOfMemoryError;
        return wrapper && inner != null ? cause(inner) : failure;
    }

    /** For a failure that only warns, and so has no stack trace to offer. */
    public static String brief(Throwable wrapped) {
        Throwable failure = cause(wrapped);
        return failure instanceof IOException || failure instanceof InputException
                ? describe(failure)
                : failure.toString();
    }

    public static String describe(Throwable wrapped) {
        Throwable failure = cause(wrapped);
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof InputException || failure instanceof UnsolvedStepException) {
            return message;
        } else if (failure instanceof CancellationException) {
            return "Interrupted.";
        } else if (failure instanceof OutOfMemoryError) {
            return String.format(
                    Locale.ROOT,
                    "Out of memory: the %.1f GB that FeynKrack may use here were not enough. Use a coarser mesh"
                            + " away from the crack, use a smaller radius, or %s.",
                    MemoryLimit.usable() / 1e9,
                    MemoryLimit.cure());
        } else if (failure instanceof AccessDeniedException) {
            return message + ": permission denied";
        } else if (failure instanceof NoSuchFileException) {
            return message + ": no such file or folder";
        } else if (failure instanceof FileAlreadyExistsException) {
            return message + ": a file of that name is in the way";
        } else if (failure instanceof IOException) {
            return message;
        }
        return "FeynKrack failed unexpectedly (" + failure + "). Run again with --debug to see where.";
    }
}
