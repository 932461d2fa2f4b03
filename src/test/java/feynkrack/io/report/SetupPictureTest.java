package feynkrack.io.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import feynkrack.mesh.Group;
import feynkrack.mesh.Groups;
import feynkrack.mesh.GroupsByPosition;
import feynkrack.mesh.Incidence;
import feynkrack.mesh.Mesh;
import feynkrack.mesh.element.CellType;
import feynkrack.spec.Boundary;
import feynkrack.spec.Case;
import feynkrack.testing.Blocks;
import feynkrack.testing.Grids;
import feynkrack.testing.Program;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;

class SetupPictureTest {
    private static final Mesh PLATE = Grids.box(CellType.TRI3, 8, 4, 1, 80, 40, 1);

    @TempDir
    Path folder;

    private static SetupPicture picture(Mesh mesh, String... settings) {
        Case spec = Blocks.elastic(mesh.dimension(), settings).toCase();
        return SetupPicture.of(spec, mesh, new Labels("block", spec.units()));
    }

    private static List<Actions.Arrow> arrows(String group, String... settings) {
        Case spec = Blocks.elastic(2, settings).toCase();
        Mesh mesh = GroupsByPosition.resolve(spec, PLATE);
        Group edges = Groups.highest(Groups.find(mesh, group, "")).get(0);
        Boundary boundary = spec.boundaries().get(spec.boundaries().size() - 1);
        return Actions.of(boundary, Site.on(mesh, edges, Incidence.of(mesh), 4)).arrows();
    }

    @Test
    void arrowsFollowAFormulaAndAreEvenlySpacedOnCoarseCells() {
        List<Actions.Arrow> arrows = arrows("x1", "boundary.x1.pressure=\"3 * max(32 - y, 0)\"");

        assertThat(arrows).hasSize(8).allSatisfy(arrow -> {
            assertThat(arrow.vector().x())
                    .isCloseTo(-(32 - arrow.site().position().y()) / 32, within(1e-9));
            assertThat(arrow.vector().y()).isCloseTo(0, within(1e-9));
        });
    }

    @Test
    void pressureInACrackPushesBothFaces() {
        List<Actions.Arrow> arrows =
                arrows("cut", "group.cut={y=20, x=[20, 60]}", "crack.cut.damage=1", "boundary.cut.pressure=1");

        assertThat(arrows).filteredOn(arrow -> arrow.vector().y() > 0.99).hasSize(11);
        assertThat(arrows).filteredOn(arrow -> arrow.vector().y() < -0.99).hasSize(11);
    }

    @Test
    void theLegendTellsWhatIsThereAndWhatIsNotWithNamesAsText() throws Exception {
        String svg = picture(
                        PLATE,
                        "units=kN-m",
                        "group.'<b>&'={near=[80, 40]}",
                        "boundary.'<b>&'.fy=-2",
                        "gauge.tip={to=\"x1\", component=\"y\"}",
                        "boundary.y1.un=0",
                        "boundary.nowhere.ux=0")
                .svg();

        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(new InputSource(new StringReader(svg)))
                        .getDocumentElement()
                        .getTextContent())
                .contains(
                        "block: 80 × 40 m, 64 cells",
                        "x0: ux = 0; on a curve, 5 nodes",
                        "<b>&: fy = -2 kN; on 1 node",
                        "tip: gauge along y, at x1",
                        "y1: un = 0",
                        "nowhere is not drawn");
    }

    @Test
    void aMaterialInsideASolidShinesThrough() throws IOException {
        Mesh block = Grids.box(CellType.HEX8, 8, 8, 4, 8, 8, 4);
        String[] core = {
            "boundary.x1.ux=1", "group.core={x=[2, 6], y=[2, 6], z=[1, 3]}", "material.core={young=1, poisson=0}"
        };

        assertThat(warmth(picture(block, core))).isGreaterThan(warmth(picture(block, core[0])) + 15);
    }

    /** Red less blue, at the middle of the body. */
    private static int warmth(SetupPicture picture) throws IOException {
        String png = picture.svg().replaceFirst("(?s).*base64,([^\"]*).*", "$1");
        BufferedImage image =
                ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(png)));
        int colour = image.getRGB(image.getWidth() / 2, image.getHeight() / 2);
        return ((colour >> 16) & 255) - (colour & 255);
    }

    @Test
    void aFinerMeshHardlyMakesThePictureLarger() throws IOException {
        int coarse = picture(Grids.box(CellType.HEX8, 4, 4, 4, 8, 8, 8), "boundary.x1.ux=1")
                .svg()
                .length();

        assertThat(picture(Grids.box(CellType.HEX8, 32, 32, 32, 8, 8, 8), "boundary.x1.ux=1")
                        .svg()
                        .length())
                .isLessThan(2 * coarse);
    }

    @Test
    void checkDrawsACaseWhoseSupportsFail() throws IOException {
        Path file = folder.resolve("setup.png");

        Program check = Program.run("check", Program.BEAM, "--set", "boundary.left.ux=", "--picture", file)
                .expect(2);

        assertThat(check.out()).contains("Picture   " + file).doesNotContain("ready");
        assertThat(ImageIO.read(file.toFile()).getWidth()).isEqualTo(1920);
        assertThat(Program.run("check", Program.BEAM, "--picture", folder.resolve("case.toml"))
                        .expect(2)
                        .err())
                .contains("must end in .svg or .png");
    }
}
