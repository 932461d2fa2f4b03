package feynkrack.run;

import feynkrack.io.casefile.CaseFile;
import feynkrack.io.gmsh.Mesher;
import feynkrack.io.gmsh.MshReader;
import feynkrack.mesh.Mesh;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The mesh of a case, read or made.
 *
 * @param caseFile names the file that was in fact used, and has no [geometry] unless that was used too
 */
public record MeshSource(CaseFile caseFile, Mesh mesh, List<String> warnings) {
    public static MeshSource load(CaseFile caseFile) throws IOException {
        return load(caseFile, Watcher.NONE);
    }

    public static MeshSource load(CaseFile given, Watcher watcher) throws IOException {
        CaseFile caseFile = resolve(given);
        Path file = caseFile.mesh();
        if (!Mesher.isGeometry(file)) {
            boolean unused = !given.toCase().geometry().isEmpty();
            return new MeshSource(caseFile, MshReader.read(file), unused ? List.of(noEffect(given)) : List.of());
        }
        watcher.note(
                Mesher.isGeometry(given.mesh())
                        ? "Meshing " + file + " with Gmsh."
                        : "Meshing " + file.getFileName() + " with Gmsh in place of "
                                + given.mesh().getFileName() + ", because the case gives [geometry] values.");
        List<String> warnings = new ArrayList<>();
        return new MeshSource(caseFile, meshed(file, caseFile.toCase().geometry(), warnings), List.copyOf(warnings));
    }

    /**
     * The checked case with the mesh file that it will use. A .msh gives way to the .geo of the same stem when there
     * is [geometry] for it; otherwise [geometry] is dropped.
     */
    public static CaseFile resolve(CaseFile caseFile) {
        boolean hasGeometry = !caseFile.toCase().geometry().isEmpty();
        Path file = caseFile.mesh();
        Path geo = file.resolveSibling(String.valueOf(file.getFileName()).replaceFirst("(\\.[^.]*)?$", ".geo"));
        boolean meshWins = caseFile.meshOverridden() && !caseFile.geometryOverridden();
        if (hasGeometry && !Mesher.isGeometry(file) && !meshWins && Files.isRegularFile(geo)) {
            return caseFile.withMesh(geo);
        }
        requireFile(caseFile, file, geo);
        if (!hasGeometry || Mesher.isGeometry(file)) {
            return caseFile;
        }
        if (caseFile.geometryOverridden()) {
            throw caseFile.meshOrigin().error(noEffect(caseFile));
        }
        return caseFile.with("geometry", "");
    }

    private static String noEffect(CaseFile caseFile) {
        return "[geometry] (" + String.join(", ", caseFile.toCase().geometry().keySet()) + ") has no effect on "
                + caseFile.mesh() + ", which is a finished mesh. Name a .geo as the mesh to use these values.";
    }

    /** Reads a .msh, or meshes a .geo with its own numbers. */
    public static Mesh read(Path file) throws IOException {
        return Mesher.isGeometry(file) ? meshed(file, Map.of(), new ArrayList<>()) : MshReader.read(file);
    }

    private static Mesh meshed(Path geo, Map<String, Double> numbers, List<String> warnings) throws IOException {
        Path scratch = Files.createTempDirectory("feynkrack");
        Path msh = scratch.resolve(String.valueOf(geo.getFileName()) + ".msh");
        try {
            warnings.addAll(Mesher.mesh(geo, numbers, msh));
            return MshReader.read(msh, geo.toString());
        } finally {
            Files.deleteIfExists(msh);
            Files.deleteIfExists(scratch);
        }
    }

    private static void requireFile(CaseFile caseFile, Path file, Path geo) {
        if (Files.isRegularFile(file)) {
            return;
        }
        String cure = "The path in a case file starts from that file's folder; that of --mesh from the working folder.";
        if (file.toString().matches("(.*/)?[A-Za-z]:[/\\\\].*")
                && file.getFileSystem().getSeparator().equals("/")) {
            cure = "That is a Windows path with a drive letter. Give the path from the case file's folder instead.";
        } else if (Files.isRegularFile(geo)) {
            cure = "Save the mesh from Gmsh, or name " + geo.getFileName() + " as the mesh to have it made.";
        }
        throw caseFile.meshOrigin().error("there is no mesh file " + file + ". " + cure);
    }
}
