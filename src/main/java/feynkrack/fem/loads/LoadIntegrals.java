package feynkrack.fem.loads;

import feynkrack.fem.dofs.DofMap;
import feynkrack.fem.dofs.Functional;
import feynkrack.fem.geometry.Cells;
import feynkrack.fem.geometry.Frame;
import feynkrack.fem.geometry.Mapping;
import feynkrack.fem.kernels.CellMaterials;
import feynkrack.linalg.IntList;
import feynkrack.linalg.Vectors;
import feynkrack.mesh.Elements;
import feynkrack.mesh.Group;
import feynkrack.mesh.Groups;
import feynkrack.mesh.Incidence;
import feynkrack.mesh.Mesh;
import feynkrack.mesh.element.Shape;
import feynkrack.spec.Axis;
import feynkrack.spec.Boundary;
import feynkrack.spec.Gravity;
import feynkrack.spec.Origin;
import java.util.List;
import java.util.Map;

/** Turns total forces, tractions, pressures and self-weight into nodal forces: {@code f_a = integral of N_a t}. */
public final class LoadIntegrals {
    private final Mesh mesh;
    private final Frame frame;
    private final Cells cells;
    private final DofMap dofMap;
    private final double thickness;
    private final int d;

    public LoadIntegrals(Mesh mesh, Frame frame, Cells cells, DofMap dofMap, double thickness) {
        this.mesh = mesh;
        this.frame = frame;
        this.cells = cells;
        this.dofMap = dofMap;
        this.thickness = thickness;
        d = mesh.dimension();
    }

    public AppliedLoad on(Boundary boundary) {
        double[] total = frame.vector(boundary.force(), boundary.origin());
        double[] traction = frame.vector(boundary.traction(), boundary.origin());
        boolean overArea = length(traction) > 0 || boundary.pressure() != 0;
        if (!overArea && length(total) == 0) {
            return load(new double[0], 0, boundary.constant());
        }
        for (Map.Entry<Axis, Double> held : boundary.displacement().entrySet()) {
            int i = frame.component(held.getKey(), boundary.origin());
            if (total[i] != 0 || traction[i] != 0) {
                throw boundary.origin()
                        .error("\"" + boundary.group() + "\" has both a displacement and a force along "
                                + frame.letter(i) + ". Give one of the two.");
            }
        }
        List<Group> groups =
                Groups.find(mesh, boundary.group(), boundary.origin().place());
        int dimension = groups.stream().mapToInt(Group::dimension).max().orElse(0);
        if (overArea && dimension != d - 1) {
            throw boundary.origin()
                    .error("a traction or pressure needs a Physical " + Groups.kind(d - 1) + ", but \""
                            + boundary.group() + "\" is a Physical " + Groups.kind(dimension)
                            + ". Use such a group, or give a total force with fx, fy or fz.");
        }
        double[] integral = new double[mesh.nodeCount()];
        double[] forces = new double[d * integral.length];
        double measure = 0;
        for (Group group : groups) {
            for (int e = 0;
                    group.dimension() == dimension && e < group.elements().count();
                    e++) {
                measure += addIntegrals(group.elements(), e, 1, integral);
            }
            if (group.dimension() == dimension && boundary.pressure() != 0) {
                addPressure(group.elements(), boundary, forces);
            }
        }
        double[] uniform = new double[d];
        for (int i = 0; i < d; i++) {
            uniform[i] = total[i] / measure + traction[i];
        }
        for (int at = 0; at < forces.length; at++) {
            forces[at] += integral[at / d] * uniform[at % d];
        }
        double size = measure * (boundary.pressure() != 0 ? Math.abs(boundary.pressure()) : length(uniform));
        return load(forces, size, boundary.constant());
    }

    public AppliedLoad weight(Gravity gravity, CellMaterials materials) {
        double[] acceleration = frame.vector(gravity.acceleration(), gravity.origin());
        double[] mass = new double[mesh.nodeCount()];
        double total = 0;
        for (int e = 0; e < mesh.cellCount(); e++) {
            total += addIntegrals(mesh.cells(), e, materials.of(e).density(), mass);
        }
        if (total == 0) {
            throw gravity.origin().error("[gravity] acts on nothing. Give a material a density.");
        }
        double[] forces = new double[d * mass.length];
        for (int at = 0; at < forces.length; at++) {
            forces[at] = mass[at / d] * acceleration[at % d];
        }
        return load(forces, total * length(acceleration), gravity.constant());
    }

