package feynkrack.tools.onelab;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A ONELAB parameter, which travels as fields that each end in NUL.
 *
 * @param name a path in Gmsh's tree, with parts separated by slashes
 * @param value empty if it has none
 * @param choices for a text, what it may be
 */
record Parameter(
        boolean number, String name, String help, String value, List<String> choices, Map<String, String> attributes) {
    private static final String VERSION = "1.3";
    private static final String CHANGED = "31";

    /** The attribute that makes a text a file's name, which Gmsh gives a file chooser. */
    static final String FILE = "FeynKrackFile";

    static String query(boolean number, String name) {
        return join(List.of(VERSION, number ? "number" : "string", name));
    }

    static Parameter decode(String message) {
        Iterator<String> fields = List.of(message.split("\0", -1)).iterator();
        skip(fields, 1);
        boolean number = fields.next().equals("number");
        String name = fields.next();
        skip(fields, 1);
        String help = fields.next();
        skip(fields, 3);
        Map<String, String> attributes = new LinkedHashMap<>();
        for (int count = Integer.parseInt(fields.next()); count > 0; count--) {
            attributes.put(fields.next(), fields.next());
        }
        skip(fields, 2 * Integer.parseInt(fields.next()));
        String value = Integer.parseInt(fields.next()) > 0 ? fields.next() : "";
        return new Parameter(number, name, help, value, List.of(), attributes);
    }

    String encode(String client) {
        String label = "";
        String visible = "1";
        String readOnly = attributes.containsKey("ReadOnly") ? "1" : "0";
        List<String> fields = new ArrayList<>(
                List.of(VERSION, number ? "number" : "string", name, label, help, CHANGED, visible, readOnly));
        fields.add(Integer.toString(attributes.size()));
        attributes.forEach((key, text) -> fields.addAll(List.of(key, text)));
        fields.addAll(List.of("1", client, CHANGED, "1", value));
        if (number) {
            // Least, greatest, step, index, and no choices or labels.
            fields.addAll(List.of("-1e200", "1e200", "0", "-1", "0", "0"));
        } else {
            fields.add(attributes.containsKey(FILE) ? "file" : "generic");
            fields.add(Integer.toString(choices.size()));
            fields.addAll(choices);
        }
        return join(fields);
    }

    private static String join(List<String> fields) {
        StringBuilder message = new StringBuilder();
        for (String field : fields) {
            message.append(field.replace('\0', ' ')).append('\0');
        }
        return message.toString();
    }

    private static void skip(Iterator<String> fields, int count) {
        for (int i = 0; i < count; i++) {
            fields.next();
        }
    }
}
