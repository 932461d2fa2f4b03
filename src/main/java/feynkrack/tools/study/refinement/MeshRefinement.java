package feynkrack.tools.study.refinement;

import feynkrack.post.resolution.DamagedZone;
import feynkrack.text.Figures;
import feynkrack.tools.study.plan.TaskFolder;
import feynkrack.tools.study.plan.TaskFolder.TaskFile;
import feynkrack.tools.study.plan.Variation;
import feynkrack.tools.study.refinement.SizeField.Spot;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;

/**
 * The passes of one run under --refine. Each is meshed around the damage of those before it, since a crack moves and
 * grows as its cells shrink, until the damage lies wholly in cells of the target size. Then the next target is taken.
 */
public final class MeshRefinement {
    private static final int MOST_PASSES_A_SIZE = 8;

    /** A pass shrinks the cells by at most this factor. */
    private static final double SHRINKING = 3;

    /** Gmsh's largest cells exceed the size that it is asked for by less than this factor. */
    private static final double SPREAD = 1.5;

    private final Variation base;
    private final TaskFolder tasks;
    private final List<Double> targets;
    private final List<Variation> passes = new ArrayList<>();
    private final List<Variation> settled = new ArrayList<>();

    /** The zones of the passes on the present target, none of which is made coarse again. */
    private final List<Spot> kept = new ArrayList<>();

    private double size = Double.POSITIVE_INFINITY;
    private int passesOnTarget;
    private int earlierCells;
    private String obstacle = "";

    public MeshRefinement(Variation base, List<Double> sizes, TaskFolder tasks) {
        this.base = base;
        this.tasks = tasks;
        targets = new ArrayList<>(sizes);
        passes.add(base.pass(0, ""));
    }

    public List<Variation> passes() {
        return passes;
    }

    public Variation last() {
        return passes.get(passes.size() - 1);
    }

    /** For each target that has been reached, the pass that did. */
    public List<Variation> settled() {
        return settled;
    }

    /** Why the next target was given up; empty if it was not. */
    public String obstacle() {
        return obstacle;
    }

    /** Takes in the completed last pass, with its cells and internal length, and returns whether another follows. */
    public boolean advance(int cells, double length) throws IOException {
        if (!(length > 0)) {
            obstacle = "no material damages.";
            return false;
        }
        if (targets.isEmpty()) {
            targets.add(DamagedZone.ADVISED * length);
        }
        List<Spot> zone = SizeField.spots(Files.readString(tasks.file(last().name(), TaskFile.ZONE)));
        double largest = zone.stream().mapToDouble(Spot::size).max().orElse(0);
        double mean = zone.stream().mapToDouble(Spot::size).average().orElse(0);
        double target = targets.get(settled.size());

        if (largest <= SPREAD * target && mean <= 1.1 * target && !settled.contains(last())) {
            settled.add(last());
            kept.clear();
            passesOnTarget = 0;
            earlierCells = 0;
            return settled.size() < targets.size() && advance(cells, length);
        }
        if (cells == earlierCells && mean > SPREAD * size) {
            obstacle = "Gmsh made the same mesh again. It heeds no size field on transfinite or extruded parts, or in a"
                    + " merged mesh: vary the numbers of the .geo instead.";
            return false;
        }
        if (passesOnTarget++ == MOST_PASSES_A_SIZE) {
            obstacle = "after " + MOST_PASSES_A_SIZE + " passes damage still reaches cells of "
                    + Figures.number(largest, 3)
                    + ", where " + Figures.number(target, 4)
                    + " was the aim. The crack finds a new path on each mesh, or"
                    + " spreads: refine a wider region in the .geo.";
            return false;
        }
        if (size > target) {
            kept.clear();
        }
        kept.addAll(zone);
        size = Math.max(target, Math.min(size, mean) / SHRINKING);
        earlierCells = cells;
        String view = Files.readString(tasks.file(passes.get(0).name(), TaskFile.SIZES));
        passes.add(base.pass(passes.size(), script(view)));
        return true;
    }

    /** Finer cells where the crack begins would make a pass choose a radius too small for the rest of its band. */
    private String script(String view) {
        if (base.length() > 0) {
            return SizeField.script(view, kept, size, base.length());
        }
        List<Spot> even = kept.stream()
                .map(spot -> new Spot(spot.x(), spot.y(), spot.z(), spot.size(), false))
                .toList();
        return SizeField.script(view, even, size, size / DamagedZone.ADVISED);
    }
}
