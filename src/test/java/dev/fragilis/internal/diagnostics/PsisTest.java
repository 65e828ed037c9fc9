package dev.fragilis.internal.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fragilis.internal.table.Table;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

class PsisTest {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  @Test
  void agreesWithLoo() {
    double[] mu = Reference.table("loo-draws").column("mu").numbers();
    double[] sigma = Reference.table("loo-draws").column("sigma").numbers();
    Table expected = Reference.table("loo-pointwise");
    for (int row = 0; row < expected.rowCount(); row++) {
      double y = expected.column("y").number(row);
      double[] logLikelihood =
          IntStream.range(0, mu.length)
              .mapToDouble(i -> NormalDistribution.of(mu[i], sigma[i]).logDensity(y))
              .toArray();
      LooTerm term = LooTerm.of(logLikelihood, 2);
      assertThat(term.paretoK()).isCloseTo(expected.column("k").number(row), within(1e-9));
      assertThat(term.elpd()).isCloseTo(expected.column("elpd_loo").number(row), within(1e-9));
      assertThat(term.penalty()).isCloseTo(expected.column("p_loo").number(row), within(1e-9));
      Psis psis = Psis.of(map(logLikelihood, x -> -x), expected.column("r_eff").number(row));
      assertThat(Arrays.stream(psis.weights()).max().orElseThrow())
          .isCloseTo(expected.column("largest_weight").number(row), within(1e-11));
    }
  }

  /** With a standard normal prior and y ~ normal(mu, 1), y is predicted by normal(0, root 2). */
  @Test
  void aRefitFindsTheDensityOfAnOutlier() {
    double y = 6;
    double[] z =
        IntStream.range(0, 4000)
            .mapToDouble(i -> NORMAL.inverseCumulativeProbability((i + 0.5) / 4000))
            .toArray();
    double[] with = map(z, e -> NORMAL.logDensity(y - (y / 2 + e / Math.sqrt(2))));
    double[] without =
        IntStream.range(0, 8000).mapToDouble(i -> NORMAL.logDensity(y - z[i / 2])).toArray();
    assertThat(LooTerm.of(with, 1).refitted(with, without).elpd())
        .isCloseTo(NormalDistribution.of(0, Math.sqrt(2)).logDensity(y), within(0.01));
  }

  @Test
  void equalRatiosAreSafeAndAnInfiniteOneIsNot() {
    assertThat(Psis.of(new double[100], 1).paretoK()).isNegative();
    double[] ratios = new double[100];
    ratios[3] = Double.POSITIVE_INFINITY;
    assertThat(Psis.of(ratios, 1).paretoK()).isEqualTo(Double.POSITIVE_INFINITY);
  }

  /** The prior N(-1, 2) and the likelihood N(1, 2), in variances, give the posterior N(0, 1). */
  @Test
  void powerScalingAgreesWithTheConjugateNormal() {
    double[] draws =
        IntStream.range(0, 20_000)
            .mapToDouble(i -> NORMAL.inverseCumulativeProbability((i + 0.5) / 20_000))
            .toArray();
    PowerScaling prior = PowerScaling.of(map(draws, x -> -(x + 1) * (x + 1) / 4));
    // At the power a, the mean is (1 - a) / (1 + a), whose slope in log2 a is -ln 2 / 2.
    assertThat(prior.meanShift(draws)).isCloseTo(-Math.log(2) / 2, within(1e-3));
    double exact =
        (distance(0.99) / -Math.log(0.99) + distance(1.01) / Math.log(1.01)) * Math.log(2) / 2;
    assertThat(prior.sensitivity(draws)).isCloseTo(exact, within(0.01 * exact));
    assertThat(PowerScaling.of(new double[draws.length]).sensitivity(draws))
        .isCloseTo(0, within(1e-5));
  }

  /** Integrates the cumulative Jensen-Shannon distance over the range of the draws. */
  private static double distance(double power) {
    NormalDistribution scaled =
        NormalDistribution.of((1 - power) / (1 + power), Math.sqrt(2 / (1 + power)));
    double end = NORMAL.inverseSurvivalProbability(0.5 / 20_000);
    double largest = 0;
    for (boolean upper : new boolean[] {false, true}) {
      double divergence = 0;
      double bound = 0;
      for (int i = 0; i < 2000; i++) {
        double x = end * ((i + 0.5) / 1000 - 1);
        double p = upper ? NORMAL.survivalProbability(x) : NORMAL.cumulativeProbability(x);
        double q = upper ? scaled.survivalProbability(x) : scaled.cumulativeProbability(x);
        divergence += (p * Math.log(2 * p / (p + q)) + q * Math.log(2 * q / (p + q))) / Math.log(2);
        bound += p + q;
      }
      largest = Math.max(largest, Math.sqrt(divergence / bound));
    }
    return largest;
  }

  private static double[] map(double[] values, DoubleUnaryOperator function) {
    return Arrays.stream(values).map(function).toArray();
  }
}
