package feynkrack.machine;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/**
 * The memory that this process and those it starts may take together before Slurm or the kernel kills them. Java
 * reads only its own control group, whereas Slurm limits a parent of it. The launcher sizes the heap by the same rules.
 *
 * @param bytes Long.MAX_VALUE where nothing sets a limit
 * @param bySlurm whether this is a Slurm job that asked for memory
 */
public record MemoryLimit(long bytes, boolean bySlurm) {
    private static final long NONE = Long.MAX_VALUE;
    private static final long MEBIBYTE = 1 << 20;

    /** The least that is left for Java's own code, compiler and threads. */
    private static final long OUTSIDE_THE_HEAP = 200 * MEBIBYTE;

    private static final MemoryLimit HERE = read(System.getenv(), new File("/"));

    public static MemoryLimit here() {
        return HERE;
    }

    /** What this process may hold: Java's heap, or less if the limit leaves less. */
    public static long usable() {
        return Math.min(Runtime.getRuntime().maxMemory(), HERE.heap());
    }

    /** How to get more memory, as the end of a sentence that lists cures. */
    public static String cure() {
        return HERE.bySlurm ? "ask Slurm for more memory with --mem" : "use a machine with more memory";
    }

    /** The largest heap that fits: 85% of the limit, less of a small one, and never under half. */
    long heap() {
        return bytes == NONE ? NONE : Math.max(bytes / 2, Math.min(bytes / 100 * 85, bytes - OUTSIDE_THE_HEAP));
    }

    /** The limit under these variables, with /proc and /sys below the given root. */
    static MemoryLimit read(Map<String, String> environment, File root) {
        long granted = Math.min(
                granted(environment.getOrDefault("SLURM_MEM_PER_NODE", ""), "1"),
                granted(
                        environment.getOrDefault("SLURM_MEM_PER_CPU", ""),
                        environment.getOrDefault("SLURM_CPUS_ON_NODE", "")));
        long least = granted;
        for (String line : text(new File(root, "proc/self/cgroup")).split("\n", -1)) {
            String[] fields = line.split(":", 3);
            if (fields.length == 3 && fields[1].isEmpty()) {
                least = Math.min(least, lowest(new File(root, "sys/fs/cgroup"), fields[2], "memory.max"));
            } else if (fields.length == 3 && ("," + fields[1] + ",").contains(",memory,")) {
                File mount = new File(root, "sys/fs/cgroup/memory");
                least = Math.min(least, lowest(mount, fields[2], "memory.limit_in_bytes"));
            }
        }
        return new MemoryLimit(least, granted != NONE);
    }

    /** Slurm's 0 stands for the whole node. */
    private static long granted(String mebibytes, String times) {
        long each = positive(mebibytes, 9);
        long count = positive(times, 5);
        return each == NONE || count == NONE ? NONE : Math.min(each * count, NONE / MEBIBYTE) * MEBIBYTE;
    }

    /** The lowest limit of a group and its parents. A container sees only some of them. */
    private static long lowest(File mount, String group, String name) {
        long least = NONE;
        for (int end = group.length(); end >= 0; end = group.lastIndexOf('/', end - 1)) {
            // No limit is "max" in version 2, and a number of 19 digits in version 1.
            least = Math.min(least, positive(text(new File(mount + group.substring(0, end), name)), 18));
        }
        return least;
    }

    private static long positive(String text, int mostDigits) {
        if (text.isEmpty() || text.length() > mostDigits) {
            return NONE;
        }
        try {
            long number = Long.parseLong(text);
            return number > 0 ? number : NONE;
        } catch (NumberFormatException e) {
            return NONE;
        }
    }

    private static String text(File file) {
        try (InputStream in = new FileInputStream(file)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException absent) {
            return "";
        }
    }
}
