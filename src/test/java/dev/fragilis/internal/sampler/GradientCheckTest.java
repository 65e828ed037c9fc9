package dev.fragilis.internal.sampler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fragilis.LogDensity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GradientCheckTest {
  @Test
  void passesRightGradientsAtAnyScale() {
    assertThat(GradientCheck.at(Targets.bearings(), new double[] {1, -2}).passed()).isTrue();
    assertThat(GradientCheck.at(Targets.standardNormal(2), new double[2]).passed()).isTrue();
    assertThat(
            GradientCheck.at(
                    Targets.line(1000, 1e-7, 1e-9, 10, 1, 1e-9), new double[] {1e-7, 2e-9, -20})
                .passed())
        .isTrue();
    assertThat(
            GradientCheck.at(
                    Targets.line(1192, -61000, 1260, 67, 3.8, 18900), new double[] {0, 300, 10})
                .passed())
        .isTrue();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.0001, 0, -1, Double.NaN})
  void namesAWrongCoordinate(double factor) {
    LogDensity wrong =
        Targets.of(
            2,
            (x, g) -> {
              double value = Targets.bearings().evaluate(x, g);
              g[1] *= factor;
              return value;
            });
    GradientCheck check = GradientCheck.at(wrong, new double[] {1, -2});
    assertThat(check.passed()).isFalse();
    assertThat(check.coordinate()).isEqualTo(1);
  }
}
