package feynkrack.stepping;

import feynkrack.fem.dofs.Functional;
import feynkrack.spec.Loading;
import org.jspecify.annotations.Nullable;

/** Ends a run early: when the force has fallen to a fraction of the peak, or a gauge has reached a value. */
final class StopRules {
    private final Loading loading;
    private final @Nullable Functional gauge;

    StopRules(Loading loading, Instruments instruments) {
        this.loading = loading;
        gauge = loading.stopAt() == null ? null : instruments.loadingGauge();
    }

    boolean met(CurveSoFar curve, Measurement state) {
        Double value = loading.stopAt();
        if (gauge != null && value != null && gauge.of(state.u()) / value >= 1 - 1e-9) {
            return true;
        }
        return curve.fallenBelow(loading.stopBelow());
    }
}
