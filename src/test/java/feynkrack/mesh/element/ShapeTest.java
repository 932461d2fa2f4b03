package feynkrack.mesh.element;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import feynkrack.mesh.Facets;
import feynkrack.mesh.Mesh;
import feynkrack.testing.Grids;
import java.util.Arrays;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class ShapeTest {
    private static final String CELL_TYPES = "feynkrack.testing.Grids#cellTypes";

    @ParameterizedTest
    @EnumSource
    void eachFunctionIsOneAtItsNodeAndZeroAtTheOthers(CellType type) {
        Shape shape = Shape.of(type);
        for (int a = 0; a < type.nodes(); a++) {
            double[] expected = new double[type.nodes()];
            expected[a] = 1;
            assertThat(shape.valuesAt(shape.node(a))).containsExactly(expected, within(1e-14));
        }
    }

    @ParameterizedTest
    @EnumSource
    void polynomialsOfTheOrderAreReproducedWithTheirGradients(CellType type) {
        Shape shape = Shape.of(type);
        int d = type.dimension();
        double[] slope = new Random(1).doubles(d).toArray();
        for (int q = 0; q < shape.points(); q++) {
            double plane = 0;
            double value = 0;
            double[] gradient = new double[d];
            for (int a = 0; a < type.nodes(); a++) {
                double atNode = 1;
                for (int i = 0; i < d; i++) {
                    atNode += slope[i] * shape.node(a)[i];
                }
                plane += shape.values(q)[a] * atNode;
                value += shape.values(q)[a] * Math.pow(atNode, type.order());
                for (int i = 0; i < d; i++) {
                    gradient[i] += shape.derivatives(q)[a * d + i] * Math.pow(atNode, type.order());
                }
            }
            assertThat(shape.weight(q)).isPositive();
            assertThat(Arrays.stream(shape.values(q)).sum()).isCloseTo(1, within(1e-14));
            assertThat(value).isCloseTo(Math.pow(plane, type.order()), within(1e-13));
            double outer = type.order() * Math.pow(plane, type.order() - 1);
            assertThat(gradient)
                    .containsExactly(Arrays.stream(slope).map(s -> s * outer).toArray(), within(1e-13));
        }
    }

    @ParameterizedTest
    @MethodSource(CELL_TYPES)
    void onlyRigidMotionsHaveNoStrain(CellType type) {
        Shape shape = Shape.of(type);
        int d = type.dimension();
        DMatrixRMaj strains = new DMatrixRMaj(shape.points() * d * d, type.nodes() * d);
        for (int row = 0; row < strains.getNumRows(); row++) {
            int i = row % d;
            int j = row / d % d;
            for (int a = 0; a < type.nodes(); a++) {
                strains.set(row, a * d + i, shape.derivatives(row / d / d)[a * d + j]);
                strains.set(row, a * d + j, shape.derivatives(row / d / d)[a * d + i]);
            }
        }
        assertThat(Arrays.stream(SingularOps_DDRM.singularValues(strains))
                        .filter(s -> s > 1e-9)
                        .count())
                .isEqualTo(type.nodes() * d - d * (d + 1) / 2);
    }

    /** The patch test, cell by cell: the integral of grad N equals that of N n over the facets, on a curved cell. */
    @ParameterizedTest
    @MethodSource(CELL_TYPES)
    void theDivergenceTheoremHoldsOnACurvedCell(CellType type) {
        Shape shape = Shape.of(type);
        int d = type.dimension();
        Random random = new Random(2);
        DMatrixRMaj x = new DMatrixRMaj(type.nodes(), d);
        for (int k = 0; k < type.nodes() * d; k++) {
            x.set(k, shape.node(k / d)[k % d] + 0.1 * random.nextDouble());
        }
        DMatrixRMaj inside = new DMatrixRMaj(type.nodes(), d);
        for (int q = 0; q < shape.points(); q++) {
            DMatrixRMaj derivatives = new DMatrixRMaj(type.nodes(), d, true, shape.derivatives(q));
            DMatrixRMaj jacobian = CommonOps_DDRM.multTransA(x, derivatives, null);
            double volume = shape.weight(q) * CommonOps_DDRM.det(jacobian);
            CommonOps_DDRM.invert(jacobian);
            CommonOps_DDRM.multAdd(volume, derivatives, jacobian, inside);
        }
        DMatrixRMaj outside = new DMatrixRMaj(type.nodes(), d);
        for (int f = 0; f < shape.facets().length; f++) {
            int[] facet = shape.facets()[f];
            Shape side = Shape.of(shape.facetType(f));
            for (int k = 0; k < side.points() * d; k++) {
                int q = k / d;
                // A component of the normal is the determinant of that axis and the tangents.
                DMatrixRMaj frame = new DMatrixRMaj(d, d);
                frame.set(0, k % d, 1);
                for (int e = 0; e < facet.length * (d - 1) * d; e++) {
                    int row = 1 + e / d % (d - 1);
                    double term = side.derivatives(q)[e / d] * x.get(facet[e / d / (d - 1)], e % d);
                    frame.add(row, e % d, term);
                }
                for (int a = 0; a < facet.length; a++) {
                    double term = side.weight(q) * side.values(q)[a] * CommonOps_DDRM.det(frame);
                    outside.add(facet[a], k % d, term);
                }
            }
        }
        assertThat(CommonOps_DDRM.elementMaxAbs(inside)).isGreaterThan(0.05);
        assertThat(inside.data).containsExactly(outside.data, within(1e-13));
    }

    @ParameterizedTest
    @MethodSource(CELL_TYPES)
    void distortedCellsFillABoxAndTheirFreeFacetsCoverIt(CellType type) {
        Mesh mesh = Grids.distorted(Grids.box(type, 3, 2, 2, 3, 5, 7), 3);
        double inside = 0;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            inside += Measure.of(
                    type, mesh.coordinates(), mesh.cells().nodes(), mesh.cells().start()[cell]);
        }
        Facets boundary = Facets.boundary(mesh);
        double around = 0;
        for (int i = 0; i < boundary.count(); i++) {
            around += Measure.of(boundary.type(mesh, i), mesh.coordinates(), boundary.nodes(mesh, i), 0);
        }
        assertThat(inside).isCloseTo(type.dimension() == 2 ? 15 : 105, within(1e-12));
        assertThat(around).isCloseTo(type.dimension() == 2 ? 16 : 142, within(1e-12));
    }
}
