package feynkrack.io.gmsh;

import feynkrack.mesh.element.CellType;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One of Gmsh's element types, of any order.
 *
 * @param linear the first-order type with the same corners
 * @param solvable the type itself, if it is of first or second order
 */
record ElementKind(
        int gmshType,
        CellType linear,
        int order,
        int nodes,
        @Nullable CellType solvable) {
    private static final @Nullable ElementKind[] BY_TYPE = new ElementKind[138];

    static {
        for (CellType type : CellType.values()) {
            BY_TYPE[type.gmshType()] =
                    new ElementKind(type.gmshType(), type.linear(), type.order(), type.nodes(), type);
        }
        // From the third order up: the complete types, then those with nodes on their edges only.
        add(CellType.LINE2, 1, new int[] {26, 27, 28, 62, 63, 64, 65, 66});
        add(CellType.TRI3, 3, new int[] {21, 23, 25, 42, 43, 44, 45, 46}, 20, 22, 24, 52, 53, 54, 55, 56);
        add(CellType.QUAD4, 4, new int[] {36, 37, 38, 47, 48, 49, 50, 51}, 39, 40, 41, 57, 58, 59, 60, 61);
        add(CellType.TET4, 6, new int[] {29, 30, 31, 71, 72, 73, 74, 75}, 137, 32, 33, 79, 80, 81, 82, 83);
        add(CellType.HEX8, 12, new int[] {92, 93, 94, 95, 96, 97, 98}, 99, 100, 101, 102, 103, 104, 105);
        add(CellType.PRISM6, 9, new int[] {90, 91, 106, 107, 108, 109, 110}, 111, 112, 113, 114, 115, 116, 117);
        add(CellType.PYRAMID5, 8, new int[] {118, 119, 120, 121, 122, 123, 124}, 125, 126, 127, 128, 129, 130, 131);
    }

    static @Nullable ElementKind of(int gmshType) {
        return gmshType >= 0 && gmshType < BY_TYPE.length ? BY_TYPE[gmshType] : null;
    }

    static ElementKind of(CellType type) {
        return Objects.requireNonNull(BY_TYPE[type.gmshType()]);
    }

    int dimension() {
        return linear.dimension();
    }

    /** "tri6" and its like. */
    String name() {
        return linear.name().replaceAll("\\d", "").toLowerCase(Locale.ROOT) + nodes;
    }

    private static void add(CellType linear, int edges, int[] complete, int... incomplete) {
        for (int i = 0; i < complete.length; i++) {
            int n = i + 4;
            int nodes = switch (linear) {
                case LINE2 -> n;
                case TRI3 -> n * (n + 1) / 2;
                case QUAD4 -> n * n;
                case TET4 -> n * (n + 1) * (n + 2) / 6;
                case HEX8 -> n * n * n;
                case PRISM6 -> n * n * (n + 1) / 2;
                default -> n * (n + 1) * (2 * n + 1) / 6;
            };
            BY_TYPE[complete[i]] = new ElementKind(complete[i], linear, n - 1, nodes, null);
            if (i < incomplete.length) {
                int onEdges = linear.corners() + edges * (n - 2);
                BY_TYPE[incomplete[i]] = new ElementKind(incomplete[i], linear, n - 1, onEdges, null);
            }
        }
    }
}
