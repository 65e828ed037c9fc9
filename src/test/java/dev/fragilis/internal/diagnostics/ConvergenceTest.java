package dev.fragilis.internal.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.fragilis.internal.io.DrawsCsv;
import dev.fragilis.internal.posterior.Draws;
import dev.fragilis.internal.table.Table;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConvergenceTest {
  @ParameterizedTest
  @ValueSource(strings = {"odd", "long", "single", "short"})
  void agreesWithPosterior(String name) {
    Draws draws = DrawsCsv.of(Reference.table(name + "-draws"));
    Table expected = Reference.table(name + "-summary");
    assertThat(expected.column("variable").texts()).isEqualTo(draws.variables());
    for (int row = 0; row < expected.rowCount(); row++) {
      String variable = draws.variables().get(row);
      Summary s = Summary.of(variable, draws.chains(variable));
      double[] ours = {
        s.mean(),
        s.median(),
        s.sd(),
        s.q5(),
        s.q95(),
        s.mcseMean(),
        s.essBulk(),
        s.essTail(),
        s.rhat()
      };
      for (int i = 0; i < ours.length; i++) {
        double theirs = expected.columns().get(i + 1).number(row);
        assertThat(ours[i])
            .as("%s of %s", expected.headers().get(i + 1), variable)
            .isCloseTo(theirs, within(1e-10 * Math.abs(theirs)));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-200, 1e200})
  void doesNotDependOnTheUnit(double unit) {
    double[][] chains = Reference.normal(1, 4, 251);
    double[][] scaled =
        Arrays.stream(chains)
            .map(chain -> Arrays.stream(chain).map(x -> x * unit).toArray())
            .toArray(double[][]::new);
    assertThat(Convergence.rhat(scaled)).isCloseTo(Convergence.rhat(chains), within(1e-6));
    assertThat(Convergence.essBulk(scaled)).isEqualTo(Convergence.essBulk(chains));
    assertThat(Convergence.essTail(scaled)).isEqualTo(Convergence.essTail(chains));
    assertThat(Convergence.mcseMean(scaled) / unit)
        .isCloseTo(Convergence.mcseMean(chains), withinPercentage(1e-9));
  }

  @Test
  void energyFractionFollowsItsDefinition() {
    // Squared changes 4, 1 and 9 over n = 4, against a variance of 35/12.
    assertThat(Convergence.ebfmi(new double[] {1, 3, 2, 5}))
        .isCloseTo(3.5 / (35 / 12.0), within(1e-14));
  }

  @Property(tries = 200, seed = "1")
  void ordersAsTheJdkSorts(@ForAll double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    assertThat(Ranks.sorted(values)).containsExactly(sorted, within(0.0));
    assertThat(Arrays.stream(Ranks.of(values)).sum())
        .isEqualTo(values.length * (values.length + 1) / 2.0);
  }
}
