package feynkrack.io.gmsh;

import feynkrack.error.InputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;

/** Meshes a .geo with Gmsh, in the geometry's own dimension, on one thread and without the user's saved options. */
public final class Mesher {
    /** The environment variable that points to a Gmsh that is not on the PATH. */
    public static final String GMSH_VARIABLE = "FEYNKRACK_GMSH";

    /** Runs last. A script that has meshed itself may have refined the mesh or opened seams, so that mesh is kept. */
    private static final String FINISH = """
            General.NumThreads = 1; Mesh.MaxNumThreads1D = 1; Mesh.MaxNumThreads2D = 1; Mesh.MaxNumThreads3D = 1;
            Mesh.Format = 1; Mesh.MshFileVersion = 4.1; Mesh.PartitionSplitMeshFiles = 0;
            feynkrack_volumes[] = Volume{:};
            feynkrack_cells = Mesh.NbTetrahedra + Mesh.NbHexahedra + Mesh.NbPrisms + Mesh.NbPyramids;
            If (#feynkrack_volumes[] == 0)
              feynkrack_cells = Mesh.NbTriangles + Mesh.NbQuadrangles;
            EndIf
            If (feynkrack_cells == 0)
              Mesh 3;
            Else
              Printf("%s");
            EndIf
            """.formatted(GmshLog.MESHED_ITSELF);

    private final String gmsh;

    Mesher(String gmsh) {
        this.gmsh = gmsh;
    }

    public static boolean isGeometry(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return name.endsWith(".geo") || name.endsWith(".geo_unrolled");
    }

    /** The program to start. */
    public static String gmsh() {
        String given = System.getenv(GMSH_VARIABLE);
        return given == null || given.isBlank() ? "gmsh" : given;
    }

    /** The .geo and the files that it includes or merges by a literal name: what its mesh depends on. */
    public static List<Path> inputs(Path geo) {
        return script(geo).inputs();
    }

    /** Writes the mesh to {@code out}, which is left alone on failure, and returns Gmsh's warnings. */
    public static List<String> mesh(Path geo, Map<String, Double> numbers, Path out) {
        return mesh(geo, numbers, out, List.of());
    }

    /** The same, with files (.geo, .pos) that Gmsh merges after the geometry and before it meshes. */
    public static List<String> mesh(Path geo, Map<String, Double> numbers, Path out, List<Path> merged) {
        return new Mesher(gmsh()).run(geo, numbers, out, merged);
    }

    List<String> run(Path geo, Map<String, Double> given, Path out, List<Path> merged) {
        Map<String, Double> numbers = new TreeMap<>(given);
        GeoScript script = script(geo);
        List<String> warnings = new ArrayList<>(script.unfinishedLines());
        numbers.keySet().forEach(name -> script.checkUsed(name).ifPresent(warnings::add));
        try {
            Path work = Files.createTempDirectory("feynkrack-gmsh");
            try {
                Path made = work.resolve("made.msh");
                GmshLog log = new GmshLog(geo, script, numbers);
                Path last = Files.writeString(work.resolve("last.geo"), log.probe() + FINISH);
                List<String> command = new ArrayList<>(List.of(gmsh, "-save", "-nopopup", "-v", "4"));
                numbers.forEach((name, value) -> command.addAll(List.of("-setnumber", name, value.toString())));
                command.addAll(
                        List.of("-o", made.toString(), geo.toAbsolutePath().toString()));
                merged.forEach(file -> command.add(file.toAbsolutePath().toString()));
                command.add(last.toString());
                log.check(execute(command, work, log), Files.exists(made));
                if (log.meshedItself() && !merged.isEmpty()) {
                    throw new InputException(geo + " makes its own mesh, so other cell sizes cannot be applied to it."
                            + " Take its Mesh statement out.");
                }
                deliver(made, out.toAbsolutePath());
                warnings.addAll(log.warnings());
                return warnings;
            } finally {
                try (Stream<Path> files = Files.walk(work)) {
                    files.sorted(Comparator.reverseOrder())
                            .forEach(file -> file.toFile().delete());
                }
            }
        } catch (IOException e) {
            throw new InputException(
                    geo + ": its mesh cannot be written to " + out + " (" + e.getMessage() + ")."
                            + " Check that the folder is writable and the disk is not full.",
                    e);
        }
    }

    /** Moves a file so that nobody sees half of it, even across file systems. */
    private static void deliver(Path made, Path out) throws IOException {
        Path beside = Files.createDirectories(out.resolveSibling("")).resolve(UUID.randomUUID() + ".part");
        try {
            Files.move(Files.move(made, beside), out, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(beside);
        }
    }

    private int execute(List<String> command, Path work, GmshLog log) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("GMSH_HOME", work.toString());
        builder.environment().put("OMP_NUM_THREADS", "1");
        Process process;
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new InputException(
                    log.geo() + " must be meshed by Gmsh, but "
                            + (gmsh.equals("gmsh") ? "there is no gmsh on the PATH" : gmsh + " cannot be started")
                            + ". Install it (apt install gmsh, brew install gmsh, or from https://gmsh.info), or set "
                            + GMSH_VARIABLE + " to the program's full path, or give a .msh file as the mesh.",
                    e);
        }
        Thread stopper = new Thread(process::destroy);
        Runtime.getRuntime().addShutdownHook(stopper);
        try (BufferedReader lines =
                new BufferedReader(new InputStreamReader(process.getInputStream(), StandardCharsets.UTF_8))) {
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
            process.destroy();
            forget(stopper);
        }
    }

    private static void forget(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and stops Gmsh.
        }
    }

    private static GeoScript script(Path geo) {
        if (!Files.isRegularFile(geo)) {
            throw new InputException(geo + ": there is no such geometry file. Check the path.");
        }
        try {
            return new GeoScript(geo);
        } catch (IOException e) {
            throw new InputException(geo + ": the geometry cannot be read (" + e + "). Check its permissions.", e);
        }
    }
}
