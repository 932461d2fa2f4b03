package feynkrack.io.report;

import feynkrack.linalg.Vector3;
import java.util.ArrayList;
import java.util.List;

/** Names beside the things that they name, each placed where it covers no other name and no symbol, if it can be. */
final class Callouts {
    private static final int MOST = 30;
    private static final double LETTER = 7.6;
    private static final double HALF_HEIGHT = 9;

    private record Name(String words, int colour, Vector3 anchor, Vector3 side) {}

    private record LabelBox(Vector3 centre, double halfWidth, double halfHeight) {
        boolean overlaps(LabelBox other) {
            return Math.abs(centre.x() - other.centre.x()) < halfWidth + other.halfWidth
                    && Math.abs(centre.y() - other.centre.y()) < halfHeight + other.halfHeight;
        }
    }

    private final Projection view;
    private final List<Name> names = new ArrayList<>();
    private final List<LabelBox> taken = new ArrayList<>();

    Callouts(Projection view) {
        this.view = view;
    }

    /** Takes a point of the picture, and the side of it that is preferred. */
    void add(String words, int colour, Vector3 anchor, Vector3 side) {
        String brief = Legend.shortened(words, 22);
        boolean named = names.stream()
                .anyMatch(name -> name.words.equals(brief)
                        && name.anchor.minus(Symbols.flat(anchor)).length() < 8);
        if (!named && names.size() < MOST) {
            names.add(new Name(brief, colour, Symbols.flat(anchor), side));
        }
    }

    /** Keeps names off a symbol between two points. */
    void avoid(Vector3 from, Vector3 to) {
        taken.add(new LabelBox(
                from.toward(to, 0.5), Math.abs(to.x() - from.x()) / 2 + 4, Math.abs(to.y() - from.y()) / 2 + 4));
    }

    void draw(Canvas canvas) {
        for (Name name : names) {
            LabelBox patch = place(name);
            taken.add(new LabelBox(patch.centre, patch.halfWidth + 3, patch.halfHeight + 2));
            Vector3 at = patch.centre;
            canvas.segment(name.anchor.x(), name.anchor.y(), at.x(), at.y(), name.colour, 0.6);
            canvas.box(
                    at.x() - patch.halfWidth,
                    at.y() - HALF_HEIGHT,
                    at.x() + patch.halfWidth,
                    at.y() + HALF_HEIGHT,
                    Raster.mix(name.colour, 0xffffff, 0.84),
                    1);
            canvas.text(name.words, at.x(), at.y() + 4.5, 0.5, true);
        }
    }

    private LabelBox place(Name name) {
        double halfWidth = LETTER * name.words.length() / 2 + 5;
        double preferred = Math.atan2(name.side.y(), name.side.x());
        LabelBox best = new LabelBox(name.anchor, halfWidth, HALF_HEIGHT);
        double least = Double.POSITIVE_INFINITY;
        for (int distance = 20; distance <= 110; distance += 10) {
            for (int turn = -6; turn < 6; turn++) {
                double angle = preferred + turn * Math.PI / 6;
                double x = name.anchor.x() + (distance + halfWidth - HALF_HEIGHT) * Math.cos(angle);
                double y = name.anchor.y() + distance * Math.sin(angle);
                Vector3 centre = new Vector3(
                        Math.max(halfWidth, Math.min(view.width() - halfWidth, x)),
                        Math.max(HALF_HEIGHT, Math.min(view.height() - HALF_HEIGHT, y)),
                        0);
                LabelBox patch = new LabelBox(centre, halfWidth, HALF_HEIGHT);
                double cost = distance
                        + 16 * Math.abs(turn)
                        + 200 * taken.stream().filter(patch::overlaps).count();
                best = cost < least ? patch : best;
                least = Math.min(least, cost);
            }
        }
        return best;
    }
}
