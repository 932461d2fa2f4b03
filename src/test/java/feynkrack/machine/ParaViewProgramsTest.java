package feynkrack.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import feynkrack.error.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ParaViewProgramsTest {
    @TempDir
    Path folder;

    private String install(String name) throws IOException {
        Path program = folder.resolve(name);
        Files.createDirectories(program.getParent());
        assertThat(Files.createFile(program).toFile().setExecutable(true)).isTrue();
        return program.toString();
    }

    private ParaViewPrograms named(String setting) {
        return new ParaViewPrograms(Map.of("FEYNKRACK_PARAVIEW", setting, "PATH", folder.toString()));
    }

    @Test
    void theNewestInstallWins() throws IOException {
        ParaViewPrograms programs = new ParaViewPrograms(Map.of("ProgramFiles", folder.toString()));
        for (String name :
                List.of("ParaView", "ParaView-5.9.1", "ParaView 5.13.2", "ParaView-5.13.10-MPI", "paraview6.0")) {
            String newest = install(name + "/bin/paraview");
            assertThat(programs.command("paraview", List.of(folder))).containsExactly(newest);
        }
    }

    @Test
    void theSettingNamesAnyProgram() throws IOException {
        String wrapper = install("bin/view-with-gpu");
        String desktop = install("bin/paraview");
        String python = install("bin/pvpython");
        assertThat(named(wrapper).command("paraview", List.of(folder))).containsExactly(wrapper);
        assertThat(named(wrapper).command("pvpython", List.of(folder))).containsExactly(python);
        assertThat(named(python).command("paraview", List.of(folder))).containsExactly(desktop);
    }

    @Test
    void aFlatpakIsLetIntoTheFolders() throws IOException {
        String export = install("flatpak/exports/bin/org.paraview.ParaView");
        String flatpak = install("bin/flatpak");
        for (String setting : List.of(export, "org.paraview.ParaView", "")) {
            ParaViewPrograms programs = new ParaViewPrograms(Map.of(
                    "FEYNKRACK_PARAVIEW",
                    setting,
                    "PATH",
                    folder + "/bin",
                    "XDG_DATA_HOME",
                    folder.toString(),
                    "ProgramFiles",
                    folder.toString()));
            assertThat(programs.command("pvpython", List.of(Path.of("/a"), Path.of("/b:ro"))))
                    .containsExactly(
                            flatpak,
                            "run",
                            "--filesystem=/a",
                            "--filesystem=/b\\:ro",
                            "--cwd=/a",
                            "--command=pvpython",
                            "org.paraview.ParaView");
        }
    }

    @Test
    void theVersionIsReadFromTheFoldersOrStated() throws IOException {
        Files.createDirectories(folder.resolve("usr/share/paraview-6.2"));
        assertThat(named(install("usr/bin/paraview")).atLeast(6, 2)).isTrue();
        assertThat(named(install("ParaView-6.10.0.app/Contents/MacOS/paraview")).atLeast(6, 2))
                .isTrue();
        assertThat(named(install("7.0/ParaView 5.13.2/bin/paraview")).atLeast(6, 2))
                .isFalse();
        assertThat(named(folder + "/nowhere/paraview").atLeast(6, 2)).isFalse();
        assertThat(new ParaViewPrograms(Map.of("FEYNKRACK_PARAVIEW_VERSION", "6.2")).atLeast(6, 2))
                .isTrue();
        assertThatThrownBy(() -> new ParaViewPrograms(Map.of("FEYNKRACK_PARAVIEW_VERSION", "new")).atLeast(6, 2))
                .isInstanceOf(InputException.class);
    }

    @Test
    void aMissingProgramGetsItsCure() {
        assertThatThrownBy(() -> new ParaViewPrograms(Map.of("PATH", folder.toString()))
                        .command("pvpython-missing", List.of(folder)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("paraview.org/download", "FEYNKRACK_PARAVIEW");
    }
}
