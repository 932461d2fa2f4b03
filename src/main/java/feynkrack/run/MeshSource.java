package feynkrack.run;

import feynkrack.casefile.CaseFile;
import feynkrack.gmsh.Mesher;
import feynkrack.gmsh.MshReader;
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

    /** A .msh gives way to the .geo of the same stem when there is [geometry] for it. */
    public static MeshSource load(CaseFile caseFile, Watcher watcher) throws IOException {
        Map<String, Double> geometry = caseFile.toCase().geometry();
        Path file = caseFile.mesh();
        Path geo = file.resolveSibling(String.valueOf(file.getFileName()).replaceFirst("(\\.[^.]*)?$", ".geo"));
        if (Mesher.isGeometry(file)) {
            requireFile(caseFile, file, geo);
            watcher.note("Meshing " + file + " with Gmsh.");
            return mesh(caseFile, file, geometry);
        }
        boolean meshWins = caseFile.meshOverridden() && !caseFile.geometryOverridden();
        if (!geometry.isEmpty() && !meshWins && Files.isRegularFile(geo)) {
            watcher.note("Meshing " + geo + " with Gmsh in place of " + file.getFileName()
                    + ", because the case gives [geometry] values.");
            return mesh(caseFile.withMesh(geo), geo, geometry);
        }
        requireFile(caseFile, file, geo);
        if (geometry.isEmpty()) {
            return new MeshSource(caseFile, MshReader.read(file), List.of());
        }
        String unused = "[geometry] (" + String.join(", ", geometry.keySet()) + ") has no effect on " + file
                + ", which is a finished mesh. Name a .geo as the mesh to use these values.";
        if (caseFile.geometryOverridden()) {
            throw caseFile.meshOrigin().error(unused);
        }
        return new MeshSource(caseFile.with("geometry", ""), MshReader.read(file), List.of(unused));
    }

    /** Reads a .msh, or meshes a .geo with its own numbers. */
    public static Mesh read(Path file) throws IOException {
        return Mesher.isGeometry(file) ? meshed(file, Map.of(), new ArrayList<>()) : MshReader.read(file);
    }

    private static MeshSource mesh(CaseFile caseFile, Path geo, Map<String, Double> numbers) throws IOException {
        List<String> warnings = new ArrayList<>();
        return new MeshSource(caseFile, meshed(geo, numbers, warnings), List.copyOf(warnings));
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
        if (file.toString().matches("(.*/)?[A-Za-z]:[/\\\\].*") && file.getFileSystem().getSeparator().equals("/")) {
            cure = "That is a Windows path with a drive letter. Give the path from the case file's folder instead.";
        } else if (Files.isRegularFile(geo)) {
            cure = "Save the mesh from Gmsh, or name " + geo.getFileName() + " as the mesh to have it made.";
        }
        throw caseFile.meshOrigin().error("there is no mesh file " + file + ". " + cure);
    }
}
