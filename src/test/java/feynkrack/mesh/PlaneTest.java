package feynkrack.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import feynkrack.linalg.Vector3;
import feynkrack.mesh.element.CellType;
import feynkrack.testing.Grids;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class PlaneTest {
    private static final double[][] AXES = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    private static final Mesh FLAT = Grids.box(CellType.TRI3, 3, 2, 1, 3, 2, 0);

    @Test
    void aPlaneNormalToAnAxisTakesTheOtherTwoInOrder() {
        for (int[] axes : new int[][] {{0, 1}, {0, 2}, {1, 2}}) {
            Plane plane = Plane.of(laid(AXES[axes[1]], AXES[axes[0]]));
            assertThat(plane.aligned()).isTrue();
            assertThat(plane.first()).containsExactly(AXES[axes[0]]);
            assertThat(plane.second()).containsExactly(AXES[axes[1]]);
        }
    }

    @Test
    void aTiltedPlaneStartsFromTheProjectedXAxis() {
        Mesh mesh = laid(new double[] {0.6, 0, 0.8}, AXES[1]);
        Plane plane = Plane.of(mesh);
        assertThat(plane.aligned()).isFalse();
        assertThat(plane.first()).containsExactly(new double[] {0.6, 0, 0.8}, within(1e-14));
        assertThat(Vector3.at(plane.first(), 0)
                        .cross(Vector3.at(plane.second(), 0))
                        .toArray())
                .containsExactly(plane.normal(), within(1e-14));
        double[] local = mesh.localCoordinates();
        int last = local.length - 2;
        assertThat(Math.hypot(local[last] - local[0], local[last + 1] - local[1]))
                .isCloseTo(Math.sqrt(13), within(1e-13));
    }

    @Test
    void aShellIsRefused() {
        double[] xyz = FLAT.coordinates().clone();
        xyz[8] = 0.01;
        assertThatThrownBy(() -> Plane.of(Grids.moved(FLAT, xyz))).hasMessageContainingAll("shells", "Physical Volume");
    }

    private static Mesh laid(double[] u, double[] v) {
        double[] flat = FLAT.coordinates();
        double[] xyz = new double[flat.length];
        Arrays.setAll(xyz, i -> 7 + flat[i / 3 * 3] * u[i % 3] + flat[i / 3 * 3 + 1] * v[i % 3]);
        return Grids.moved(FLAT, xyz);
    }
}
