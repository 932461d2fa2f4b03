package feynkrack.damage.phasefield;

import feynkrack.damage.ProcessZone;
import feynkrack.fem.Body;
import feynkrack.linalg.IntList;
import feynkrack.linalg.SystemStructure;
import feynkrack.mesh.Elements;
import feynkrack.mesh.Incidence;
import feynkrack.spec.PhaseFieldParameters;
import java.util.ArrayList;
import java.util.List;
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
    private final SystemStructure structure;
    private final PhaseFieldParameters parameters;
    private final ProcessZone zone;
    private final Incidence incidence;
    private final int[] nodeOf;
    private final @Nullable BandCell[] byCell;

    /** Each cell that joins is added to the zone too. */
    Band(Body body, PhaseFieldParameters parameters, SystemStructure structure, ProcessZone zone) {
        this.body = body;
        this.parameters = parameters;
        this.structure = structure;
        this.zone = zone;
        incidence = Incidence.of(body.mesh());
        open = new boolean[structure.size()];
        sensitivity = new double[structure.size()];
        nodeOf = new int[structure.size()];
        byCell = new BandCell[body.cells().count()];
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
        Degradation degradation = Degradation.of(parameters, body.materials().of(cell), zone.strength(cell));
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
        BandCell joined = new BandCell(body, parameters, cell, corners, degradation);
        byCell[cell] = joined;
        cells.add(joined);
        zone.add(cell);
        return joined;
    }

    /** Lets one of the band's unknowns move. The field does not enter elastic cells. */
    void open(int unknown) {
        open[unknown] = true;
        int node = nodeOf[unknown];
        for (int k = incidence.start()[node]; k < incidence.start()[node + 1]; k++) {
            if (Double.isFinite(zone.strength(incidence.cells()[k]))) {
                join(incidence.cells()[k]);
            }
        }
    }
}
