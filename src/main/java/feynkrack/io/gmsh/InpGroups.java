package feynkrack.io.gmsh;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes groups of the sets and surfaces of an Abaqus file. */
final class InpGroups {
    /** The group of all cells, for a file whose element sets leave some out. */
    private static final String ALL = "all";

    private final MshFile file;
    private final InpScope model;
    private final List<InpScope> scopes;

    /** Takes the model, then its instances. */
    InpGroups(MshFile file, List<InpScope> scopes) {
        this.file = file;
        this.scopes = scopes;
        model = scopes.get(0);
    }

    /** Sets of cells come first, those of parts before those of the assembly, since materials go by them. */
    void addAll() {
        Set<String> cellSets = new HashSet<>();
        List<InpScope> partsFirst = new ArrayList<>(scopes);
        Collections.rotate(partsFirst, -1);
        for (InpScope scope : partsFirst) {
            for (String name : scope.elementSets.names()) {
                // Abaqus/CAE makes one of these for each face number of each surface.
                if (!name.matches("_.*_S\\d")
                        && add(label(scope, name), scope.elementSets.open(name)) == file.dimension()) {
                    cellSets.add(label(scope, name));
                }
            }
        }
        BitSet left = file.cells();
        file.sets.stream()
                .filter(set -> set.dimension() == file.dimension())
                .forEach(set -> left.andNot(set.members()));
        if (!cellSets.isEmpty() && !left.isEmpty() && !cellSets.contains(ALL)) {
            file.sets.add(new MshFile.NamedSet(file.dimension(), ALL, file.cells()));
        }
        Map<String, BitSet> nodeSets = new LinkedHashMap<>();
        for (InpScope scope : partsFirst) {
            for (String name : scope.surfaces.names()) {
                add(label(scope, name), scope.surfaces.open(name));
            }
            for (String name : scope.nodeSets.names()) {
                BitSet nodes = new BitSet();
                scope.nodeSets.open(name).forEach(nodes::set);
                nodeSets.put(label(scope, name), nodes);
            }
        }
        // A node set that repeats an element set or a surface adds nothing to it.
        file.sets.forEach(set -> nodeSets.remove(set.name(), file.nodesOf(set.dimension(), set.members())));
        NodeSets.add(file, nodeSets);
    }

    /** A part's set has its instance's name before its own, unless there is no other that it could be. */
    private String label(InpScope scope, String name) {
        boolean shared = scopes.stream()
                .anyMatch(other -> !other.equals(scope)
                        && (other.nodeSets.has(name) || other.elementSets.has(name) || other.surfaces.has(name)));
        return shared && !scope.equals(model) ? scope.name + "." + name : name;
    }

    /** Adds the elements of the highest dimension among some, and returns that dimension. */
    private int add(String name, List<InpScope.Element> elements) {
        int dimension =
                elements.stream().mapToInt(e -> e.type().dimension()).max().orElse(-1);
        BitSet members = new BitSet();
        elements.stream().filter(e -> e.type().dimension() == dimension).forEach(e -> members.set(e.index()));
        if (dimension >= 0) {
            file.sets.add(new MshFile.NamedSet(dimension, name, members));
        }
        return dimension;
    }
}
