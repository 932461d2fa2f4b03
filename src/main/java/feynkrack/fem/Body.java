package feynkrack.fem;

import feynkrack.fem.dofs.DofMap;
import feynkrack.fem.dofs.FreeMotion;
import feynkrack.fem.dofs.Supports;
import feynkrack.fem.geometry.CellOrder;
import feynkrack.fem.geometry.Cells;
import feynkrack.fem.geometry.Frame;
import feynkrack.fem.kernels.CellKernel;
import feynkrack.fem.kernels.CellMaterials;
import feynkrack.fem.loads.AppliedLoad;
import feynkrack.fem.loads.LoadIntegrals;
import feynkrack.fem.loads.LoadPattern;
import feynkrack.linalg.LinearSolver;
import feynkrack.material.Hypothesis;
import feynkrack.mesh.Adjacency;
import feynkrack.mesh.Facets;
import feynkrack.mesh.Mesh;
import feynkrack.mesh.MeshChecks;
import feynkrack.mesh.Parts;
import feynkrack.parallel.Deferred;
import feynkrack.parallel.Workers;
import feynkrack.spec.Boundary;
import feynkrack.spec.Case;
import feynkrack.spec.DamageParameters;
import feynkrack.spec.Gravity;
import feynkrack.spec.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A case discretised on a mesh, and checked against it. Nothing in it changes while it is solved.
 *
 * @param mesh with its cells in the solver's order, which every array of the solver follows
 * @param originalCell for each cell, its index in the mesh as it was read
 * @param loads one for each of the case's boundaries, then the self-weight if there is one
 * @param scaled the loads at load factor 1 that follow the factor
 * @param constant the loads that hold throughout
 */
public record Body(
        Case spec,
        Mesh mesh,
        int[] originalCell,
        Facets boundary,
        Frame frame,
        Cells cells,
        CellMaterials materials,
        DofMap dofs,
        CellKernel kernel,
        List<AppliedLoad> loads,
        LoadPattern scaled,
        LoadPattern constant) {

    public static Body of(Case spec, Mesh asRead, LinearSolver solver, Workers workers, List<String> warnings) {
        double thickness = thickness(spec.model(), asRead);
        CellOrder order = CellOrder.of(asRead);
        Mesh mesh = order.mesh();
        Frame frame = new Frame(mesh);
        frame.explain(warnings);
        CellMaterials materials = new CellMaterials(spec, mesh);
        Supports supports = new Supports(spec, mesh, frame);
        Deferred<Facets> checked = new Deferred<>(() -> checkedBoundary(spec, mesh, frame, supports, warnings));
        Deferred<DofMap> ordered = new Deferred<>(() -> new DofMap(mesh, supports, solver, workers));
        Deferred<Cells> measured = new Deferred<>(() -> new Cells(mesh, frame, thickness));
        Deferred.together(workers, checked, ordered, measured);
        Facets boundary = checked.get();
        DofMap dofs = ordered.get();
        Cells cells = measured.get();

        LoadIntegrals integrals = new LoadIntegrals(mesh, frame, cells, dofs, thickness);
        List<AppliedLoad> loads = new ArrayList<>();
        for (Boundary each : spec.boundaries()) {
            loads.add(integrals.on(each));
        }
        Gravity gravity = spec.gravity();
        if (gravity != null) {
            loads.add(integrals.weight(gravity, materials));
        }
        LoadPattern scaled = new LoadPattern(dofs.byDof(supports.scaled()), new double[dofs.size()]);
        LoadPattern constant = new LoadPattern(dofs.byDof(supports.constant()), new double[dofs.size()]);
        for (AppliedLoad load : loads) {
            load.forces().addTo((load.constant() ? constant : scaled).force());
        }
        CellKernel kernel = CellKernel.of(cells, materials, dofs);
        return new Body(
                spec, mesh, order.original(), boundary, frame, cells, materials, dofs, kernel, loads, scaled, constant);
    }

    /** The same body with other parameters for its damage model. */
    public Body with(DamageParameters damage) {
        return new Body(
                spec.with(damage),
                mesh,
                originalCell,
                boundary,
                frame,
                cells,
                materials,
                dofs,
                kernel,
                loads,
                scaled,
                constant);
    }

    /** The memory of the mesh, the cells' arrays, the vectors and the factor. */
    public long bytes() {
        return dofs.structure().bytes() + kernel.bytes() + 260L * cells.count() + 320L * dofs.size();
    }

    private static double thickness(Model model, Mesh mesh) {
        Double thickness = model.thickness();
        boolean plane = model.hypothesis() != Hypothesis.SOLID;
        if (mesh.dimension() == 3) {
            if (thickness != null || plane) {
                throw model.origin()
                        .error(mesh.source() + " is a 3D mesh, and model.plane and model.thickness are for"
                                + " 2D only. Remove them from [model].");
            }
            return 1;
        }
        if (thickness == null || !plane) {
            throw model.origin()
                    .error(mesh.source() + " is a 2D mesh, so [model] needs "
                            + (!plane ? "plane = \"stress\" or \"strain\"" : "")
                            + (!plane && thickness == null ? ", and " : "")
                            + (thickness == null ? "a thickness" : "")
                            + ". If the body is meant to be 3D, give its volumes a Physical Volume and mesh it in 3D.");
        }
        return thickness;
    }

    private static Facets checkedBoundary(Case spec, Mesh mesh, Frame frame, Supports supports, List<String> warnings) {
        Adjacency adjacency = Adjacency.of(mesh);
        warnings.addAll(MeshChecks.check(mesh, adjacency));
        Parts parts = Parts.of(mesh, adjacency);
        Optional<String> touching = MeshChecks.touching(mesh, adjacency, parts);
        Optional<String> motion = FreeMotion.find(mesh, frame, parts, supports);
        if (motion.isPresent()) {
            throw spec.origin().error(motion.get() + (touching.isPresent() ? " " + touching.get() : ""));
        }
        if (touching.isPresent()) {
            warnings.add(touching.get());
        }
        return Facets.boundary(adjacency);
    }
}
