package feynkrack.cli;

import static org.assertj.core.api.Assertions.assertThat;

import feynkrack.machine.LimitedMachine;
import feynkrack.mesh.element.CellType;
import feynkrack.testing.Folders;
import feynkrack.testing.Grids;
import feynkrack.testing.Needs;
import feynkrack.testing.Program;
import feynkrack.testing.SealedSlurm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The heap that the launcher gives Java under a limit, and the refusal of what does not fit in it. */
@EnabledOnOs(OS.LINUX)
class MemoryLimitIT {
    private static final String FLAGS = "-XX:+PrintCommandLineFlags";

    @TempDir
    static Path folder;

    private static String launcher;

    @BeforeAll
    static void unpack() throws IOException, InterruptedException {
        launcher = Release.unpack(folder).resolve("feynkrack").toString();
    }

    /** In MiB, of each Java that printed its flags. */
    private static List<Long> heaps(String output) {
        return Pattern.compile("-XX:MaxHeapSize=(\\d+)")
                .matcher(output)
                .results()
                .map(size -> Math.round(Long.parseLong(size.group(1)) / 1048576.0))
                .toList();
    }

    @ParameterizedTest
    @EnumSource
    void theHeapFitsTheLowestLimit(LimitedMachine machine, @TempDir Path root)
            throws IOException, InterruptedException {
        Needs.privateMounts();
        machine.write(root);
        ProcessBuilder builder =
                new ProcessBuilder("unshare", "--mount", "sh", "-ec", """
                mount --bind sys/fs/cgroup /sys/fs/cgroup
                mount --bind proc/self/cgroup /proc/$$/cgroup
                exec "$0" --version
                """, launcher).directory(root.toFile());
        builder.environment().putAll(machine.environment());
        // These groups are for the launcher. They contradict the machine's mounts, and Java 25 crashes on reading them.
        builder.environment().put("FEYNKRACK_JAVA_OPTIONS", FLAGS + " -XX:-UseContainerSupport");

        Program started = Program.finish(builder).expect(0);

        assertThat(started.err()).isEmpty();
        if (machine.heapMebibytes() == 0) {
            assertThat(heaps(started.out()).get(0)).isGreaterThan(2550);
        } else {
            assertThat(heaps(started.out())).containsExactly((long) machine.heapMebibytes());
        }
    }

    @Test
    void theUsersOwnHeapStands() throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(launcher, "--version");
        builder.environment()
                .putAll(Map.of("SLURM_MEM_PER_NODE", "2000", "FEYNKRACK_JAVA_OPTIONS", FLAGS + " -Xmx64m"));
        assertThat(heaps(Program.finish(builder).expect(0).out())).containsExactly(64L);
    }

    @Test
    void slurmsGrantRefusesALargeCaseAndSizesAStudysRuns() throws IOException, InterruptedException {
        Grids.write(Grids.box(CellType.HEX8, 24, 24, 24, 24, 24, 24), folder.resolve("cube.msh"));
        Path cube = Files.writeString(folder.resolve("cube.toml"), """
                material.body = {young = 1, poisson = 0}
                boundary.x0 = {ux = 0, uy = 0, uz = 0}
                boundary.x1.ux = 1
                """);
        String script = Files.writeString(folder.resolve("job.sh"), "#!/bin/sh\nexec \"$@\"\n")
                .toString();
        try (SealedSlurm slurm = new SealedSlurm(folder.resolve("slurm"))) {
            Path log = folder.resolve("refused.log");
            slurm.run(List.of(
                            "sbatch",
                            "--wait",
                            "--mem=360",
                            "--output=" + log,
                            script,
                            launcher,
                            "check",
                            folder + "/cube.msh"))
                    .expect(2);
            assertThat(log).content().contains(cube.getFileName().toString(), "needs about", "--mem");

            Path logs = Files.createDirectory(folder.resolve("logs"));
            slurm.run(List.of(
                            "env",
                            "FEYNKRACK_JAVA_OPTIONS=-Xlog:gc+init:file=" + logs + "/%p",
                            "sbatch",
                            "--wait",
                            "--cpus-per-task=2",
                            "--mem-per-cpu=1000",
                            script,
                            launcher,
                            "study",
                            Program.BEAM.toString(),
                            "--vary",
                            "loading.steps=2,3",
                            "--out",
                            folder + "/study"))
                    .expect(0);
            List<String> started = new ArrayList<>();
            for (String name : Folders.contents(logs).keySet()) {
                started.add(Files.readString(logs.resolve(name)));
            }
            assertThat(started).hasSize(3).allMatch(java -> java.contains("Heap Max Capacity: 1700M"));
        }
    }
}
