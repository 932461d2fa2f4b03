package feynkrack.io.gmsh;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class GmshProgramTest {
    @TempDir
    Path folder;

    private String program(String name) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.resolveSibling(""));
        assertThat(Files.createFile(file).toFile().setExecutable(true)).isTrue();
        return file.toString();
    }

    @Test
    void theVariableComesBeforeThePathAndThatBeforeAnApplication() throws IOException {
        List<String> applications = List.of(folder + "/system", folder + "/home");
        String path = folder + "/empty::" + folder + "/bin";
        assertThat(GmshProgram.find(null, path, false, applications).name()).isEqualTo("gmsh");
        String own = program("home/Gmsh.app/Contents/MacOS/gmsh");
        assertThat(GmshProgram.find(null, path, false, applications).name()).isEqualTo(own);
        String shared = program("system/Gmsh.app/Contents/MacOS/gmsh");
        assertThat(GmshProgram.find("", null, false, applications).name()).isEqualTo(shared);
        String onPath = program("bin/gmsh");
        assertThat(GmshProgram.find(null, path, false, applications).name()).isEqualTo(onPath);
        assertThat(GmshProgram.find(folder + "/home/Gmsh.app", path, false, applications)
                        .name())
                .isEqualTo(own);
    }

    @Test
    void pipsBatchFileIsFoundAndCmdSeesNoPathAsCode() throws IOException {
        program("R&D/gmsh");
        String batch = program("R&D/gmsh.bat");
        GmshProgram gmsh = GmshProgram.find(null, "nowhere;\"" + folder + "/R&D\"", true, List.of());
        assertThat(gmsh.name()).isEqualTo(batch);
        assertThat(gmsh.misreads(Path.of("%PATH%.geo"))).isTrue();
        assertThat(gmsh.misreads(Path.of("a & b.geo"))).isFalse();
        ProcessBuilder builder = gmsh.builder(List.of("-o", "a & b.geo"));
        assertThat(builder.command()).containsExactly("cmd.exe", "/d", "/v:off", "/c", "%FEYNKRACK_GMSH_COMMAND%");
        assertThat(builder.environment())
                .containsEntry("FEYNKRACK_GMSH_COMMAND", "\"" + batch + "\" \"-o\" \"a & b.geo\"");
    }
}
