package feynkrack.machine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MemoryLimitTest {
    @TempDir
    Path root;

    @ParameterizedTest
    @EnumSource
    void theLowestLimitCounts(LimitedMachine machine) throws IOException {
        machine.write(root);
        MemoryLimit limit = MemoryLimit.read(machine.environment(), root.toFile());
        if (machine.heapMebibytes() == 0) {
            assertThat(limit).isEqualTo(new MemoryLimit(Long.MAX_VALUE, false));
        } else {
            assertThat(Math.round(limit.heap() / 1048576.0)).isEqualTo(machine.heapMebibytes());
        }
    }

    @Test
    void aSystemWithoutControlGroupsStillHeedsSlurm() {
        assertThat(MemoryLimit.read(LimitedMachine.PER_CPU.environment(), root.toFile()))
                .isEqualTo(new MemoryLimit(3000L << 20, true));
    }
}
