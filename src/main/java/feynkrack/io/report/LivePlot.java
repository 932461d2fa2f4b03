package feynkrack.io.report;

import feynkrack.io.report.Labels.Quantity;
import java.awt.AWTError;
import java.awt.Color;
import java.awt.GraphicsEnvironment;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import org.math.plot.Plot2DPanel;

/** A window in which the force-displacement curve grows. Closing it leaves the run alone. */
public final class LivePlot implements AutoCloseable {
    /** What to tell the user if {@link #open} gives nothing. */
    public static final String NO_DISPLAY = "There is no display for --plot, so the run goes on without a window.";

    private final JFrame window;
    private final Plot2DPanel panel = new Plot2DPanel();
    private final List<double[]> points = new ArrayList<>();
    private final AtomicBoolean redrawAsked = new AtomicBoolean();

    private LivePlot(Labels labels) {
        window = new JFrame(labels.specimen());
        panel.setAxisLabels(labels.axis("Displacement", Quantity.LENGTH), labels.axis("Force", Quantity.FORCE));
        window.setContentPane(panel);
        window.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
        window.setSize(760, 560);
        window.setVisible(true);
    }

    /** Opens the window; empty if there is no display, or it cannot be reached. */
    public static Optional<LivePlot> open(Labels labels) {
        try {
            if (GraphicsEnvironment.isHeadless()) {
                return Optional.empty();
            }
            AtomicReference<LivePlot> plot = new AtomicReference<>();
            SwingUtilities.invokeAndWait(() -> plot.set(new LivePlot(labels)));
            return Optional.ofNullable(plot.get());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        } catch (InvocationTargetException | RuntimeException | LinkageError | InternalError | AWTError e) {
            return Optional.empty();
        }
    }

    /** Adds a point, from any thread, without waiting for the window. */
    public void add(double displacement, double force) {
        synchronized (points) {
            points.add(new double[] {displacement, force});
        }
        if (!redrawAsked.getAndSet(true)) {
            SwingUtilities.invokeLater(this::redraw);
        }
    }

    private void redraw() {
        redrawAsked.set(false);
        double[] x;
        double[] y;
        synchronized (points) {
            x = points.stream().mapToDouble(point -> point[0]).toArray();
            y = points.stream().mapToDouble(point -> point[1]).toArray();
        }
        // JMathPlot reads an array of two points as a pair of columns, and cannot scale a single point.
        if (x.length < 3 || !window.isDisplayable()) {
            return;
        }
        panel.removeAllPlots();
        panel.addLinePlot("force", new Color(0x0f5c9e), x, y);
        int axis = 0;
        for (double[] values : List.of(x, y)) {
            Scale scale = Scale.holding(List.of(values), false);
            panel.setFixedBounds(axis++, scale.low(), scale.high());
        }
    }

    /** Waits until the user closes the window. */
    public void awaitClosing() throws InterruptedException {
        CountDownLatch closed = new CountDownLatch(1);
        SwingUtilities.invokeLater(() -> {
            window.addWindowListener(new WindowAdapter() {
                @Override
                public void windowClosed(WindowEvent event) {
                    closed.countDown();
                }
            });
            if (!window.isDisplayable()) {
                closed.countDown();
            }
        });
        closed.await();
    }

    @Override
    public void close() {
        SwingUtilities.invokeLater(window::dispose);
    }
}
