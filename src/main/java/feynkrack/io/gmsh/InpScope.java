package feynkrack.io.gmsh;

import feynkrack.mesh.element.CellType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The numbers and names of one instance of a part, or of the model around the instances. Case does not matter. */
final class InpScope {
    /** An element, by its index in the file's table of its dimension. */
    record Element(CellType type, int index) {}

    final String name;
    /** Indices in the file, by number. */
    final Map<Long, Integer> nodes = new HashMap<>();

    final Map<Long, Element> elements = new HashMap<>();
    final Sets<Integer> nodeSets = new Sets<>("node", nodes);
    final Sets<Element> elementSets = new Sets<>("element", elements);
    final Sets<Element> surfaces = new Sets<>("surface", Map.of());

    InpScope(String name) {
        this.name = name;
    }

    /** Named sets of one kind, in the order of the file. */
    static final class Sets<T> {
        private final String kind;
        private final Map<Long, T> numbered;
        private final Map<String, List<T>> members = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        private final List<String> names = new ArrayList<>();

        private Sets(String kind, Map<Long, T> numbered) {
            this.kind = kind;
            this.numbered = numbered;
        }

        /** The set to add to; a set may be given in several pieces. */
        List<T> open(String name) {
            if (!has(name)) {
                names.add(name);
            }
            return members.computeIfAbsent(name, unused -> new ArrayList<>());
        }

        boolean has(String name) {
            return members.containsKey(name);
        }

        List<String> names() {
            return names;
        }

        /** The member with a number, or the members of the set with a name. */
        List<T> find(String field, InpCard.Line line) {
            T one = InpCard.isTag(field) ? numbered.get(line.tag(field)) : null;
            List<T> found = one != null ? List.of(one) : members.get(field);
            if (found == null) {
                throw line.error("there is no " + kind + (InpCard.isTag(field) ? " " : " set ")
                        + MshInput.printable(field) + ". Define it above this line, or take it out here.");
            }
            return List.copyOf(found);
        }

        /** The members from a first number to a last in steps; numbers that nothing has are passed over. */
        List<T> range(InpCard.Line line) {
            List<Long> bounds = line.fields().stream().map(line::tag).toList();
            long step = bounds.size() > 2 ? bounds.get(2) : 1;
            if (bounds.size() < 2 || step == 0) {
                throw line.error("generate needs the first number, the last and a step. Write them as in 1, 20, 1.");
            }
            long first = bounds.get(0);
            long last = bounds.get(1);
            LongStream tags = (last - first) / step <= numbered.size()
                    ? LongStream.iterate(first, tag -> tag <= last, tag -> tag + step)
                    : numbered.keySet().stream()
                            .mapToLong(tag -> tag)
                            .filter(tag -> tag >= first && tag <= last && (tag - first) % step == 0);
            return tags.boxed()
                    .flatMap(tag -> Stream.ofNullable(numbered.get(tag)))
                    .toList();
        }
    }
}
