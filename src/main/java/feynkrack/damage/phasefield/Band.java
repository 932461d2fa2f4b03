package feynkrack.damage.phasefield;

import feynkrack.fem.Body;
import feynkrack.linalg.IntList;
import feynkrack.linalg.sparse.SymbolicFactor;
import feynkrack.mesh.Elements;
import feynkrack.mesh.Incidence;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The part of the body on which the phase field is solved. An intact cell below its strength adds nothing to the
 * field's equation, so it stays out until one of its nodes is opened, that is, allowed to leave {@code d = 0}.
 */
final class Band {
    /** In the order in which they joined. */
    final List<BandCell> cells = new ArrayList<>();
    /** The unknowns at those cells' corners. */
    final IntList unknowns = new IntList();
    /** For each unknown, whether all its cells are here. */
    final boolean[] open;
    /** For each unknown, the largest m of its cells: how fast stiffness falls with d at first. 0 outside the band. */
    final double[] sensitivity;

    private final Body body;
    private final SymbolicFactor structure;
    private final double[] strength;
    private final IntConsumer onJoining;
    private final Incidence incidence;
    private final int[] nodeOf;
    private final @Nullable BandCell[] byCell;

    /** Tells {@code onJoining} of each cell that joins. */
    Band(Body body, SymbolicFactor structure, double[] strength, IntConsumer onJoining) {
        this.body = body;
        this.structure = structure;
        this.strength = strength;
        this.onJoining = onJoining;
        incidence = Incidence.of(body.mesh());
        open = new boolean[structure.size()];
        sensitivity = new double[structure.size()];
        nodeOf = new int[structure.size()];
        byCell = new BandCell[strength.length];
    }

    /** A cell's entry, or null if it has not joined. */
    @Nullable
    BandCell find(int cell) {
        return byCell[cell];
    }

    /** The entry of a cell whose material damages, which joins if it has not. */
    BandCell join(int cell) {
        BandCell known = byCell[cell];
        if (known != null) {
            return known;
        }
        Elements elements = body.mesh().cells();
        Degradation degradation =
                Degradation.of(body.spec().model(), body.materials().of(cell), strength[cell]);
        int[] corners = new int[elements.types()[cell].corners()];
        for (int i = 0; i < corners.length; i++) {
            int unknown = structure.firstUnknown(elements.node(cell, i));
            if (sensitivity[unknown] == 0) {
                unknowns.add(unknown);
                nodeOf[unknown] = elements.node(cell, i);
            }
            sensitivity[unknown] = Math.max(sensitivity[unknown], degradation.m());
            corners[i] = unknown;
        }
        BandCell joined = new BandCell(body, cell, corners, degradation);
        byCell[cell] = joined;
        cells.add(joined);
        onJoining.accept(cell);
        return joined;
    }

    /** Lets one of the band's unknowns move. The field does not enter elastic cells. */
    void open(int unknown) {
        open[unknown] = true;
        int node = nodeOf[unknown];
        for (int k = incidence.start()[node]; k < incidence.start()[node + 1]; k++) {
            if (Double.isFinite(strength[incidence.cells()[k]])) {
                join(incidence.cells()[k]);
            }
        }
    }
}
