package feynkrack.io.casefile;

import feynkrack.spec.Axis;
import feynkrack.spec.Selection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a [group.NAME]. */
final class GroupTable {
    private static final List<Key> COORDINATES = List.of(Key.X, Key.Y, Key.Z);

    private GroupTable() {}

    static Selection assemble(Table table) {
        if (table.entries().isEmpty()) {
            throw table.origin()
                    .error("[" + table.title() + "] has no condition. Give it near = [x, y], a value or range of x, y"
                            + " or z, or of = \"GROUP\".");
        }
        Map<Axis, Selection.Range> ranges = new EnumMap<>(Axis.class);
        for (Axis axis : Axis.values()) {
            List<Double> ends = numbers(table.get(COORDINATES.get(axis.index())));
            if (!ends.isEmpty()) {
                ranges.put(axis, new Selection.Range(ends.get(0), ends.get(ends.size() - 1)));
            }
        }
        return new Selection(
                table.origin(),
                table.name(),
                (String) table.get(Key.OF),
                table.get(Key.DIMENSION) instanceof Long dimension ? dimension.intValue() : null,
                Collections.unmodifiableMap(ranges),
                numbers(table.get(Key.NEAR)));
    }

    private static List<Double> numbers(@Nullable Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(Double.class::cast).toList();
        }
        return value instanceof Double one ? List.of(one) : List.of();
    }
}
