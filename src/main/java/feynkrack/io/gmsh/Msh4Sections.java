package feynkrack.io.gmsh;

import java.io.IOException;
import java.util.Arrays;

/** Entities, nodes and elements in MSH 4.0 and 4.1, where elements belong to entities and those to groups. */
final class Msh4Sections {
    private final MshInput in;
    private final MshFile file;
    private final MshRecords records;
    private final boolean old;

    Msh4Sections(MshInput in, MshFile file, MshRecords records) {
        this.in = in;
        this.file = file;
        this.records = records;
        old = file.version == 40;
    }

    void entities(boolean partitioned) throws IOException {
        if (partitioned) {
            file.partitioned = true;
            records.tag("the number of partitions");
            for (long left = records.tag("the number of ghost entities"); left > 0; left--) {
                in.integer("a ghost entity's tag");
                in.integer("a ghost entity's partition");
            }
        } else if (old) {
            in.guessSizeWidth();
        }
        long[] counts = new long[4];
        for (int dimension = 0; dimension <= 3; dimension++) {
            counts[dimension] = in.size("the number of entities");
        }
        for (int dimension = 0; dimension <= 3; dimension++) {
            for (long left = counts[dimension]; left > 0; left--) {
                entity(dimension, partitioned);
            }
        }
    }

    private void entity(int dimension, boolean partitioned) throws IOException {
        int tag = in.integer("an entity's tag");
        int parentDimension = dimension;
        if (partitioned) {
            parentDimension = in.integer("the dimension of an entity's parent");
            in.integer("the tag of an entity's parent");
            integers(records.tag("the number of an entity's partitions"), "a partition");
        }
        in.skipReals(dimension == 0 && !old ? 3 : 6, "an entity's position");
        int[] physicals = integers(in.size("the number of an entity's groups"), "a physical tag");
        if (dimension > 0) {
            integers(in.size("the number of bounding entities"), "a bounding entity");
        }
        // An interface between partitions inherits tags that belong to its parent's dimension.
        if (parentDimension == dimension) {
            file.entities.put(MshFile.key(dimension, tag), physicals);
        }
    }

    void nodes() throws IOException {
        long[] tags = new long[64];
        for (long blocks = blocks(); blocks > 0; blocks--) {
            int dimension = (int) (blockEntity() >> 32);
            int parameters = in.integer("whether nodes are parametric") == 0 ? 0 : dimension;
            long count = in.size("the number of nodes in a block");
            for (int n = 0; n < count && !old; n++) {
                tags = n < tags.length ? tags : Arrays.copyOf(tags, Math.multiplyExact(2, n));
                tags[n] = records.tag("a node's tag");
            }
            for (int n = 0; n < count; n++) {
                records.node(old ? records.tag("a node's tag") : tags[n]);
                in.skipReals(parameters, "a parametric coordinate");
            }
        }
    }

    void elements() throws IOException {
        for (long blocks = blocks(); blocks > 0; blocks--) {
            long entity = blockEntity();
            ElementKind kind = records.kind();
            // An element on an entity of another dimension is in none of that entity's groups.
            int owner = kind.dimension() == entity >> 32 ? (int) entity : ElementTable.NO_OWNER;
            for (long left = in.size("the number of elements in a block"); left > 0; left--) {
                records.element(kind, records.tag("an element's tag"), owner);
            }
        }
    }

    /** Reads a section's header. Its totals are not needed, and other writers than Gmsh get them wrong. */
    private long blocks() throws IOException {
        if (old) {
            in.guessSizeWidth();
        }
        long blocks = in.size("the number of blocks");
        in.skipSizes(old ? 1 : 3, "a count or a range of tags");
        return blocks;
    }

    private long blockEntity() throws IOException {
        if (old) {
            int tag = in.integer("an entity's tag");
            return MshFile.key(records.dimension(), tag);
        }
        return MshFile.key(records.dimension(), in.integer("an entity's tag"));
    }

    private int[] integers(long count, String what) throws IOException {
        int[] values = new int[4];
        int n = 0;
        for (; n < count; n++) {
            values = n < values.length ? values : Arrays.copyOf(values, Math.multiplyExact(2, n));
            values[n] = in.integer(what);
        }
        return Arrays.copyOf(values, n);
    }
}
