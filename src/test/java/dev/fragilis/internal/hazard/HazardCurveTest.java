package dev.fragilis.internal.hazard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;

class HazardCurveTest {
  @Test
  void aPowerLawIsExactBetweenPoints() {
    HazardCurve curve = HazardCurve.of(new double[] {0.1, 1}, new double[] {1e-2, 1e-4});
    assertThat(curve.rateAt(0.5)).isCloseTo(4e-4, withinPercentage(1e-10));
    assertThat(curve.levelAt(4e-4)).isCloseTo(0.5, withinPercentage(1e-10));
    assertThat(curve.rateAt(0.01)).isEqualTo(1e-2);
    assertThat(curve.rateAt(1.1)).isZero();
    assertThat(curve.levelAt(1)).isNaN();
  }

  @Test
  void pointsWithoutALogarithmAreLeftOut() {
    HazardCurve curve =
        HazardCurve.ofProbabilities(
            new double[] {0, 0.1, 0.2, 0.3, 0.4}, new double[] {1, 1, 0.5, 0.1, 0}, 50);
    assertThat(curve.levels()).containsExactly(0.2, 0.3);
    assertThat(curve.rate(0)).isCloseTo(Math.log(2) / 50, withinPercentage(1e-12));
  }

  @Test
  void aRisingCurveIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> HazardCurve.of(new double[] {1, 2}, new double[] {0.1, 0.2}));
  }
}
