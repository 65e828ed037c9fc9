package dev.fragilis.internal.prior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.fragilis.InputException;
import dev.fragilis.internal.math.RandomStreams;
import dev.fragilis.internal.prior.ProbabilityPlot.Paper;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.GumbelDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.LogisticDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ElicitationTest {
  private static ContinuousDistribution reference(String name, double a, double b) {
    return switch (name) {
      case "normal" -> NormalDistribution.of(a, b);
      case "lognormal" -> LogNormalDistribution.of(a, b);
      case "gamma" -> GammaDistribution.of(a, 1 / b);
      case "weibull" -> WeibullDistribution.of(a, b);
      case "logistic" -> LogisticDistribution.of(a, b);
      case "gumbel" -> GumbelDistribution.of(a, b);
      default -> BetaDistribution.of(a, b);
    };
  }

  private static Quantiles quantilesOf(ContinuousDistribution distribution) {
    return new Quantiles(
        Stream.of(0.05, 0.5, 0.95)
            .map(p -> new Quantiles.Statement(p, distribution.inverseCumulativeProbability(p)))
            .toList());
  }

  private static ProbabilityPlot plot(
      Paper paper, ContinuousDistribution distribution, int count, double stop) {
    double[] results =
        distribution
            .createSampler(RandomStreams.of(1, "test", 0))
            .samples(count)
            .map(x -> Math.min(x, stop))
            .toArray();
    boolean[] failed = new boolean[count];
    for (int i = 0; i < count; i++) {
      failed[i] = results[i] < stop;
    }
    return new ProbabilityPlot(paper, results, failed);
  }

  @ParameterizedTest
  @CsvSource({
    "normal, 1e6, 0.01",
    "normal, -3, 40",
    "lognormal, -12, 2",
    "gamma, 0.3, 1e-4",
    "gamma, 400, 7",
    "weibull, 0.7, 300",
    "weibull, 20, 1.2",
    "logistic, 2, 0.1",
    "gumbel, -5, 3",
    "beta, 0.4, 0.6",
    "beta, 2, 300"
  })
  void quantilesGiveBackTheirDistribution(String name, double a, double b) {
    QuantileFit fit = QuantileFit.of(name, quantilesOf(reference(name, a, b)), "test");
    assertThat(fit.law().argument(0)).isCloseTo(a, withinPercentage(1e-3));
    assertThat(fit.law().argument(1)).isCloseTo(b, withinPercentage(1e-3));
    assertThat(fit.gap()).isLessThan(1e-6);
  }

  @Test
  void theSimplestOfTheClosestIsChosen() {
    assertThat(
            QuantileFit.best(
                    QuantileFit.candidates(quantilesOf(reference("lognormal", 1, 0.8)), "test"))
                .law())
        .hasToString("lognormal(1, 0.8)");
    assertThat(
            QuantileFit.best(
                    QuantileFit.candidates(
                        Quantiles.parse("0.975=11.959964, 2.5%=8.040036", "test"), "test"))
                .law())
        .hasToString("normal(10, 1)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "5%=1|two or more",
        "5%=2,95%=1|contradict",
        "5%=1,5%=2|contradict",
        "5=1,95=2|not above 0 and below 1",
        "5%=one,95%=2|not a probability and a value"
      })
  void impossibleQuantilesAreRefused(String text, String cause) {
    assertThatThrownBy(() -> Quantiles.parse(text, "test"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void theLinearPlotOverstatesSigmaAndTheNormalPlotDoesNot() {
    ContinuousDistribution normal = reference("normal", 1.17, 0.16);
    ProbabilityPlot proper = plot(Paper.NORMAL, normal, 40_000, 99);
    ProbabilityPlot linear = plot(Paper.LINEAR, normal, 40_000, 99);
    assertThat(proper.location()).isCloseTo(1.17, within(4 * proper.locationError(40_000)));
    assertThat(proper.spread()).isCloseTo(0.16, within(4 * proper.spreadError(40_000)));
    assertThat(linear.location()).isCloseTo(proper.location(), within(1e-4));
    // The slope against a uniform score is 6 sigma / sqrt(pi).
    assertThat(linear.spread() / proper.spread())
        .isCloseTo(0.341 * 6 / Math.sqrt(Math.PI), within(0.005));
  }

  @Test
  void stoppedTestsDoNotBiasTheLine() {
    ProbabilityPlot weibull = plot(Paper.WEIBULL, reference("weibull", 6, 1.3), 40_000, 1.3);
    assertThat(weibull.location()).isCloseTo(1.3, withinPercentage(1));
    assertThat(weibull.spread()).isCloseTo(6, withinPercentage(3));
  }

  @Test
  void theWrongPaperShowsABend() {
    ContinuousDistribution skewed = reference("lognormal", 0, 0.7);
    assertThat(plot(Paper.LOGNORMAL, skewed, 112, 99).isStraight()).isTrue();
    assertThat(plot(Paper.NORMAL, skewed, 112, 99).isStraight()).isFalse();
  }
}
