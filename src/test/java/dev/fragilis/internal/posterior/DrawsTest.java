package dev.fragilis.internal.posterior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;

class DrawsTest {
  @Test
  void keepsVariablesApartFromSamplerColumnsAndFromItsCallers() {
    double[] given = {1, 2, 3, 4};
    Draws draws = Draws.builder(2, 2).add("lp__", given).add("mu", given).build();
    given[0] = 9;
    draws.column("mu")[1] = 9;
    assertThat(draws.variables()).containsExactly("mu");
    assertThat(draws.samplerColumns()).containsExactly("lp__");
    assertThat(draws.chains("mu")).isDeepEqualTo(new double[][] {{1, 2}, {3, 4}});
  }

  @Test
  void refusesRaggedChainsAndRepeatedNames() {
    Draws.Builder builder = Draws.builder(2, 2).add("a", new double[4]);
    assertThatThrownBy(() -> builder.add("b", new double[][] {{1}, {2, 3, 4}}))
        .hasMessageContaining("2 chains of 2");
    assertThatThrownBy(() -> builder.add("a", new double[4])).hasMessageContaining("named a");
  }

  @Test
  void summariesHoldAtAnyScale() {
    assertThat(Statistics.quantiles(new double[] {4, 1, 3, 2}, 0, 0.25, 0.5, 1))
        .containsExactly(1, 1.75, 2.5, 4);
    assertThat(Statistics.sd(new double[] {1e-200, 2e-200, 3e-200}))
        .isCloseTo(1e-200, withinPercentage(1e-12));
    assertThat(Statistics.quantile(new double[] {1, Double.NaN, 3}, 0.05)).isNaN();
  }
}
