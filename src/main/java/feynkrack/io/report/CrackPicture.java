package feynkrack.io.report;

import feynkrack.io.paraview.ColourMap;
import feynkrack.io.paraview.ViewBox;
import feynkrack.io.report.Labels.Quantity;
import feynkrack.linalg.Vector3;
import feynkrack.mesh.Mesh;
import feynkrack.post.crack.Crack;
import feynkrack.text.Figures;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The undeformed body as SVG: in 2D its damage with the crack on it, in 3D the crack inside its outline. */
final class CrackPicture {
    private static final int MARGIN = 6;
    private static final int LEGEND = 62;

    private static final ColourMap GLASS = new ColourMap("", "", true, false, List.of(0xeef1f4, 0xeef1f4));

    private final Mesh mesh;
    private final VisibleSurface visible;
    private final ColourMap colours;
    private final double[] damage;
    private final Crack crack;
    private final Labels labels;

    /** Takes the damage, or the separation, at the nodes. */
    CrackPicture(Mesh mesh, VisibleSurface visible, ColourMap colours, double[] damage, Crack crack, Labels labels) {
        this.labels = labels;
        this.mesh = mesh;
        this.colours = colours;
        this.damage = damage;
        this.crack = crack;
        this.visible = visible;
    }

    /** Draws what lies in a frame, as large as fits in the given width and height. */
    String svg(ViewBox frame, int width, int mostHeight) throws IOException {
        Projection view = Projection.fit(frame, width, mostHeight, MARGIN);
        int height = view.height();
        double[] xyz = mesh.coordinates();
        boolean surface = mesh.dimension() == 3 && !crack.isEmpty();
        double limit = surface ? crack.largestOpening() : 1;

        Raster raster = view.raster();
        raster.layer(surface ? GLASS : colours);
        for (int[] face : visible.faces()) {
            for (int c = 2; c < face.length; c++) {
                Vector3 values = new Vector3(damage[face[0]], damage[face[c - 1]], damage[face[c]]);
                raster.triangle(
                        view.pixel(xyz, face[0]), view.pixel(xyz, face[c - 1]), view.pixel(xyz, face[c]), values, 1);
            }
        }
        if (surface) {
            paintCrack(raster, view, limit);
        }

        SvgCanvas canvas = new SvgCanvas(width, height + LEGEND, "The crack in the body");
        canvas.image(raster, width, height);
        view.lines(canvas, xyz, visible.edges(), 0x4a515a, 1);
        if (mesh.dimension() == 2) {
            List<int[]> segments = new ArrayList<>();
            for (int i = 0; i < crack.pieces().length; i += 2) {
                segments.add(new int[] {crack.pieces()[i], crack.pieces()[i + 1]});
            }
            view.lines(canvas, crack.points(), segments, 0xffffff, 1.3);
        }
        canvas.box(0, height, width, height + LEGEND, 0xffffff, 1);
        ColourMap map = surface ? ColourMap.OPENING : colours;
        legend(
                canvas,
                map,
                surface ? labels.axis(map.title(), Quantity.LENGTH) : map.title(),
                limit,
                width / 2.0,
                height + 26);
        return canvas.finish();
    }

    private void paintCrack(Raster raster, Projection view, double limit) {
        raster.layer(ColourMap.OPENING);
        int[] pieces = crack.pieces();
        double[] opening = crack.opening();
        for (int i = 0; i < pieces.length; i += 3) {
            Vector3 a = view.pixel(crack.points(), pieces[i]);
            Vector3 b = view.pixel(crack.points(), pieces[i + 1]);
            Vector3 c = view.pixel(crack.points(), pieces[i + 2]);
            Vector3 values = new Vector3(opening[pieces[i]], opening[pieces[i + 1]], opening[pieces[i + 2]]);
            raster.triangle(a, b, c, values.times(limit > 0 ? 1 / limit : 0), Projection.light(a, b, c, 0.8));
        }
    }

    private static void legend(Canvas canvas, ColourMap map, String title, double limit, double middle, double top) {
        int half = 100;
        for (int x = -half; x < half; x += 4) {
            canvas.box(middle + x, top + 8, middle + x + 5, top + 20, map.colour((x + half + 2) / (2.0 * half)), 1);
        }
        canvas.text(title, middle, top, 0.5, true);
        canvas.text("0", middle - half - 8, top + 19, 1, true);
        canvas.text(Figures.number(limit, 3), middle + half + 9, top + 19, 0, true);
    }
}
