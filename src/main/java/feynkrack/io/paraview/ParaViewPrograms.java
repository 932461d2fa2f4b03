package feynkrack.io.paraview;

import feynkrack.error.InputException;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Where ParaView's programs are, by the given environment variables. */
record ParaViewPrograms(Map<String, String> environment) {
    private static final String SETTING = "FEYNKRACK_PARAVIEW";

    /** Looks where FEYNKRACK_PARAVIEW points; without it, on the PATH and where installers put ParaView. */
    Path program(String name) {
        String setting = environment.getOrDefault(SETTING, "");
        if (!setting.isEmpty()) {
            Path given = Path.of(setting).toAbsolutePath();
            Path folder = Files.isDirectory(given) ? given : given.resolveSibling("");
            return find(name, below(folder))
                    .orElseThrow(() -> new InputException(SETTING + " is " + setting + ", but " + name
                            + " is not there. Set it to the folder in which ParaView is installed, or unset it."));
        }
        return onPath(name)
                .or(() -> find(name, usualFolders()))
                .orElseThrow(() -> new InputException("ParaView's program " + name + " is not on the PATH."
                        + " Install ParaView 5.10 or later from https://www.paraview.org/download/"
                        + " (Debian, Ubuntu: apt install paraview python3-paraview), or set " + SETTING
                        + " to the folder in which it is installed. report.html shows the results without it."));
    }

    Optional<Path> onPath(String name) {
        List<Path> folders = new ArrayList<>();
        String path = environment.getOrDefault("PATH", environment.getOrDefault("Path", ""));
        for (String folder : path.split(File.pathSeparator, -1)) {
            if (!folder.isEmpty()) {
                folders.add(Path.of(folder.replace("\"", "")));
            }
        }
        return find(name, folders);
    }

    /** Whether a window can be opened. Only on X11 and Wayland systems can there be no display. */
    boolean hasDisplay() {
        String system = System.getProperty("os.name", "");
        return system.startsWith("Windows")
                || system.startsWith("Mac")
                || !environment.getOrDefault("DISPLAY", "").isEmpty()
                || !environment.getOrDefault("WAYLAND_DISPLAY", "").isEmpty();
    }

    private List<Path> usualFolders() {
        List<Path> folders = new ArrayList<>();
        for (String parent : List.of("/Applications", environment.getOrDefault("ProgramFiles", "/opt"))) {
            File[] installs = new File(parent).listFiles((folder, name) -> name.startsWith("ParaView"));
            if (installs != null) {
                Arrays.sort(installs, Collections.reverseOrder());
                for (File install : installs) {
                    folders.addAll(below(install.toPath()));
                }
            }
        }
        return folders;
    }

    private static List<Path> below(Path install) {
        return List.of(
                install,
                install.resolve("bin"),
                install.resolveSibling("bin"),
                install.resolve("Contents/MacOS"),
                install.resolve("Contents/bin"));
    }

    private static Optional<Path> find(String name, List<Path> folders) {
        for (Path folder : folders) {
            for (String file : List.of(name, name + ".exe")) {
                Path program = folder.resolve(file);
                if (Files.isRegularFile(program) && Files.isExecutable(program)) {
                    return Optional.of(program.toAbsolutePath());
                }
            }
        }
        return Optional.empty();
    }
}
