package feynkrack.linalg.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import feynkrack.linalg.sparse.ordering.Graph;
import feynkrack.parallel.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.sparse.csc.decomposition.chol.CholeskyUpLooking_DSCC;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SymbolicFactorTest {
    @AutoClose
    private final Workers workers = new Workers(2);

    private SymbolicFactor analyse(int vertices, List<int[]> cliques) {
        return new Problem(IntStream.range(0, vertices).map(v -> 1).toArray(), cliques).analyse(workers);
    }

    private static List<int[]> squares(int side, int first) {
        List<int[]> squares = new ArrayList<>();
        for (int i = 0; i < side * (side - 1); i++) {
            if (i % side < side - 1) {
                int v = first + i;
                squares.add(new int[] {v, v + 1, v + side, v + side + 1});
            }
        }
        return squares;
    }

    @Test
    void countsTheNonZerosThatEjmlFinds() {
        for (int seed = 1; seed < 20; seed++) {
            Problem problem = Problem.random(seed);
            SymbolicFactor structure = problem.analyse(workers);
            var reference = new CholeskyUpLooking_DSCC();
            assertThat(reference.decompose(problem.sparse(structure))).isTrue();
            assertThat(structure.factorEntries())
                    .isEqualTo(reference.getL().nz_length)
                    .isLessThanOrEqualTo(structure.storedEntries());
            assertThat(structure.bytes()).isGreaterThanOrEqualTo(8 * structure.storedEntries());
        }
    }

    @ParameterizedTest
    @CsvSource({"24, 24, 24", "90, 80, 2", "400, 6, 6"})
    void theForecastIsLowButNotFarOff(int nx, int ny, int nz) {
        Problem problem = Problem.box(nx, ny, nz);
        Graph graph = Graph.ofCliques(problem.unknownsOfVertex(), problem.cliqueStart(), problem.cliqueVertices());
        long entries = problem.analyse(workers).factorEntries();
        assertThat(Forecast.entries(graph, 2500, workers)).isBetween(entries / 2, entries);
    }

    @Test
    void assemblesTheLowerTriangle() {
        for (int seed = 0; seed < 20; seed++) {
            Problem problem = Problem.random(seed);
            SymbolicFactor structure = problem.analyse(workers);
            DMatrixRMaj found = new DMatrixRMaj(structure.size(), structure.size());
            problem.assemble(structure, 2).forEachEntry((row, column, value) -> {
                assertThat(row).isGreaterThanOrEqualTo(column);
                found.set(row, column, value / 2);
                found.set(column, row, value / 2);
            });
            assertThat(Problem.distance(found.data, problem.dense(structure).data))
                    .isLessThan(1e-12);
        }
    }

    @Test
    void refusesAnEntryOutsideThePattern() {
        SymmetricMatrix matrix = new SymmetricMatrix(analyse(2, List.of()));
        assertThatIllegalArgumentException().isThrownBy(() -> matrix.add(new int[] {0, 1}, 2, new double[4], 1));
    }

    /** George (1973) dissects a square of side k with 31/4 k^2 log2 k non-zeros; a band has k^3. */
    @Test
    void fillsASquareLessThanTheLeadingTermOfGeorgesBound() {
        int side = 128;
        assertThat(analyse(side * side, squares(side, 0)).factorEntries())
                .isLessThan(31L * side * side * 7 / 4 * 3 / 4);
    }

    @Test
    void componentsAndAHubAddLittleFill() {
        int each = 40 * 40;
        long alone = analyse(each, squares(40, 0)).factorEntries();
        List<int[]> cliques = new ArrayList<>();
        for (int part = 0; part < 3; part++) {
            cliques.addAll(squares(40, 1 + part * each));
        }
        IntStream.range(0, 3 * each).forEach(v -> cliques.add(new int[] {0, v + 1}));
        assertThat(analyse(3 * each + 1, cliques).factorEntries()).isLessThan(3 * (alone * 11 / 10 + each));
    }

    @Test
    void ordersADiagonalAndAFullMatrix() {
        assertThat(analyse(5000, List.of()).storedEntries()).isEqualTo(5000);
        SymbolicFactor full = analyse(300, List.of(IntStream.range(0, 300).toArray()));
        assertThat(full.storedEntries()).isEqualTo(300 * 301 / 2);
        assertThat(full.flops()).isEqualTo(300 * 301 * 601 / 6.0);
    }
}
