package feynkrack.machine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Slurm's variables and trees of control groups, with the heap that each allows. */
public enum LimitedMachine {
    UNLIMITED(0, "4:memory:/a\n0::/a", "memory/a/memory.limit_in_bytes=9223372036854771712 a/memory.max=max", ""),
    PARENT_IN_VERSION_2(
            1700,
            "0::/slurm/job_7/step_0/task_0",
            "slurm/memory.max=4194304000 slurm/job_7/memory.max=2097152000 slurm/job_7/step_0/task_0/memory.max=max",
            ""),
    PARENT_IN_VERSION_1(
            1700,
            "5:cpu:/other\n4:blkio,memory:/job:7/task_0\n0::/",
            "memory/job:7/memory.limit_in_bytes=2097152000 memory/other/memory.limit_in_bytes=1048576000"
                    + " memory/job:7/task_0/memory.limit_in_bytes=9223372036854771712",
            "SLURM_MEM_PER_NODE=4000"),
    CONTAINER(800, "4:memory:/docker/1f", "memory/memory.limit_in_bytes=1048576000", ""),
    PER_NODE(1700, "0::/", "memory.max=4194304000", "SLURM_MEM_PER_NODE=2000"),
    PER_CPU(2550, "0::/", "", "SLURM_MEM_PER_CPU=1000 SLURM_CPUS_ON_NODE=3"),
    TINY(150, "0::/", "", "SLURM_MEM_PER_NODE=300"),
    WHOLE_NODE(0, "0::/", "", "SLURM_MEM_PER_NODE=0"),
    LOGIN_NODE(0, "0::/", "", "SLURM_MEM_PER_CPU=1000"),
    NO_NUMBERS(0, "0::/", "", "SLURM_MEM_PER_NODE=lots SLURM_MEM_PER_CPU=1+1 SLURM_CPUS_ON_NODE=2");

    private final int heapMebibytes;
    private final String groups;
    private final String files;
    private final String variables;

    LimitedMachine(int heapMebibytes, String groups, String files, String variables) {
        this.heapMebibytes = heapMebibytes;
        this.groups = groups;
        this.files = files;
        this.variables = variables;
    }

    /** 0 for no limit. */
    public int heapMebibytes() {
        return heapMebibytes;
    }

    public Map<String, String> environment() {
        return pairs(variables);
    }

    /** Writes proc/self/cgroup and sys/fs/cgroup. */
    public void write(Path root) throws IOException {
        Files.writeString(Files.createDirectories(root.resolve("proc/self")).resolve("cgroup"), groups + "\n");
        Path mount = Files.createDirectories(root.resolve("sys/fs/cgroup"));
        for (Map.Entry<String, String> file : pairs(files).entrySet()) {
            Files.createDirectories(mount.resolve(file.getKey()).getParent());
            Files.writeString(mount.resolve(file.getKey()), file.getValue() + "\n");
        }
    }

    private static Map<String, String> pairs(String words) {
        Map<String, String> pairs = new HashMap<>();
        for (String word : words.split(" ", -1)) {
            if (!word.isEmpty()) {
                pairs.put(word.substring(0, word.indexOf('=')), word.substring(word.indexOf('=') + 1));
            }
        }
        return pairs;
    }
}
