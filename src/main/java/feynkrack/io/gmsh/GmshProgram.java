package feynkrack.io.gmsh;

import feynkrack.error.InputException;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds Gmsh on this machine, and starts it so that no shell reads the user's paths. */
record GmshProgram(String name) {
    /** The environment variable that points to a Gmsh that is not on the PATH. */
    static final String VARIABLE = "FEYNKRACK_GMSH";

    private static final String COMMAND = "FEYNKRACK_GMSH_COMMAND";
    private static final String IN_BUNDLE = "Contents/MacOS/gmsh";

    static GmshProgram find() {
        return find(
                System.getenv(VARIABLE),
                System.getenv("PATH"),
                File.separatorChar == '\\',
                List.of("/Applications", System.getProperty("user.home") + "/Applications"));
    }

    /** The one that the user names, or else the first on the PATH, or else a macOS application. */
    static GmshProgram find(@Nullable String given, @Nullable String path, boolean windows, List<String> applications) {
        if (given != null && !given.isBlank()) {
            File inBundle = new File(given, IN_BUNDLE);
            return new GmshProgram(inBundle.isFile() ? inBundle.getPath() : given);
        }
        // On Windows, pip's "gmsh" is a Python script, and the gmsh.bat beside it starts that.
        List<String> names = windows ? List.of("gmsh.exe", "gmsh.bat", "gmsh.cmd") : List.of("gmsh");
        Stream<File> onPath = Stream.ofNullable(path)
                .flatMap(Pattern.compile(windows ? ";" : ":")::splitAsStream)
                .filter(folder -> !folder.isEmpty())
                .map(folder -> windows ? folder.replace("\"", "") : folder)
                .flatMap(folder -> names.stream().map(name -> new File(folder, name)));
        return new GmshProgram(Stream.concat(
                        onPath, applications.stream().map(folder -> new File(folder, "Gmsh.app/" + IN_BUNDLE)))
                .filter(file -> file.isFile() && file.canExecute())
                .map(File::getAbsolutePath)
                .findFirst()
                .orElse("gmsh"));
    }

    private boolean isBatch() {
        return name.matches("(?is).*\\.(bat|cmd)");
    }

    /** Whether a path may change on its way to Gmsh: a batch file can expand %NAME% a second time. */
    boolean misreads(Path file) {
        return isBatch() && file.toString().contains("%");
    }

    /**
     * A batch file needs cmd, which takes {@code &} and {@code ^} in its arguments as code. It therefore gets the
     * quoted command as a variable. No path on Windows holds a quote.
     */
    ProcessBuilder builder(List<String> arguments) {
        List<String> command = new ArrayList<>(List.of(name));
        command.addAll(arguments);
        if (!isBatch()) {
            return new ProcessBuilder(command);
        }
        ProcessBuilder builder = new ProcessBuilder("cmd.exe", "/d", "/v:off", "/c", "%" + COMMAND + "%");
        builder.environment().put(COMMAND, "\"" + String.join("\" \"", command) + "\"");
        return builder;
    }

    /** Runs Gmsh to its end, or until the log has seen enough, and returns its status. */
    int run(List<String> arguments, Map<String, String> environment, GmshLog log) throws IOException {
        ProcessBuilder builder = builder(arguments).redirectErrorStream(true);
        builder.environment().putAll(environment);
        Process process;
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new InputException(
                    log.geo() + " must be meshed by Gmsh, but "
                            + (name.equals("gmsh") ? "there is no gmsh on the PATH" : name + " cannot be started")
                            + ". Install it (apt install gmsh, brew install gmsh, or from https://gmsh.info), or set "
                            + VARIABLE + " to the program's full path, or give a .msh file as the mesh.",
                    e);
        }
        Thread stopper = new Thread(() -> stop(process));
        Runtime.getRuntime().addShutdownHook(stopper);
        try (BufferedReader lines = process.inputReader(StandardCharsets.UTF_8)) {
            process.getOutputStream().close();
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (!log.worthGoingOn(line)) {
                    return 1;
                }
            }
            return process.waitFor();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted while Gmsh was meshing " + log.geo(), e);
        } finally {
            stop(process);
            forget(stopper);
        }
    }

    /** Gmsh itself may be the child of a wrapper. */
    private static void stop(Process process) {
        if (process.isAlive()) {
            process.descendants().forEach(ProcessHandle::destroy);
        }
        process.destroy();
    }

    private static void forget(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and stops Gmsh.
        }
    }
}
