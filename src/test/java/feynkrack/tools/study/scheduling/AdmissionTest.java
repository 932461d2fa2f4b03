package feynkrack.tools.study.scheduling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class AdmissionTest {
    @Test
    void runsStayWithinTheMemoryUnlessOneAloneExceedsIt() throws InterruptedException, ExecutionException {
        Admission admission = new Admission(8, 8, 1000, 200);
        AtomicLong held = new AtomicLong();
        Random random = new Random(3);
        List<Callable<Boolean>> runs = new ArrayList<>();
        for (int i = 0; i < 200; i++) {
            long bytes = random.nextInt(10) == 0 ? 0 : 1 + random.nextInt(1200);
            runs.add(() -> {
                admission.prepare();
                if (bytes > 0) {
                    admission.solve(bytes);
                }
                long total = held.addAndGet(bytes);
                Thread.sleep(1);
                held.addAndGet(-bytes);
                admission.release(bytes);
                return bytes == 0 || total <= Math.max(1000, bytes);
            });
        }
        ExecutorService threads = Executors.newFixedThreadPool(8);
        for (Future<Boolean> fitted : threads.invokeAll(runs, 1, TimeUnit.MINUTES)) {
            assertThat(fitted.get()).isTrue();
        }
        threads.shutdown();
    }

    @Test
    void theCoresGoToAsManyRunsAsFit() throws InterruptedException {
        for (long[] bytesAndThreads : new long[][] {{10, 2}, {400, 4}, {900, 8}}) {
            Admission admission = new Admission(8, 8, 1000, 4);
            admission.prepare();
            assertThat(admission.solve(bytesAndThreads[0])).isEqualTo(bytesAndThreads[1]);
        }
    }
}
