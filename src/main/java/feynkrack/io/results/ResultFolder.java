package feynkrack.io.results;

import feynkrack.error.InputException;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;

/**
 * A folder in which files appear whole or not at all, and in which only what FeynKrack wrote is ever replaced or
 * deleted. A file of ours that the user has since changed is set aside. Names are relative, with forward slashes.
 */
public final class ResultFolder implements Closeable {
    /** What goes into a file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private static final String UNFINISHED = ".feynkrack-part";

    /** Closing a second handle to a manifest would drop the process's lock on it, so none is opened. */
    private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

    private final Path path;
    private final Path realPath;
    private final Manifest manifest;
    private final List<String> setAside = new ArrayList<>();

    private ResultFolder(Path path, Path realPath) throws IOException {
        this.path = path;
        this.realPath = realPath;
        manifest = new Manifest(realPath);
    }

    /** Makes the folder if need be, and holds it against other runs until closed. */
    public static ResultFolder claim(Path path) {
        return open(path, true);
    }

    /** Opens a folder to add or rewrite files, even while another process runs in it. */
    public static ResultFolder visit(Path path) {
        return open(path, false);
    }

    private static ResultFolder open(Path path, boolean lock) {
        try {
            Path realPath = (Files.isDirectory(path) ? path : Files.createDirectories(path)).toRealPath();
            if (!OPEN.add(realPath)) {
                throw inUse(path);
            }
            ResultFolder folder = null;
            try {
                folder = new ResultFolder(path, realPath);
                if (lock && !folder.manifest.lock()) {
                    throw inUse(path);
                }
                folder.manifest.load();
                return folder;
            } catch (IOException | RuntimeException e) {
                OPEN.remove(realPath);
                if (folder != null) {
                    folder.manifest.close();
                }
                throw e;
            }
        } catch (IOException e) {
            throw new InputException(
                    "Cannot write to the folder " + path + " (" + Failures.describe(e)
                            + "). Choose another with --out.",
                    e);
        }
    }

    private static InputException inUse(Path path) {
        return new InputException(
                "Another run is using the folder " + path + ". Wait for it to end, or choose another with --out.");
    }

    public Path path() {
        return path;
    }

    /** The names of the files that FeynKrack wrote here. */
    public List<String> names() {
        return manifest.names();
    }

    /** The new names of the changed files that were set aside. */
    public List<String> setAside() {
        return List.copyOf(setAside);
    }

    /** Whether something that FeynKrack did not write has this name. */
    public boolean foreign(String name) {
        return manifest.mark(name) == null && Files.exists(path.resolve(name), LinkOption.NOFOLLOW_LINKS);
    }

    /** Refuses to go on if the name is taken by something that FeynKrack did not write. */
    public void requireFree(String name) {
        if (foreign(name)) {
            throw new InputException(path.resolve(name) + " is in the way: FeynKrack has no record of writing it, and"
                    + " will not overwrite it. Move it, or choose another folder with --out.");
        }
    }

    /** Whether a file that FeynKrack wrote now holds something else. */
    public boolean changed(String name) throws IOException {
        String mark = manifest.mark(name);
        Path file = path.resolve(name);
        if (mark == null || !Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return true;
        }
        if (mark.equals(Manifest.ANY_CONTENT)) {
            return false;
        }
        CRC32 checksum = new CRC32();
        try (InputStream in = Files.newInputStream(file)) {
            in.transferTo(new CheckedOutputStream(OutputStream.nullOutputStream(), checksum));
        }
        String found = Long.toHexString(checksum.getValue());
        if (!found.equals(mark)) {
            // A visitor may have mended the file meanwhile.
            manifest.load();
        }
        return !found.equals(manifest.mark(name));
    }

    public void write(String name, String text) throws IOException {
        write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    public void write(String name, byte[] bytes) throws IOException {
        write(name, out -> out.write(bytes));
    }

    /** Writes a file that people may edit, and remembers its checksum. */
    public void write(String name, Content content) throws IOException {
        CRC32 checksum = new CRC32();
        writeBulk(name, out -> content.writeTo(new CheckedOutputStream(out, checksum)), false);
        manifest.put(name, Long.toHexString(checksum.getValue()));
    }

    /**
     * Writes a file that stays ours whatever becomes of it.
     *
     * @param durable whether to wait until it is on the disk
     */
    void writeBulk(String name, Content content, boolean durable) throws IOException {
        if (!Manifest.staysInside(name)) {
            throw new IllegalArgumentException("Not a name inside the folder: " + name);
        }
        requireFree(name);
        Path unfinished = path.resolve(name + UNFINISHED);
        try {
            keepIfChanged(name);
            manifest.put(name, Manifest.ANY_CONTENT);
            if (name.indexOf('/') > 0) {
                Path parent = path.resolve(name.substring(0, name.lastIndexOf('/')));
                if (!Files.isDirectory(parent)) {
                    Files.createDirectories(parent);
                }
            }
            try (FileOutputStream file = new FileOutputStream(unfinished.toFile())) {
                OutputStream out = new BufferedOutputStream(file);
                content.writeTo(out);
                out.flush();
                if (durable) {
                    file.getFD().sync();
                }
            }
            Files.move(unfinished, path.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw unwritten(name, e);
        } finally {
            if (Files.exists(unfinished)) {
                Files.delete(unfinished);
            }
        }
    }

    IOException unwritten(String name, IOException cause) {
        return new IOException("Cannot write " + path.resolve(name) + ": " + Failures.describe(cause) + ".", cause);
    }

    /** Deletes, in order, those of the named files that FeynKrack wrote. */
    public void delete(List<String> names) throws IOException {
        for (String name : names) {
            if (manifest.mark(name) != null) {
                keepIfChanged(name);
                Files.deleteIfExists(path.resolve(name));
                Files.deleteIfExists(path.resolve(name + UNFINISHED));
            }
        }
        disown(names);
    }

    /** Leaves files to the user from now on. */
    public void disown(List<String> names) throws IOException {
        manifest.forget(names);
    }

    private void keepIfChanged(String name) throws IOException {
        if (changed(name)) {
            String free = freeName(name, "edited");
            Files.move(path.resolve(name), path.resolve(free));
            setAside.add(free);
        }
    }

    /** The first of NAME.WORD.EXT, NAME.WORD-2.EXT and so on that no file of the user's has. */
    public String freeName(String name, String word) {
        int dot = name.lastIndexOf('.') < 0 ? name.length() : name.lastIndexOf('.');
        for (int n = 1; ; n++) {
            String candidate = name.substring(0, dot) + "." + word + (n > 1 ? "-" + n : "") + name.substring(dot);
            if (!foreign(candidate)) {
                return candidate;
            }
        }
    }

    @Override
    public void close() throws IOException {
        try {
            manifest.close();
        } finally {
            OPEN.remove(realPath);
        }
    }
}
