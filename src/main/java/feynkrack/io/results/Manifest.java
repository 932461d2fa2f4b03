package feynkrack.io.results;

import feynkrack.error.InputException;
import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The list of the files that FeynKrack wrote in a folder: after a heading, lines of a mark and a name. Lines are only
 * added, each before its file is made, and the last for a name counts. The folder's lock is taken on it.
 */
final class Manifest implements Closeable {
    static final String NAME = "feynkrack.manifest";

    /** The mark of a file that is ours whatever it holds. Any other mark is the checksum of what was written. */
    static final String ANY_CONTENT = "-";

    private static final String HEADING = "# Files written by FeynKrack, which a new run here replaces. Format 1.\n";

    private final Path path;
    private final RandomAccessFile file;
    private final Map<String, String> marks = new LinkedHashMap<>();

    Manifest(Path folder) throws IOException {
        path = folder.resolve(NAME);
        file = new RandomAccessFile(path.toFile(), "rw");
    }

    /** False if another process holds the lock. A file system that has no locks grants it. */
    boolean lock() {
        try {
            // A byte far past the end, so that systems with mandatory locks let others read.
            return file.getChannel().tryLock(Integer.MAX_VALUE - 1L, 1, false) != null;
        } catch (OverlappingFileLockException e) {
            return false;
        } catch (IOException e) {
            return true;
        }
    }

    /** Takes in the lines of the file, which another process may have added to. */
    void load() throws IOException {
        byte[] bytes = new byte[(int) Math.min(file.length(), 1 << 28)];
        file.seek(0);
        file.readFully(bytes);
        String text = new String(bytes, StandardCharsets.UTF_8).replace("\r", "");
        if (HEADING.startsWith(text)) {
            rewrite();
            return;
        }
        if (!text.startsWith(HEADING)) {
            throw new InputException(
                    path + " was not written by this version of FeynKrack. Choose another folder with --out.");
        }
        String[] lines = text.substring(HEADING.length()).split("\n", -1);
        for (int i = 0; i < lines.length - 1; i++) {
            int space = lines[i].indexOf(' ');
            if (space > 0 && staysInside(lines[i].substring(space + 1))) {
                marks.put(lines[i].substring(space + 1), lines[i].substring(0, space));
            }
        }
        if (!text.endsWith("\n")) {
            rewrite();
        }
    }

    static boolean staysInside(String name) {
        for (String part : name.split("/", -1)) {
            if (part.isEmpty() || part.equals("..") || part.equals(".")) {
                return false;
            }
        }
        return name.indexOf('\\') < 0 && name.indexOf(':') < 0 && name.indexOf('\n') < 0 && name.indexOf('\0') < 0;
    }

    List<String> names() {
        return List.copyOf(marks.keySet());
    }

    @Nullable
    String mark(String name) {
        return marks.get(name);
    }

    void put(String name, String mark) throws IOException {
        if (!mark.equals(marks.get(name))) {
            file.seek(file.length());
            file.write((mark + " " + name + "\n").getBytes(StandardCharsets.UTF_8));
            marks.put(name, mark);
        }
    }

    void forget(List<String> names) throws IOException {
        for (String name : names) {
            marks.remove(name);
        }
        rewrite();
    }

    private void rewrite() throws IOException {
        StringBuilder text = new StringBuilder(HEADING);
        for (Map.Entry<String, String> entry : marks.entrySet()) {
            text.append(entry.getValue()).append(' ').append(entry.getKey()).append('\n');
        }
        byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
        file.seek(0);
        file.write(bytes);
        file.setLength(bytes.length);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
