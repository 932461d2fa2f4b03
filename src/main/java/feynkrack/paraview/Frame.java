package feynkrack.paraview;

import feynkrack.crack.Vec;
import feynkrack.mesh.Mesh;
import java.util.Arrays;

/**
 * A box with its edges along the axes of a picture.
 *
 * @param size its width, height and depth
 */
public record Frame(Vec centre, Vec right, Vec up, Vec size) {
    /** A turn that shows both the face of a body and a crack across it. */
    public static final double OBLIQUE = 1.2;

    /**
     * Frames a flat mesh face on, and a solid one from the side on which it is thinnest.
     *
     * @param turn the tangent of the angle by which a solid is seen from the right; from above it is half that
     */
    public static Frame of(Mesh mesh, double turn) {
        double[] points = mesh.coordinates();
        Vec toward;
        if (mesh.dimension() == 2) {
            Vec a = Vec.at(points, mesh.cells().node(0, 0));
            Vec b = Vec.at(points, mesh.cells().node(0, 1));
            Vec c = Vec.at(points, mesh.cells().node(0, 2));
            toward = b.minus(a).cross(c.minus(a)).unit();
            toward = toward.dot(new Vec(0.1, -0.3, 1)) < 0 ? toward.times(-1) : toward;
        } else {
            Vec box = around(points, Vec.X, Vec.Y).size();
            double thinnest = 1.05 * Math.min(box.x(), Math.min(box.y(), box.z()));
            toward = box.z() <= thinnest ? Vec.Z : box.y() <= thinnest ? Vec.Y.times(-1) : Vec.X;
        }
        Vec up = Math.abs(toward.y()) > 0.9 ? Vec.Z : Vec.Y;
        if (mesh.dimension() == 3) {
            toward = toward.plus(turn, up.cross(toward)).plus(turn / 2, up).unit();
        }
        Vec right = up.cross(toward).unit();
        return around(points, right, toward.cross(right));
    }

    /** The smallest frame with the given axes that holds the points, of which there is at least one. */
    public static Frame around(double[] points, Vec right, Vec up) {
        Vec[] axes = {right, up, right.cross(up)};
        double[] low = new double[3];
        double[] high = new double[3];
        Arrays.fill(low, Double.POSITIVE_INFINITY);
        Arrays.fill(high, Double.NEGATIVE_INFINITY);
        for (int k = 0; k < 3; k++) {
            Vec axis = axes[k];
            for (int i = 0; i < points.length; i += 3) {
                double along = axis.x() * points[i] + axis.y() * points[i + 1] + axis.z() * points[i + 2];
                low[k] = Math.min(low[k], along);
                high[k] = Math.max(high[k], along);
            }
        }
        Vec centre = Vec.ZERO;
        for (int k = 0; k < 3; k++) {
            centre = centre.plus((low[k] + high[k]) / 2, axes[k]);
        }
        return new Frame(centre, right, up, Vec.at(high, 0).minus(Vec.at(low, 0)));
    }

    /** The direction from the centre to the viewer. */
    public Vec toward() {
        return right.cross(up);
    }

    /** A point's place to the right of the centre, above it, and toward the viewer. */
    public Vec project(Vec point) {
        Vec offset = point.minus(centre);
        return new Vec(offset.dot(right), offset.dot(up), offset.dot(toward()));
    }

    /** The part of this frame near the points: their box, with a margin about as wide as the box or the body. */
    public Frame closeUp(double[] points) {
        if (points.length == 0) {
            return this;
        }
        Frame inner = around(points, right, up);
        Vec middle = project(inner.centre);
        double margin = Math.max(inner.size.length(), Math.min(size.x(), size.y()));
        boolean flatAndLong = size.x() > 2 * size.y() && size.z() < 1e-3 * size.y();
        double beside = flatAndLong ? 0.6 * margin : margin;
        double left = Math.max(-size.x() / 2, middle.x() - inner.size.x() / 2 - beside);
        double far = Math.min(size.x() / 2, middle.x() + inner.size.x() / 2 + beside);
        double bottom = Math.max(-size.y() / 2, middle.y() - inner.size.y() / 2 - margin);
        double top = Math.min(size.y() / 2, middle.y() + inner.size.y() / 2 + margin);
        return new Frame(
                centre.plus((left + far) / 2, right).plus((bottom + top) / 2, up),
                right,
                up,
                new Vec(far - left, top - bottom, size.z()));
    }
}
