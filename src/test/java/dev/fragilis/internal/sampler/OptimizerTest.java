package dev.fragilis.internal.sampler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.fragilis.LogDensity;
import dev.fragilis.internal.math.RandomStreams;
import dev.fragilis.internal.sampler.Optimum.Status;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptimizerTest {
  @Property(tries = 60, seed = "1")
  void findsANormalWhateverItsScalesAndCorrelation(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 12) int dimension,
      @ForAll @IntRange(max = 5) int nines) {
    UniformRandomProvider random = RandomStreams.of(seed, "test", 0);
    double[] deviations = random.doubles(dimension, -8, 8).map(e -> Math.pow(10, e)).toArray();
    double[] means = Arrays.stream(deviations).map(d -> d * random.nextDouble(-100, 100)).toArray();
    double rho = 1 - Math.pow(10, -nines);
    Optimum optimum =
        Optimizer.maximize(Targets.normal(means, deviations, rho), new double[dimension]);
    assertThat(optimum.status()).isEqualTo(Status.FOUND);
    for (int i = 0; i < dimension; i++) {
      assertThat(optimum.point()[i]).isCloseTo(means[i], within(1e-8 * deviations[i]));
      assertThat(optimum.covariance()[0][i] / deviations[0] / deviations[i])
          .isCloseTo(Math.pow(rho, i), within(1e-6));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1192, -61000, 1260, 67, 3.8, 18900",
    "62, -60, 0.0176, 3982, 18, 1.1",
    "1000, 1e9, 1e3, 1e4, 10, 1e3",
    "1000, 1e-7, 1e-9, 10, 1, 1e-9",
    "4, 1.1, 0.2, 0, 1, 0.17"
  })
  void matchesLeastSquares(
      int n, double intercept, double slope, double meanX, double sdX, double sigma) {
    Optimum optimum =
        Optimizer.maximize(Targets.line(n, intercept, slope, meanX, sdX, sigma), new double[3]);
    double variance = sigma * sigma * n / (n - 1);
    assertThat(optimum.point()[0]).isCloseTo(intercept, withinPercentage(1e-6));
    assertThat(optimum.point()[1]).isCloseTo(slope, withinPercentage(1e-6));
    assertThat(optimum.point()[2]).isCloseTo(Math.log(variance) / 2, within(1e-8));
    assertThat(optimum.covariance()[1][1])
        .isCloseTo(variance / n / sdX / sdX, withinPercentage(1e-3));
    assertThat(optimum.covariance()[2][2]).isCloseTo(0.5 / (n - 1), withinPercentage(1e-3));
  }

  @Test
  void followsRosenbrocksValley() {
    LogDensity valley =
        Targets.of(
            2,
            (x, g) -> {
              double gap = x[1] - x[0] * x[0];
              g[0] = 2 * (1 - x[0]) + 400 * x[0] * gap;
              g[1] = -200 * gap;
              return -(1 - x[0]) * (1 - x[0]) - 100 * gap * gap;
            });
    assertThat(Optimizer.maximize(valley, new double[] {-1.2, 1}).point())
        .containsExactly(new double[] {1, 1}, within(1e-9));
  }

  @Test
  void leavesASaddle() {
    LogDensity wells =
        Targets.of(
            1,
            (x, g) -> {
              g[0] = x[0] - x[0] * x[0] * x[0];
              return x[0] * x[0] / 2 - Math.pow(x[0], 4) / 4;
            });
    assertThat(Math.abs(Optimizer.maximize(wells, new double[1]).point()[0]))
        .isCloseTo(1, within(1e-9));
  }

  @Test
  void separatedDataHaveNoMaximum() {
    for (LogDensity separated :
        List.of(
            Targets.stripes(0, 0, 10, 10),
            Targets.stripes(0, 4, 10, 10),
            Targets.stripes(0, 0, 0, 0))) {
      assertThat(Optimizer.maximize(separated, new double[] {0.1, 0}).status())
          .isEqualTo(Status.UNBOUNDED);
    }
    assertThat(Optimizer.maximize(Targets.stripes(0, 1, 9, 10), new double[] {0.1, 0}).status())
        .isEqualTo(Status.FOUND);
  }

  @Test
  void aPerfectFitSendsItsDeviationToZero() {
    Optimum optimum = Optimizer.maximize(Targets.line(5, 1, 2, 0, 1, 0), new double[3]);
    assertThat(optimum.status()).isEqualTo(Status.UNBOUNDED);
    assertThat(optimum.coordinate()).isEqualTo(2);
  }

  @Test
  void anAsymptoteIsNoMaximum() {
    LogDensity asymptote =
        Targets.of(
            2,
            (x, g) -> {
              g[0] = 5 - x[0];
              g[1] = Math.exp(-x[1]);
              return -g[0] * g[0] / 2 - g[1];
            });
    Optimum optimum = Optimizer.maximize(asymptote, new double[2]);
    assertThat(optimum.status()).isEqualTo(Status.UNBOUNDED);
    assertThat(optimum.coordinate()).isEqualTo(1);
    assertThatThrownBy(optimum::covariance).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void aRidgeOrAnUnusedCoordinateIsSingular() {
    Optimum ridge = Optimizer.maximize(Targets.line(50, 1, 2, 3, 0, 1), new double[3]);
    assertThat(ridge.status()).isEqualTo(Status.SINGULAR);
    assertThat(ridge.coordinate()).isIn(0, 1);
    Optimum unused = Optimizer.maximize(Targets.line(50, 1, 2, 0, 0, 1), new double[3]);
    assertThat(unused.status()).isEqualTo(Status.SINGULAR);
    assertThat(unused.coordinate()).isEqualTo(1);
  }
}
