package dev.fragilis.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DensitiesTest {
  @Test
  void keepsItsHeightUpToABoundAndIsZeroBeyond() {
    double[] uniform = IntStream.rangeClosed(0, 3999).mapToDouble(i -> i / 3999.0).toArray();
    // A draw on the bound meets its own reflection, which adds 0.0017.
    assertThat(Densities.estimate(uniform, new double[] {-0.01, 0, 0.5, 1, 1.01}))
        .containsExactly(new double[] {0, 1, 1, 1, 0}, within(2e-3));
  }

  @Test
  void aVeryWidePriorDoesNotHideThePosterior() {
    double[] posterior = IntStream.range(0, 1000).mapToDouble(i -> i / 1000.0).toArray();
    double[] prior = IntStream.range(-500, 500).mapToDouble(i -> i * 100.0).toArray();
    double[] x = Densities.priorAgainstPosterior("x", prior, posterior).marks().get(0).x;
    assertThat(x[x.length - 1] - x[0]).isBetween(1.0, 5.0);
  }
}
