package feynkrack.io.gmsh;

import java.io.IOException;

/** Nodes and elements in MSH 1 and 2, where each element carries one physical tag. */
record Msh2Sections(MshInput in, MshRecords records) {
    void nodes(boolean parametric) throws IOException {
        for (long left = in.countLine("the number of nodes"); left > 0; left--) {
            records.node(in.tag("a node's tag"));
            if (parametric) {
                int dimension = records.dimension();
                in.integer("an entity's tag");
                in.skipReals(dimension % 3, "a parametric coordinate");
            }
        }
    }

    void elements(boolean firstVersion) throws IOException {
        long left = in.countLine("the number of elements");
        while (left > 0) {
            if (in.binary()) {
                left -= binaryBlock(left);
            } else {
                textElement(firstVersion);
                left--;
            }
        }
    }

    private void textElement(boolean firstVersion) throws IOException {
        long tag = in.tag("an element's tag");
        ElementKind kind = records.kind();
        // MSH 1 has the physical tag, the entity and the number of nodes.
        records.element(kind, tag, physical(firstVersion ? 3 : in.integer("the number of an element's tags")));
    }

    private int binaryBlock(long left) throws IOException {
        ElementKind kind = records.kind();
        int count = in.integer("the number of elements in a block");
        int tags = in.integer("the number of an element's tags");
        if (count < 0 || count > left) {
            throw in.damaged("a block has " + count + " elements where " + left + " remain");
        }
        for (int e = 0; e < count; e++) {
            long tag = in.tag("an element's tag");
            records.element(kind, tag, physical(tags));
        }
        return count;
    }

    /** The first of an element's tags; the others are its entity and partitions. */
    private int physical(int tags) throws IOException {
        if (tags < 0) {
            throw in.damaged("an element has " + tags + " tags");
        }
        int physical = tags > 0 ? in.integer("a physical tag") : 0;
        for (int t = 1; t < tags; t++) {
            in.tag("an entity or partition");
        }
        return physical;
    }
}
