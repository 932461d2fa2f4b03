package feynkrack.machine;

import feynkrack.error.InputException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where ParaView's programs are, by the given environment variables. */
public record ParaViewPrograms(Map<String, String> environment) {
    /** The program with a window. */
    public static final String DESKTOP = "paraview";

    private static final String SETTING = "FEYNKRACK_PARAVIEW";
    private static final String VERSION_SETTING = "FEYNKRACK_PARAVIEW_VERSION";
    private static final String FLATPAK = "org.paraview.ParaView";
    private static final Pattern VERSION =
            Pattern.compile("(?i)(?:paraview[-_ ]?)?(\\d{1,3})\\.(\\d{1,3})(?:\\.(\\d{1,3}))?.*");

    /** The words that start a program so that it can reach the given folders, working in the first. */
    public List<String> command(String name, List<Path> folders) {
        Path program = program(name);
        if (!program.endsWith(FLATPAK)) {
            return List.of(program.toString());
        }
        // What Flatpak exports can start only the desktop program, in a sandbox with a /tmp of its own.
        Path flatpak = onPath("flatpak")
                .orElseThrow(() -> new InputException(program + " needs flatpak, and there is none on the PATH."));
        List<String> words = new ArrayList<>(List.of(flatpak.toString(), "run"));
        for (Path folder : folders) {
            String path = folder.toAbsolutePath().normalize().toString();
            words.add("--filesystem=" + path.replace("\\", "\\\\").replace(":", "\\:"));
        }
        words.add("--cwd=" + folders.get(0).toAbsolutePath().normalize());
        if (!name.equals(DESKTOP)) {
            words.add("--command=" + name);
        }
        words.add(FLATPAK);
        return words;
    }

    private Path program(String name) {
        String setting = environment.getOrDefault(SETTING, "");
        return locate(name)
                .orElseThrow(
                        () -> new InputException(
                                setting.isEmpty()
                                        ? "ParaView's program " + name + " is not on the PATH."
                                                + " Install ParaView 5.10 or later from https://www.paraview.org/download/"
                                                + " (Debian, Ubuntu: apt install paraview python3-paraview), or set "
                                                + SETTING
                                                + " to the folder in which it is installed. report.html shows the results without it."
                                        : SETTING + " is " + setting + ", but " + name
                                                + " is not there. Set it to the folder in which ParaView is installed, or unset it."));
    }

    /** Looks where FEYNKRACK_PARAVIEW points; without it, on the PATH and where installers put ParaView. */
    private Optional<Path> locate(String name) {
        String setting = environment.getOrDefault(SETTING, "");
        if (setting.isEmpty()) {
            return onPath(name).or(() -> find(name, usualFolders())).or(this::flatpakExport);
        }
        if (setting.equals(FLATPAK)) {
            return Optional.of(Path.of(FLATPAK));
        }
        Path given = Path.of(setting).toAbsolutePath();
        boolean desktop =
                name.equals(DESKTOP) && !String.valueOf(given.getFileName()).startsWith("pv");
        if (runs(given) && (desktop || given.endsWith(FLATPAK))) {
            return Optional.of(given);
        }
        return find(name, below(Files.isDirectory(given) ? given : given.resolveSibling("")));
    }

    public Optional<Path> onPath(String name) {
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
    public boolean hasDisplay() {
        String system = System.getProperty("os.name", "");
        return system.startsWith("Windows")
                || system.startsWith("Mac")
                || !environment.getOrDefault("DISPLAY", "").isEmpty()
                || !environment.getOrDefault("WAYLAND_DISPLAY", "").isEmpty();
    }

    /**
     * Whether the user's ParaView is known to be this release or later: by FEYNKRACK_PARAVIEW_VERSION, or else by the
     * names of its folders, since starting it to ask would take seconds.
     */
    public boolean atLeast(int major, int minor) {
        String stated = environment.getOrDefault(VERSION_SETTING, "");
        int found = stated.isEmpty()
                ? locate(DESKTOP)
                        .or(() -> locate("pvpython"))
                        .map(ParaViewPrograms::versionAround)
                        .orElse(0)
                : version(stated);
        if (!stated.isEmpty() && found == 0) {
            throw new InputException(
                    VERSION_SETTING + " is " + stated + ". Set it to a version such as 6.2, or unset it.");
        }
        return found >= version(major + "." + minor);
    }

    /** Every install has a share/paraview-X.Y, but for a Mac's, which is named ParaView-X.Y.Z.app. */
    private static int versionAround(Path program) {
        try {
            Path prefix = program.toRealPath().resolveSibling("").resolveSibling("");
            // Flatpak's link leads to export/bin, beside the application's files.
            Path files = program.endsWith(FLATPAK) ? prefix.resolveSibling("files") : prefix;
            List<File> named = newestFirst(files.resolve("share").toFile());
            named.add(prefix.toFile());
            named.add(prefix.resolveSibling("").toFile());
            return named.stream()
                    .filter(ParaViewPrograms::isParaViews)
                    .mapToInt(folder -> version(folder.getName()))
                    .max()
                    .orElse(0);
        } catch (IOException e) {
            return 0;
        }
    }

    /** 5013002 for "5.13.2" or "ParaView-5.13.2-MPI-Linux", and 0 for a name without a version. */
    private static int version(String name) {
        Matcher parts = VERSION.matcher(name);
        if (!parts.matches()) {
            return 0;
        }
        int patch = parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3));
        return 1_000_000 * Integer.parseInt(parts.group(1)) + 1000 * Integer.parseInt(parts.group(2)) + patch;
    }

    private static boolean isParaViews(File folder) {
        return folder.getName().regionMatches(true, 0, DESKTOP, 0, DESKTOP.length());
    }

    private static List<File> newestFirst(File parent) {
        File[] found = parent.listFiles(ParaViewPrograms::isParaViews);
        List<File> installs = new ArrayList<>(found == null ? List.of() : Arrays.asList(found));
        installs.sort(Comparator.comparingInt((File install) -> version(install.getName()))
                .thenComparing(File::getName)
                .reversed());
        return installs;
    }

    private List<Path> usualFolders() {
        List<Path> folders = new ArrayList<>();
        for (String parent : List.of("/Applications", environment.getOrDefault("ProgramFiles", "/opt"))) {
            for (File install : newestFirst(new File(parent))) {
                folders.addAll(below(install.toPath()));
            }
        }
        return folders;
    }

    private Optional<Path> flatpakExport() {
        String data = environment.getOrDefault("XDG_DATA_HOME", environment.getOrDefault("HOME", "") + "/.local/share");
        return find(FLATPAK, List.of(Path.of(data, "flatpak/exports/bin"), Path.of("/var/lib/flatpak/exports/bin")));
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
                if (runs(folder.resolve(file))) {
                    return Optional.of(folder.resolve(file).toAbsolutePath());
                }
            }
        }
        return Optional.empty();
    }

    private static boolean runs(Path program) {
        return Files.isRegularFile(program) && Files.isExecutable(program);
    }
}
