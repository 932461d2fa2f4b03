package feynkrack.tools.study.plan;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;

/** A small versioned file of keys and values, by which the processes of a study tell each other things. */
public final class PropertyFile {
    private static final String FORMAT = "1";

    private final Properties values = new Properties();

    public PropertyFile() {
        values.setProperty("format", FORMAT);
    }

    /** Empty if the file is missing, damaged or of another format. */
    public static Optional<PropertyFile> read(Path file) {
        PropertyFile notes = new PropertyFile();
        notes.values.clear();
        try {
            notes.values.load(new StringReader(Files.readString(file)));
        } catch (IOException | IllegalArgumentException e) {
            return Optional.empty();
        }
        return notes.text("format").equals(FORMAT) ? Optional.of(notes) : Optional.empty();
    }

    public void write(Path file) throws IOException {
        StringWriter text = new StringWriter();
        values.store(text, null);
        TaskFolder.write(file, text.toString());
    }

    public PropertyFile put(String key, Object value) {
        values.setProperty(key, value.toString());
        return this;
    }

    public PropertyFile putList(String key, List<?> items) {
        for (int i = 0; i < items.size(); i++) {
            put(key + "." + i, items.get(i));
        }
        return this;
    }

    /** Empty if there is none. */
    public String text(String key) {
        return values.getProperty(key, "");
    }

    /** NaN if there is none. */
    public double number(String key) {
        return Double.parseDouble(values.getProperty(key, "NaN"));
    }

    public List<String> list(String key) {
        List<String> items = new ArrayList<>();
        while (values.containsKey(key + "." + items.size())) {
            items.add(text(key + "." + items.size()));
        }
        return items;
    }
}