    /** Adds {@code density} times the integral of each shape function to its node, and returns the sum. */
    private double addIntegrals(Elements elements, int e, double density, double[] integral) {
        int dimension = elements.types()[e].dimension();
        if (dimension == 0) {
            integral[elements.node(e, 0)] += density;
            return density;
        }
        Shape shape = Shape.of(elements.types()[e]);
        double[] tangents = new double[9];
        double sum = 0;
        for (int q = 0; q < shape.points(); q++) {
            Mapping.tangents(elements, e, shape.derivatives(q), frame.coordinates(), tangents);
            double w = density * thickness * shape.weight(q) * Mapping.stretch(tangents, dimension);
            double[] values = shape.values(q);
            for (int a = 0; a < values.length; a++) {
                integral[elements.node(e, a)] += w * values[a];
            }
            sum += w;
        }
        return sum;
    }

    private void addPressure(Elements faces, Boundary boundary, double[] forces) {
        Incidence incidence = Incidence.of(mesh);
        double[] xyz = frame.coordinates();
        double[] normal = new double[3];
        double[] tangents = new double[9];
        for (int e = 0; e < faces.count(); e++) {
            int cell = cellBehind(faces, e, incidence, boundary.origin());
            Shape shape = Shape.of(faces.types()[e]);
            double[] push = new double[d * faces.types()[e].nodes()];
            double inward = 0;
            for (int q = 0; q < shape.points(); q++) {
                Mapping.tangents(faces, e, shape.derivatives(q), xyz, tangents);
                Mapping.normal(tangents, d - 1).store(normal, 0);
                for (int k = 0; k < push.length; k++) {
                    double part = thickness * shape.weight(q) * shape.values(q)[k / d] * normal[k % d];
                    push[k] += part;
                    inward += part * (cells.centroids()[3 * cell + k % d] - xyz[3 * faces.node(e, k / d) + k % d]);
                }
            }
            for (int k = 0; k < push.length; k++) {
                forces[d * faces.node(e, k / d) + k % d] += Math.signum(inward) * boundary.pressure() * push[k];
            }
        }
    }

    private int cellBehind(Elements faces, int face, Incidence incidence, Origin origin) {
        int first = faces.node(face, 0);
        int found = -1;
        int count = 0;
        for (int k = incidence.start()[first]; k < incidence.start()[first + 1]; k++) {
            int cell = incidence.cells()[k];
            int shared = 0;
            for (int a = 0; a < faces.types()[face].corners(); a++) {
                for (int b = 0; b < mesh.cells().types()[cell].corners(); b++) {
                    shared += faces.node(face, a) == mesh.cells().node(cell, b) ? 1 : 0;
                }
            }
            if (shared == faces.types()[face].corners()) {
                found = cell;
                count++;
            }
        }
        if (count != 1) {
            throw origin.error("a pressure needs a group on the body's boundary, but near " + mesh.describeNode(first)
                    + " this one is inside it, so it has no side to push on. Use a traction (tx, ty, tz) there.");
        }
        return found;
    }

    private AppliedLoad load(double[] forces, double size, boolean constant) {
        IntList loaded = new IntList();
        for (int at = 0; at < forces.length; at++) {
            if (forces[at] != 0) {
                loaded.add(at);
            }
        }
        int[] dofs = new int[loaded.size()];
        double[] weights = new double[dofs.length];
        double[] resultant = new double[d];
        for (int k = 0; k < dofs.length; k++) {
            int at = loaded.get(k);
            dofs[k] = dofMap.dof(at / d, at % d);
            weights[k] = forces[at];
            resultant[at % d] += forces[at];
        }
        return new AppliedLoad(new Functional(dofs, weights), resultant, size, constant);
    }

    private static double length(double[] vector) {
        return Math.sqrt(Vectors.dot(vector, vector));
    }
}
