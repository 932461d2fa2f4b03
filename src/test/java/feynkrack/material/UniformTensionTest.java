package feynkrack.material;

import static feynkrack.testing.Blocks.G0;
import static feynkrack.testing.Blocks.POISSON;
import static feynkrack.testing.Blocks.STRENGTH;
import static feynkrack.testing.Blocks.THICKNESS;
import static feynkrack.testing.Blocks.YOUNG;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import feynkrack.io.casefile.CaseFile;
import feynkrack.mesh.element.CellType;
import feynkrack.solution.Step;
import feynkrack.spec.Case;
import feynkrack.testing.Blocks;
import feynkrack.testing.Grids;
import feynkrack.testing.Solved;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A block much smaller than the radius damages uniformly, and its curve has a closed form. */
class UniformTensionTest {
    @ParameterizedTest
    @CsvSource({
        "TRI3, stress, secant, gaussian",
        "QUAD4, strain, secant, uniform",
        "QUAD8, stress, incremental, gaussian",
        "TET4, solid, secant, gaussian",
        "HEX8, solid, incremental, uniform",
        "PRISM6, solid, secant, gaussian"
    })
    void followsTheClosedForm(CellType type, String plane, String law, String kernel) {
        CaseFile file = Blocks.concrete(
                type.dimension(),
                20,
                "boundary.x1.ux=0.004",
                "loading.steps=200",
                "model.law=" + law,
                "model.kernel=" + kernel);
        file = type.dimension() == 2 ? file.with("model.plane", plane) : file;
        Solved run = Solved.of(file, Grids.distorted(Grids.box(type, 2, 2, 2, 2, 2, THICKNESS), 4));

        double nu = POISSON;
        double modulus = plane.equals("strain") ? YOUNG / (1 - nu * nu) : YOUNG;
        double lambda = YOUNG * nu / (plane.equals("stress") ? 1 - nu * nu : (1 + nu) * (1 - 2 * nu));
        double trace = switch (plane) {
            case "stress" -> 1 - nu;
            case "strain" -> 1 - nu / (1 - nu);
            default -> 1 - 2 * nu;
        };
        double overstressPerStrain = Math.sqrt(YOUNG * (lambda * trace * trace + YOUNG / (1 + nu))) / STRENGTH;
        double area = 2 * THICKNESS;
        for (Step step : run.steps()) {
            double strain = step.displacement() / 2;
            double survival = survival(overstressPerStrain * strain, law);
            assertThat(step.force())
                    .isCloseTo(area * modulus * strain * (1e-6 + (1 - 1e-6) * survival), withinPercentage(0.02));
            assertThat(run.fields().get(step.index()).damage()[0]).isCloseTo(1 - survival, within(1e-4));
        }

        // The dissipation is the integral of the intact energy over the loss of survival.
        double dissipated = 0;
        for (int k = 0; k < 4000; k++) {
            double strain = (k + 0.5) * 5e-7;
            double lost =
                    survival(overstressPerStrain * k * 5e-7, law) - survival(overstressPerStrain * (k + 1) * 5e-7, law);
            dissipated += 2 * area * modulus * strain * strain / 2 * lost;
        }
        assertThat(run.last().dissipatedEnergy()).isCloseTo(dissipated, withinPercentage(0.1));
        Case spec = file.toCase();
        assertThat(spec.model()
                        .damage()
                        .peakStress(spec.materials().get(0), spec.model().hypothesis()))
                .isCloseTo(run.peak().force() / area, withinPercentage(0.05));
    }

    /** The root of {@code z = overstress exp(-H(z) / 2)}, by bisection. */
    private static double survival(double overstress, String law) {
        double low = 1;
        double high = Math.max(1, overstress);
        double killing = 0;
        for (int k = 0; k < 60; k++) {
            double z = (low + high) / 2;
            killing = G0 * STRENGTH * (z - 1) * (law.equals("secant") ? z : (z - 1) / 2);
            boolean above = z > overstress * Math.exp(-killing / 2);
            low = above ? low : z;
            high = above ? z : high;
        }
        return Math.exp(-killing);
    }
}
