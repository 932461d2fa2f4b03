package feynkrack.io.gmsh;

import feynkrack.error.InputException;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The temporary folder in which Gmsh meshes, with the {@linkplain GeoRedirection rewritten} scripts that it runs. */
final class GmshScratch implements AutoCloseable {
    private final Path root = Files.createTempDirectory("feynkrack-gmsh").toAbsolutePath();
    private final Path standIns = root.resolve("files");
    private final Map<String, String> environment = new HashMap<>();
    /** The scripts to rewrite, by their stand-ins. */
    private final Map<Path, Path> scripts = new LinkedHashMap<>();

    private final Path geo;
    private final String beforeMeshing;
    private boolean runsPrograms;

    /** Takes the files to merge between the geometry and its meshing. */
    GmshScratch(Path geo, List<Path> merged) throws IOException {
        this.geo = geo.toAbsolutePath();
        environment.put("GMSH_HOME", root.toString());
        environment.put("OMP_NUM_THREADS", "1");
        environment.put(GeoRedirection.SCRATCH, standIns + File.separator);
        environment.put(GeoRedirection.MODEL, this.geo.toString());
        // Gmsh would run the rest of a line before the file, and Gmsh 4.8 can crash if a script merges another.
        StringBuilder merges = new StringBuilder();
        for (Path file : merged) {
            merges.append("Include " + GeoRedirection.environment(variable(file)) + ";\n");
        }
        beforeMeshing =
                merged.isEmpty() ? "" : "If (!Exists(feynkrack_merged)) feynkrack_merged = 1; " + merges + "EndIf\n";
    }

    private String variable(Path file) {
        String name = "FEYNKRACK_FILE_" + environment.size();
        environment.put(name, file.toAbsolutePath().toString());
        return name;
    }

    Path file(String name) {
        return root.resolve(name);
    }

    Map<String, String> environment() {
        return environment;
    }

    /** A script with a plain name that runs another. */
    Path including(Path script) throws IOException {
        return Files.writeString(file("first.geo"), "Include " + GeoRedirection.environment(variable(script)) + ";\n");
    }

    /** Statements that merge the files, unless that has been done. */
    String beforeMeshing() {
        return beforeMeshing;
    }

    /** Whether a rewritten script starts another program. */
    boolean runsPrograms() {
        return runsPrograms;
    }

    /** Rewrites some scripts and returns the stand-in of the first. */
    Path redirect(List<Path> known) throws IOException {
        for (Path script : known) {
            scripts.put(standIns.resolve(GeoRedirection.standIn(script)), script);
        }
        writeScripts();
        return scripts.keySet().iterator().next();
    }

    /** If Gmsh stopped for want of a script, gets all ready for it to start again. */
    boolean supplyWanted() throws IOException {
        Path wanted = standIns.resolve(GeoRedirection.WANTED);
        if (!Files.exists(wanted)) {
            return false;
        }
        List<String> paths =
                MshEncoding.text(Files.readAllBytes(wanted)).lines().toList();
        if (paths.size() != 2 || scripts.put(Path.of(paths.get(0)), Path.of(paths.get(1))) != null) {
            throw new InputException(geo + ": Gmsh cannot be handed the script " + paths.get(paths.size() - 1)
                    + ". Move it to a folder with a short and plain name.");
        }
        writeScripts();
        return true;
    }

    private void writeScripts() throws IOException {
        delete(standIns);
        Files.createDirectory(standIns);
        for (Map.Entry<Path, Path> script : scripts.entrySet()) {
            String text = Files.readString(script.getValue(), StandardCharsets.ISO_8859_1);
            runsPrograms |= GeoScript.runsPrograms(GeoScript.code(text));
            String rewritten = new GeoRedirection(text, variable(script.getValue()), beforeMeshing).rewritten();
            Files.writeString(script.getKey(), rewritten + "\n\n", StandardCharsets.ISO_8859_1);
            // Gmsh reads the options that were saved beside a script.
            Path options = Path.of(script.getValue() + ".opt");
            if (Files.isRegularFile(options)) {
                Files.copy(options, Path.of(script.getKey() + ".opt"));
            }
        }
    }

    /** A line from Gmsh, with each stand-in called by its file's name. */
    String plain(String line) {
        String mark = GeoRedirection.MARK;
        return line.replaceAll(Pattern.quote(standIns + File.separator) + "[^" + mark + "]*" + mark, "");
    }

    @Override
    public void close() throws IOException {
        delete(root);
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }
}
