package feynkrack.io.report;

import feynkrack.linalg.Vector3;
import feynkrack.spec.Axis;
import feynkrack.spec.Boundary;
import feynkrack.spec.Formula;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** What a boundary does at some sites: the directions that it holds, and the arrows of what it moves and loads. */
record Actions(List<Restraint> holds, List<Arrow> arrows) {
    record Restraint(Site site, Vector3 direction) {}

    /** The longest of each kind has a vector of length 1. */
    record Arrow(Site site, Vector3 vector, boolean force) {}

    static Actions of(Boundary boundary, List<Site> sites) {
        Actions actions = new Actions(new ArrayList<>(), new ArrayList<>());
        Formula normal = boundary.normal();
        for (Site site : sites) {
            boundary.displacement().forEach((axis, value) -> {
                if (value.isZero()) {
                    actions.holds.add(new Restraint(site, along(axis)));
                }
            });
            if (normal != null && normal.isZero()) {
                actions.holds.add(new Restraint(site, site.outward()));
            }
        }
        actions.add(
                sites,
                false,
                site -> vector(boundary.displacement(), value -> value.at(site.position()))
                        .plus(normal == null ? 0 : normal.at(site.position()), site.outward()));
        actions.add(sites, true, site -> vector(boundary.force(), value -> value));
        actions.add(sites, true, site -> vector(boundary.traction(), value -> value.at(site.position())));
        List<Site> faces = new ArrayList<>(sites);
        sites.stream()
                .filter(Site::inner)
                .forEach(site ->
                        faces.add(new Site(site.position(), site.outward().times(-1), true)));
        actions.add(
                faces, true, site -> site.outward().times(-boundary.pressure().at(site.position())));
        return actions;
    }

    private void add(List<Site> sites, boolean force, Function<Site, Vector3> field) {
        double longest =
                sites.stream().map(field).mapToDouble(Vector3::length).max().orElse(0);
        for (Site site : sites) {
            Vector3 vector = field.apply(site);
            if (vector.length() > 0.03 * longest) {
                arrows.add(new Arrow(site, vector.times(1 / longest), force));
            }
        }
    }

    static <T> Vector3 vector(Map<Axis, T> components, Function<T, Double> value) {
        Vector3 sum = Vector3.ZERO;
        for (Map.Entry<Axis, T> component : components.entrySet()) {
            sum = sum.plus(value.apply(component.getValue()), along(component.getKey()));
        }
        return sum;
    }

    static Vector3 along(Axis axis) {
        return switch (axis) {
            case X -> Vector3.X;
            case Y -> Vector3.Y;
            case Z -> Vector3.Z;
        };
    }
}
