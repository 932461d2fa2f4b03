package feynkrack.tools.study.plan;

import feynkrack.io.casefile.CaseFile;
import feynkrack.io.casefile.TomlText;
import feynkrack.io.gmsh.Mesher;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Hashes of what a run's results depend on: the values, and the content (not the place) of the mesh. */
public final class Fingerprint {
    /** The release that began this format. Studies store the hashes, so a later one must give the same. */
    private static final String FORMAT = "0.1.0";

    /** The keys that had a default then. Any other counts only where it differs from its default. */
    private static final Pattern ALWAYS_HASHED = Pattern.compile(
            "model\\.(type|law|kernel|closure|shape)|(boundary\\..*|gravity)\\.constant|crack\\..*\\.damage|scatter\\.seed"
                    + "|loading\\.(path|steps|control|gauge|automatic|stop_below)|solver\\.(tolerance|max_iterations)"
                    + "|output\\.(every|report)",
            Pattern.DOTALL);

    private final Map<Path, String> meshes = new HashMap<>();

    public String of(CaseFile caseFile) throws IOException {
        Path mesh = caseFile.mesh();
        if (!meshes.containsKey(mesh)) {
            meshes.put(mesh, ofFiles(Mesher.isGeometry(mesh) ? Mesher.inputs(mesh) : List.of(mesh)));
        }
        StringBuilder text = new StringBuilder(FORMAT + "\n" + meshes.get(mesh));
        Map<String, Object> values = new TreeMap<>(caseFile.values());
        values.remove(Variation.MESH);
        values.entrySet()
                .removeIf(entry -> !ALWAYS_HASHED.matcher(entry.getKey()).matches()
                        && entry.getValue()
                                .equals(caseFile.with(entry.getKey(), "")
                                        .values()
                                        .get(entry.getKey())));
        values.forEach((key, value) -> text.append("\n" + key + " = " + TomlText.value(value)));
        return ofText(text.toString());
    }

    public static String with(String caseHash, @Nullable String sizeField) {
        return sizeField == null ? caseHash : ofText(caseHash + sizeField);
    }

    public static String ofText(String text) {
        return HexFormat.of().formatHex(digest().digest(text.getBytes(StandardCharsets.UTF_8)));
    }

    public static String ofFiles(List<Path> files) throws IOException {
        MessageDigest digest = digest();
        for (Path file : files) {
            try (InputStream in = Files.newInputStream(file)) {
                in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static MessageDigest digest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }
}
