package feynkrack.io.paraview;

import feynkrack.text.Figures;
import java.util.LinkedHashMap;
import java.util.Map;

/** One object of a ParaView state, with only the properties that differ from ParaView's defaults. */
final class Proxy {
    private static final int DIGITS = 9;

    private final int id;
    private final String group;
    private final String type;
    private final Map<String, Object[]> properties = new LinkedHashMap<>();
    private String extra = "";

    Proxy(int id, String group, String type) {
        this.id = id;
        this.group = group;
        this.type = type;
    }

    int id() {
        return id;
    }

    /** Sets a property to numbers, texts or other proxies. */
    Proxy set(String name, Object... values) {
        properties.put(name, values);
        return this;
    }

    /** Adds another proxy to a list of them. */
    Proxy append(String name, Proxy other) {
        Object[] before = properties.getOrDefault(name, new Object[0]);
        Object[] after = new Object[before.length + 1];
        System.arraycopy(before, 0, after, 0, before.length);
        after[before.length] = other;
        return set(name, after);
    }

    /** Sets XML that follows the properties. */
    void extra(String xml) {
        extra = xml;
    }

    void write(StringBuilder xml) {
        xml.append("  <Proxy group=\"" + group + "\" type=\"" + type + "\" id=\"" + id + "\">\n");
        for (Map.Entry<String, Object[]> property : properties.entrySet()) {
            Object[] values = property.getValue();
            xml.append(
                    "    <Property name=\"" + property.getKey() + "\" number_of_elements=\"" + values.length + "\">");
            for (int i = 0; i < values.length; i++) {
                xml.append(values.length > 3 && i % 4 == 0 ? "\n      " : "");
                xml.append(
                        values[i] instanceof Proxy other
                                ? "<Proxy value=\"" + other.id + "\"/>"
                                : "<Element index=\"" + i + "\" value=\"" + text(values[i]) + "\"/>");
            }
            xml.append("</Property>\n");
        }
        xml.append(extra).append("  </Proxy>\n");
    }

    /** A value as it stands in an attribute: in ASCII, with no character that XML or ParaView would act on. */
    static String text(Object value) {
        if (value instanceof Double number) {
            return Figures.plain(Double.isFinite(number) ? number : 0, DIGITS);
        }
        String plain = value.toString();
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < plain.length(); i = plain.offsetByCodePoints(i, 1)) {
            int c = plain.codePointAt(i);
            if (c < ' ' && c != '\t' && c != '\n' && c != '\r') {
                escaped.append(' ');
            } else if (c < ' ' || c > '~' || "&<>\"$".indexOf(c) >= 0) {
                escaped.append("&#").append(c).append(';');
            } else {
                escaped.append((char) c);
            }
        }
        return escaped.toString();
    }
}
