package feynkrack.mesh;

import feynkrack.linalg.Vector3;
import java.util.ArrayList;
import java.util.List;

/** One of the equal cubes that fill space, by its place along each axis. */
public record GridBox(long i, long j, long k) {
    public static GridBox holding(Vector3 point, double edge) {
        return new GridBox(Math.round(point.x() / edge), Math.round(point.y() / edge), Math.round(point.z() / edge));
    }

    /** This and the 26 that touch it. */
    public List<GridBox> withNeighbours() {
        List<GridBox> boxes = new ArrayList<>();
        for (int n = 0; n < 27; n++) {
            boxes.add(new GridBox(i + n % 3 - 1, j + n / 3 % 3 - 1, k + n / 9 - 1));
        }
        return boxes;
    }
}
