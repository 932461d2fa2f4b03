package feynkrack.cli;

import feynkrack.text.Figures;
import java.util.function.DoubleSupplier;

/** Shows the step, the force and the time left: one line redrawn on a screen, or now and then a new line in a log. */
final class ProgressLine {
    private static final double SECONDS_BETWEEN_REDRAWS = 0.1;
    private static final double SECONDS_BETWEEN_LINES = 10;
    private static final int BAR = 16;

    /** The weight of earlier steps in the pace falls by e over this fraction of the loading. */
    private static final double MEMORY = 0.3;

    private final Terminal terminal;
    private final DoubleSupplier clock;
    private double lastTime = Double.NaN;
    private double lastFraction;
    private double recentSeconds;
    private double recentFraction;
    private double shownTime = Double.NEGATIVE_INFINITY;
    private int shownTenth;
    private int drawn;

    /** The clock gives seconds. */
    ProgressLine(Terminal terminal, DoubleSupplier clock) {
        this.terminal = terminal;
        this.clock = clock;
    }

    void show(int step, String force, double fraction) {
        double now = clock.getAsDouble();
        if (step == 0) {
            recentSeconds = 0;
            recentFraction = 0;
        } else if (!Double.isNaN(lastTime)) {
            double fading = Math.exp(-Math.max(0, fraction - lastFraction) / MEMORY);
            recentSeconds = fading * recentSeconds + (now - lastTime);
            recentFraction = fading * recentFraction + Math.max(0, fraction - lastFraction);
        }
        lastTime = now;
        lastFraction = fraction;
        int tenth = (int) (10 * fraction);
        double pause = terminal.interactive() ? SECONDS_BETWEEN_REDRAWS : SECONDS_BETWEEN_LINES;
        if (now - shownTime < pause && tenth == shownTenth) {
            return;
        }
        shownTime = now;
        shownTenth = tenth;
        String left = fraction < 1 && recentFraction > 0
                ? "  " + Figures.duration((1 - fraction) * recentSeconds / recentFraction) + " left"
                : "";
        String percent = (int) (100 * fraction) + "%";
        String line =
                " ".repeat(Math.max(0, 4 - percent.length())) + percent + "  step " + step + "  force " + force + left;
        if (terminal.interactive()) {
            int full = (int) (BAR * Math.min(1, fraction));
            line = "[" + "#".repeat(full) + "-".repeat(BAR - full) + "] " + line;
            terminal.err().print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())));
            terminal.err().flush();
            drawn = line.length();
        } else {
            terminal.err().println(line);
        }
    }

    /** Wipes the redrawn line, so that something else can be printed. */
    void clear() {
        if (drawn > 0) {
            terminal.err().print("\r" + " ".repeat(drawn) + "\r");
            terminal.err().flush();
            drawn = 0;
        }
    }
}
