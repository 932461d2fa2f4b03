package feynkrack.testing;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Assumptions;

/** Real Slurm in network and process namespaces of its own: nothing else can reach it, and nothing outlives it. */
public final class SealedSlurm implements AutoCloseable {
    private static final List<String> UNSHARE = List.of("unshare", "--net", "--pid", "--kill-child", "--mount-proc");

    private final Path home;
    private final Process cluster;

    /** Takes further lines of slurm.conf. One that names slurmdbd starts it and its database too. */
    public SealedSlurm(Path home, String... settings) throws IOException, InterruptedException {
        List.of("unshare", "nsenter", "sbatch", "squeue").forEach(Needs::tool);
        List<String> probe = new ArrayList<>(UNSHARE);
        probe.add("true");
        if (Program.finish(new ProcessBuilder(probe)).status() != 0) {
            System.err.println("Skipped a test that needs the right to make a network namespace");
            Assumptions.abort("needs the right to make a network namespace");
        }
        List.of("slurmctld", "slurmd", "ip").forEach(Needs::tool);
        if (String.join("", settings).contains("slurmdbd")) {
            List.of("slurmdbd", "mariadbd", "sacctmgr").forEach(Needs::tool);
        }
        this.home = Files.createDirectories(home);
        Files.write(home.resolve("more.conf"), List.of(settings));
        try (InputStream script = Objects.requireNonNull(SealedSlurm.class.getResourceAsStream("slurm.sh"))) {
            Files.copy(script, home.resolve("slurm.sh"));
        }
        List<String> command = new ArrayList<>(UNSHARE);
        command.addAll(List.of("sh", "slurm.sh"));
        cluster = new ProcessBuilder(command)
                .directory(home.toFile())
                .redirectErrorStream(true)
                .start();
        BufferedReader lines = cluster.inputReader(StandardCharsets.UTF_8);
        String first = lines.readLine();
        if (!"ready".equals(first)) {
            cluster.getOutputStream().close();
            throw new AssertionError(
                    "Slurm did not start: " + first + lines.lines().toList());
        }
    }

    /** Runs a command where it reaches this cluster, and no other. */
    public Program run(List<String> words) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("nsenter", "--net=/proc/" + cluster.pid() + "/ns/net"));
        command.addAll(words);
        ProcessBuilder builder = new ProcessBuilder(command).directory(home.toFile());
        builder.environment().put("SLURM_CONF", home.resolve("slurm.conf").toString());
        return Program.finish(builder);
    }

    @Override
    public void close() throws IOException {
        cluster.getOutputStream().close();
        cluster.onExit().join();
    }
}
