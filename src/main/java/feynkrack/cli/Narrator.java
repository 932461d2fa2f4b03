package feynkrack.cli;

import feynkrack.api.RunListener;
import java.util.List;

/** Tells of a command that makes many runs, a line at a time, and passes Ctrl-C on to it. */
final class Narrator implements RunListener, AutoCloseable {
    private final Terminal terminal;
    private final boolean quiet;
    private final Interruption interruption = new Interruption();
    private volatile boolean cancelled;

    Narrator(Terminal terminal, boolean quiet) {
        this.terminal = terminal;
        this.quiet = quiet;
    }

    @Override
    public void note(String message) {
        if (!quiet) {
            terminal.err().println(message);
        }
    }

    @Override
    public void warn(String message) {
        terminal.warn(message);
    }

    void cancel() {
        cancelled = true;
    }

    @Override
    public boolean cancelled() {
        return cancelled || interruption.requested();
    }

    @Override
    public void close() {
        interruption.close();
    }

    /** Rows of equal length, in columns. */
    static String table(List<List<String>> rows) {
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            for (int i = 0; i < widths.length; i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                line.append(row.get(i)).append(" ".repeat(widths[i] - row.get(i).length() + 2));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
