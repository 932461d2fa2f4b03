package feynkrack.io.gmsh;

import feynkrack.error.InputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A keyword of an Abaqus input file, with its lines of data.
 *
 * @param keyword in lower case and without blanks, as are the names of the parameters
 * @param title the keyword as it was written
 */
record InpCard(String keyword, String title, Line head, Map<String, String> parameters, List<Line> lines) {
    /** A line, whose fields are separated by commas. */
    record Line(String source, int number, String text) {
        /** Without their quotes, and without the empty ones at the end. */
        List<String> fields() {
            List<String> fields = new ArrayList<>();
            boolean quoted = false;
            for (int from = 0, to = 0; to <= text.length(); to++) {
                if (to == text.length() || (text.charAt(to) == ',' && !quoted)) {
                    fields.add(text.substring(from, to).replace("\"", "").strip());
                    from = to + 1;
                } else {
                    quoted ^= text.charAt(to) == '"';
                }
            }
            while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
                fields.remove(fields.size() - 1);
            }
            return fields;
        }

        long tag(String field) {
            if (!isTag(field)) {
                throw unexpected("the number of a node or an element", field);
            }
            return Long.parseLong(field);
        }

        /** So many numbers from a field on; those that are left out are 0. */
        double[] reals(int from, int count) {
            List<String> fields = fields();
            double[] values = new double[count];
            for (int k = 0; k < count && from + k < fields.size(); k++) {
                String field = fields.get(from + k);
                byte[] text = field.getBytes(StandardCharsets.ISO_8859_1);
                values[k] = field.isEmpty() ? 0 : Decimals.parse(text, 0, text.length);
                if (!(Math.abs(values[k]) <= MshRecords.LARGEST_COORDINATE)) {
                    throw unexpected("a number", field);
                }
            }
            return values;
        }

        private InputException unexpected(String what, String field) {
            return error("expected " + what + " but found \"" + MshInput.printable(field) + "\". Write the number"
                    + " itself there.");
        }

        InputException error(String causeAndCure) {
            return new InputException(source + ":" + number + ": " + causeAndCure);
        }
    }

    static boolean isTag(String field) {
        return !field.isEmpty() && field.length() < 10 && field.chars().allMatch(c -> c >= '0' && c <= '9');
    }

    static List<InpCard> readAll(InputStream stream, String source) throws IOException {
        BufferedReader reader =
                new BufferedReader(new InputStreamReader(MshEncoding.plain(stream), StandardCharsets.ISO_8859_1));
        List<InpCard> cards = new ArrayList<>();
        int number = 0;
        for (String raw = reader.readLine(); raw != null; raw = reader.readLine()) {
            number++;
            String text =
                    MshEncoding.text(raw.getBytes(StandardCharsets.ISO_8859_1)).strip();
            if (text.isEmpty() || text.startsWith("**")) {
                continue;
            }
            Line line = new Line(source, number, text);
            InpCard last = cards.isEmpty() ? null : cards.get(cards.size() - 1);
            if (text.startsWith("*")) {
                cards.add(of(line));
            } else if (last != null && last.lines.isEmpty() && last.head.text.endsWith(",") && text.contains("=")) {
                cards.set(cards.size() - 1, of(new Line(source, last.head.number, last.head.text + text)));
            } else if (last != null) {
                last.lines.add(line);
            }
        }
        return cards;
    }

    private static InpCard of(Line head) {
        List<String> fields = head.fields();
        Map<String, String> parameters = new HashMap<>();
        for (String field : fields.subList(1, fields.size())) {
            String[] sides = field.split("=", 2);
            parameters.put(plain(sides[0]), sides.length > 1 ? sides[1].strip() : "");
        }
        String title = fields.get(0);
        return new InpCard(plain(title.substring(1)), MshInput.printable(title), head, parameters, new ArrayList<>());
    }

    private static String plain(String word) {
        return word.replaceAll("\\s", "").toLowerCase(Locale.ROOT);
    }

    boolean has(String parameter) {
        return parameters.containsKey(parameter);
    }

    /** Empty if it is not given. */
    String value(String parameter) {
        return parameters.getOrDefault(parameter, "");
    }

    String need(String parameter) {
        if (value(parameter).isEmpty()) {
            throw head.error(title + " has no " + parameter + ". Add \", " + parameter + "=...\" to this line.");
        }
        return value(parameter);
    }
}
