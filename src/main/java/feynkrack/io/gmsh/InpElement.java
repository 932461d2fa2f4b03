package feynkrack.io.gmsh;

import feynkrack.mesh.element.CellType;
import feynkrack.mesh.element.Shape;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One of Abaqus's element types.
 *
 * @param places for each of its nodes, the place in Gmsh's order
 */
record InpElement(CellType type, int[] places) {
    /** The letters at the end choose an integration or further unknowns, and leave the nodes as they are. */
    private static final Pattern NAME = Pattern.compile("(CP[SE]|C3D|T[23]D)(\\d+)[RHIMSTPE]*");

    private static final Map<String, InpElement> TYPES = Map.ofEntries(
            Map.entry("T2", of(CellType.LINE2)),
            Map.entry("T3", of(CellType.LINE3, 0, 2, 1)),
            Map.entry("CP3", of(CellType.TRI3)),
            Map.entry("CP4", of(CellType.QUAD4)),
            Map.entry("CP6", of(CellType.TRI6)),
            Map.entry("CP8", of(CellType.QUAD8)),
            Map.entry("C3D4", of(CellType.TET4)),
            Map.entry("C3D5", of(CellType.PYRAMID5)),
            Map.entry("C3D6", of(CellType.PRISM6)),
            Map.entry("C3D8", of(CellType.HEX8)),
            Map.entry("C3D10", of(CellType.TET10, 0, 1, 2, 3, 4, 5, 6, 7, 9, 8)),
            Map.entry("C3D15", of(CellType.PRISM15, 0, 1, 2, 3, 4, 5, 6, 9, 7, 12, 14, 13, 8, 10, 11)),
            Map.entry(
                    "C3D20", of(CellType.HEX20, 0, 1, 2, 3, 4, 5, 6, 7, 8, 11, 13, 9, 16, 18, 19, 17, 10, 12, 14, 15)));

    /** The corners of the faces S1, S2 and so on, counted from 1. */
    private static final Map<CellType, List<String>> FACES = Map.of(
            CellType.TRI3, List.of("12", "23", "13"),
            CellType.QUAD4, List.of("12", "23", "34", "14"),
            CellType.TET4, List.of("123", "124", "234", "134"),
            CellType.PYRAMID5, List.of("1234", "125", "235", "345", "145"),
            CellType.PRISM6, List.of("123", "456", "1245", "2356", "1346"),
            CellType.HEX8, List.of("1234", "5678", "1256", "2367", "3478", "1458"));

    private static InpElement of(CellType type, int... places) {
        return new InpElement(
                type,
                places.length > 0 ? places : IntStream.range(0, type.nodes()).toArray());
    }

    static Optional<InpElement> named(String name) {
        Matcher parts = NAME.matcher(name.toUpperCase(Locale.ROOT));
        if (!parts.matches()) {
            return Optional.empty();
        }
        String family = parts.group(1).replaceFirst("CP.", "CP").replaceFirst("T.D", "T");
        return Optional.ofNullable(TYPES.get(family + parts.group(2)));
    }

    /** The index in {@link Shape#facets} of a face such as "S3", or -1. */
    static int facet(CellType type, String face) {
        List<String> faces = FACES.getOrDefault(type.linear(), List.of());
        int number = face.matches("[Ss][1-6]") ? face.charAt(1) - '1' : faces.size();
        for (int f = 0; number < faces.size() && f < faces.size(); f++) {
            String corners = Arrays.stream(Shape.of(type.linear()).facets()[f])
                    .sorted()
                    .mapToObj(corner -> Integer.toString(corner + 1))
                    .collect(Collectors.joining());
            if (corners.equals(faces.get(number))) {
                return f;
            }
        }
        return -1;
    }
}
