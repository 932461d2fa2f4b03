package feynkrack.cli;

import java.util.concurrent.CountDownLatch;

/** While one is open, Ctrl-C and a termination signal only raise a flag, and the command winds up by itself. */
final class Interruption implements AutoCloseable {
    private static final CountDownLatch ANSWERED = new CountDownLatch(1);

    /** Whether {@link Main#main} runs the process, and so will call {@link #exit}. */
    private static volatile boolean ownProcess;

    private static volatile boolean signalled;
    private static volatile int status = Main.FAILED;

    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread hook = new Thread(this::holdShutdown, "feynkrack-interruption");

    Interruption() {
        Runtime.getRuntime().addShutdownHook(hook);
    }

    boolean requested() {
        return signalled;
    }

    private void holdShutdown() {
        signalled = true;
        try {
            (ownProcess ? ANSWERED : closed).await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (ownProcess) {
            Runtime.getRuntime().halt(status);
        }
    }

    @Override
    public void close() {
        closed.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            signalled = true;
        }
    }

    static void takeProcess() {
        ownProcess = true;
    }

    /** Ends the process with the status, also if a signal has begun to end it. */
    static void exit(int exitStatus) {
        status = exitStatus;
        ANSWERED.countDown();
        System.exit(exitStatus);
    }
}
