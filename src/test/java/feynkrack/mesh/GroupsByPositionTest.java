package feynkrack.mesh;

import static feynkrack.testing.Blocks.THICKNESS;
import static feynkrack.testing.Blocks.YOUNG;
import static feynkrack.testing.Shapes.bare;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import feynkrack.error.InputException;
import feynkrack.io.casefile.CaseFile;
import feynkrack.linalg.Vector3;
import feynkrack.mesh.element.CellType;
import feynkrack.spec.ExistingCrack;
import feynkrack.spec.Origin;
import feynkrack.testing.Blocks;
import feynkrack.testing.Grids;
import feynkrack.testing.Shapes;
import feynkrack.testing.Solved;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class GroupsByPositionTest {
    private static final Mesh PLATE = Grids.box(CellType.QUAD4, 10, 4, 1, 10, 4, 1);

    private static Mesh resolved(Mesh mesh, String conditions) {
        return GroupsByPosition.resolve(
                Blocks.elastic(mesh.dimension(), "group.g={" + conditions + "}").toCase(), mesh);
    }

    @ParameterizedTest
    @MethodSource("feynkrack.testing.Grids#cellTypes")
    void holdAndLoadAMeshWithoutGroups(CellType type) {
        CaseFile file = Blocks.elastic(
                type.dimension(),
                "group.x0.x=0",
                "group.y0.y=0",
                "group.z0.z=0",
                "group.end.x=6",
                "boundary.end.pressure=-5",
                "group.tip.near=[6.1, 2, 0]",
                "gauge.tip={to='tip', component='x'}");
        Solved run = Solved.of(file, bare(Grids.distorted(Grids.box(type, 3, 2, 2, 6, 2, THICKNESS), 1)));
        assertThat(run.last().force()).isCloseTo(5 * 2 * THICKNESS, within(1e-9));
        assertThat(run.last().gauges()[0]).isCloseTo(5 * 6 / YOUNG, within(1e-11));
        assertThat(run.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        near=[2.2, 0.9]                       | 1  | 0 | 1
        y=4, x=[1.5, 5]                       | 4  | 1 | 3
        y=4.0001                              | 11 | 1 | 10
        x=3                                   | 5  | 1 | 4
        x=[0, 2]                              | 15 | 1 | 8
        x=[0, 2], dimension=2                 | 15 | 2 | 8
        y=0, dimension=0                      | 11 | 0 | 11
        of='y1', x=[8, 20]                    | 3  | 1 | 2
        of='y1', near=[3, 0]                  | 1  | 0 | 1
        of='body', x=10                       | 5  | 1 | 4
        """)
    void giveABoundaryItsNodesAndFacets(String conditions, int nodes, int dimension, int elements) {
        List<Group> groups = Groups.find(resolved(PLATE, conditions), "g", "case");
        assertThat(Groups.nodes(groups)).hasSize(nodes);
        assertThat(Groups.highest(groups)).singleElement().satisfies(group -> {
            assertThat(group.dimension()).isEqualTo(dimension);
            assertThat(group.elements().count()).isEqualTo(elements);
        });
    }

    @ParameterizedTest
    @EnumSource(names = {"TET10", "HEX20", "PRISM15"})
    void aLineInASolidHasEdges(CellType type) {
        Mesh mesh = resolved(Grids.box(type, 2, 2, 2, 2, 2, 2), "x=2, y=2");
        Elements edges = Groups.highest(Groups.find(mesh, "g", "case")).get(0).elements();
        assertThat(edges.types()).containsExactly(CellType.LINE3, CellType.LINE3);
        for (int e = 0; e < 2; e++) {
            assertThat(mesh.coordinates()[3 * edges.node(e, 2) + 2] % 1).isEqualTo(0.5);
        }
    }

    @Test
    void aMaterialTakesItsCellsFromThoseBeforeIt() {
        CaseFile file = Blocks.elastic(
                2,
                "material.body.poisson=0",
                "boundary.x1.tx=1",
                "group.soft.x=[0, 4]",
                "group.softer.x=[0, 1]",
                "material.soft={young=1000, poisson=0}",
                "material.softer={young=100, poisson=0}");
        for (Mesh mesh : List.of(
                PLATE, Blocks.with(Blocks.with(Blocks.with(bare(PLATE), named("x0")), named("x1")), named("y0")))) {
            assertThat(Solved.of(file, mesh).last().displacement())
                    .isCloseTo(1 / 100.0 + 3 / 1000.0 + 6 / YOUNG, within(1e-12));
        }
        assertThatThrownBy(() -> Solved.of(Solved.with(file, "group.softer.x=[0, 5]"), PLATE))
                .hasMessageContaining("later materials take every cell of \"soft\"");
    }

    private static Group named(String name) {
        return Groups.find(PLATE, name, "case").get(0);
    }

    @Test
    void aCrackTakesInnerFacetsOrCells() {
        ExistingCrack crack = new ExistingCrack(new Origin("case"), "g", 1);
        assertThat(CrackedCells.of(resolved(PLATE, "x=5, y=[0, 2]"), crack, List.of()))
                .hasSize(4);
        assertThat(CrackedCells.of(resolved(PLATE, "x=[5, 6], y=[0, 3]"), crack, List.of()))
                .hasSize(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        group.g={x=10.2, y=4};boundary.g.fx=1               | at (10, 4, 0). Give x = 10 to take it
        group.g={near=[1, 4]};boundary.g.pressure=1         | needs whole edges
        group.g={x=3};material.g={young=1, poisson=0}       | has no cell
        group.g={x=3, dimension=2}                          | nothing of dimension 2
        group.g={of='x1', dimension=0}                      | Give dimension = 1
        group.g.x=[2, 1]                                    | a range from low to high
        group.x1.x=10                                       | already has a group "x1"
        boundary.nowhere.ux=0                               | [group.NAME]
        group.a.near=[1, 0];group.b.near=[1.1, 0];gauge.g={from='a', to='b', component='x'} | the same nodes
        """)
    void mistakesAreNamed(String settings, String message) {
        assertThatThrownBy(() ->
                        Solved.of(Solved.with(Blocks.elastic(2, "boundary.x1.ux=1"), settings.split(";", -1)), PLATE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void ofSettlesWhichOfTwoOverlappingGroupsPrevails() {
        Mesh mesh = Blocks.withCells(PLATE, "left", p -> p[0] < 4);
        CaseFile file = Blocks.elastic(
                2,
                "material.body.poisson=0",
                "boundary.x1.tx=1",
                "group.soft.of=left",
                "material.soft={young=1000, poisson=0}");
        assertThat(Solved.of(file, mesh).last().displacement()).isCloseTo(4 / 1000.0 + 6 / YOUNG, within(1e-12));
    }

    @Test
    void aRangeThatTheMeshDoesNotFollowIsWarnedOf() {
        CaseFile loaded = Blocks.elastic(2, "group.g={y=4, x=[2.5, 6.5]}", "boundary.g.pressure=1");
        assertThat(Solved.of(loaded, PLATE).warnings())
                .singleElement()
                .asString()
                .contains("from x = 3 to 6");
        for (String range : List.of("[3, 6]", "[3, 99]")) {
            assertThat(Solved.of(loaded.with("group.g.x", range), PLATE).warnings())
                    .isEmpty();
        }
        Mesh bent = Shapes.mapped(PLATE, p -> new Vector3(p.x(), p.y() == 2 && p.x() == 4 ? 2.3 : p.y(), 0));
        CaseFile cracked = Blocks.elastic(2, "group.g={y=2, x=[0, 7]}", "crack.g.damage=1", "boundary.y1.uy=0.01");
        assertThat(Solved.of(cracked, PLATE).warnings()).isEmpty();
        assertThat(Solved.of(cracked, bent).warnings())
                .singleElement()
                .asString()
                .contains("has a gap", "y = [0.7, 3.3]");
        assertThat(Solved.of(cracked.with("group.g.y", "[0.7, 3.3]"), bent).warnings())
                .isEmpty();
    }

    @Test
    void aPositionFarFromTheMeshIsWarnedOf() {
        assertThat(Solved.of(Blocks.elastic(2, "group.g.near=[10000, 0]", "boundary.g.fx=1"), PLATE)
                        .warnings())
                .singleElement()
                .asString()
                .contains("(10, 0, 0)", "9990");
    }
}
