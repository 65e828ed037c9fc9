package dev.fragilis.internal.sampler;

import static dev.fragilis.internal.sampler.Moments.assertMean;
import static dev.fragilis.internal.sampler.Moments.assertNormal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.fragilis.InputException;
import dev.fragilis.LogDensity;
import dev.fragilis.internal.math.Progress;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.Trigamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class SamplerTest {
  private static final SamplerSettings DEFAULTS = SamplerSettings.defaults().withThreads(1);

  static Stream<SamplerSettings> everyWay() {
    SamplerSettings diagonal = DEFAULTS.withMetric(MetricKind.DIAGONAL);
    return Stream.of(
        DEFAULTS,
        diagonal,
        DEFAULTS.withAlgorithm(Algorithm.HMC),
        diagonal.withAlgorithm(Algorithm.HMC),
        DEFAULTS.withAlgorithm(Algorithm.MH));
  }

  private static Sample sample(LogDensity density, SamplerSettings settings) {
    return Sampler.sample(() -> density, settings, Start.cold(), Progress.NONE);
  }

  private static double total(Sample sample, String column) {
    return sample.chains().stream()
        .flatMapToDouble(chain -> Arrays.stream(chain.columns().get(column)))
        .sum();
  }

  @ParameterizedTest
  @MethodSource("everyWay")
  void recoversACorrelatedNormalInAnyUnits(SamplerSettings settings) {
    double[] means = {3e5, -0.002, 1};
    double[] deviations = {1e5, 1e-3, 1};
    Sample sample = sample(Targets.normal(means, deviations, 0.8), settings.withDraws(5000));
    for (int i = 0; i < 3; i++) {
      assertNormal(sample, i, means[i], deviations[i]);
    }
    assertMean(sample, x -> (x[0] - 3e5) / 1e5 * (x[1] + 0.002) / 1e-3, 0.8, 1.3);
  }

  @ParameterizedTest
  @MethodSource("everyWay")
  void recoversSkewedDensitiesToAHundredthOfADeviation(SamplerSettings settings) {
    double[] shapes = {1, 12};
    Sample sample = sample(Targets.logGamma(shapes), settings.withDraws(50_000));
    for (int i = 0; i < shapes.length; i++) {
      int coordinate = i;
      double mean = Digamma.value(shapes[i]);
      double variance = Trigamma.value(shapes[i]);
      assertMean(sample, x -> x[coordinate], mean, Math.sqrt(variance) / 8);
      assertMean(sample, x -> Math.pow(x[coordinate] - mean, 2), variance, variance / 3);
      assertMean(sample, x -> Math.exp(x[coordinate]), shapes[i], Math.sqrt(shapes[i]) / 8);
    }
  }

  @ParameterizedTest
  @MethodSource("everyWay")
  void respectsTheEdgeOfTheSupport(SamplerSettings settings) {
    LogDensity halfNormal =
        Targets.of(
            1,
            (x, g) -> {
              g[0] = -x[0];
              return x[0] > 0 ? -x[0] * x[0] / 2 : Double.NaN;
            });
    assertMean(sample(halfNormal, settings), x -> x[0], Math.sqrt(2 / Math.PI), 0.7);
  }

  @ParameterizedTest
  @CsvSource({
    "1192, -61000, 1260, 67, 3.8, 18900",
    "62, -60, 0.0176, 3982, 18, 1.1",
    "1000, 1e9, 1e3, 1e4, 10, 1",
    "1000, 1e-7, 1e-9, 10, 1, 1e-9"
  })
  void findsARegressionWithFlatPriorsWhateverItsUnits(
      int n, double intercept, double slope, double meanX, double sdX, double sigma) {
    for (Algorithm algorithm : Algorithm.values()) {
      Sample sample =
          sample(
              Targets.line(n, intercept, slope, meanX, sdX, sigma),
              DEFAULTS.withAlgorithm(algorithm));
      // The slope has Student's distribution with n - 3 degrees of freedom.
      assertNormal(sample, 1, slope, sigma / sdX / Math.sqrt(n - 5));
    }
  }

  @Test
  void theLowRankMetricUndoesACorrelationOfFiveNines() {
    Sample sample =
        sample(Targets.normal(new double[] {1e6, 0}, new double[] {1e5, 1e-3}, 0.99999), DEFAULTS);
    assertNormal(sample, 0, 1e6, 1e5);
    assertThat(total(sample, "n_leapfrog__") / 4000).isLessThan(4);
    double[][] inverseMetric = sample.chains().get(0).metric().dense();
    assertThat(inverseMetric[0][1]).isCloseTo(0.99999 * 100, withinPercentage(1e-3));
    assertThat(sample.chains().get(0).metric().diagonal()[0])
        .isCloseTo(1e10, withinPercentage(1e-3));
  }

  @Test
  void theLowRankMetricFindsOneNarrowDirectionAmongMany() {
    LogDensity pinnedSum =
        Targets.of(
            200,
            (x, g) -> {
              double sum = Arrays.stream(x).sum();
              Arrays.setAll(g, i -> -x[i] - sum);
              return -(Vectors.dot(x, x) + sum * sum) / 2;
            });
    Sample sample = sample(pinnedSum, DEFAULTS);
    assertMean(sample, x -> Math.pow(Arrays.stream(x).sum(), 2), 200 / 201.0, 1.5);
    assertNormal(sample, 7, 0, Math.sqrt(200 / 201.0));
    assertThat(sample.chains())
        .allSatisfy(chain -> assertThat(chain.stepSize()).isGreaterThan(0.3));
  }

  @Test
  void easyModelsHardlyDivergeAtTheDefaults() {
    double[] means = {25, 6, -4, 9, 0, 2, 16, 11};
    double[] errors = {14, 11, 15, 12, 10, 10, 9, 17};
    for (LogDensity density :
        List.of(
            Targets.bearings(), Targets.logGamma(0.5, 1, 2), Targets.hierarchy(means, errors))) {
      for (int seed = 1; seed <= 5; seed++) {
        assertThat(total(sample(density, DEFAULTS.withSeed(seed)), "divergent__"))
            .isLessThanOrEqualTo(4);
      }
    }
  }

  @Test
  void aFunnelIsReportedAsDivergent() {
    LogDensity funnel =
        Targets.of(
            2,
            (x, g) -> {
              double precision = Math.exp(-2 * x[0]);
              g[0] = -x[0] / 9 - 1 + x[1] * x[1] * precision;
              g[1] = -x[1] * precision;
              return -x[0] * x[0] / 18 - x[0] - x[1] * x[1] * precision / 2;
            });
    assertThat(total(sample(funnel, DEFAULTS), "divergent__")).isGreaterThan(4);
  }

  @Test
  void metropolisNeedsNoGradientAndThinsByItself() {
    LogDensity density =
        Targets.withoutGradient(Targets.normal(new double[10], Vectors.filled(10, 3), 0.9));
    Sample sample = sample(density, DEFAULTS.withAlgorithm(Algorithm.MH));
    for (int i = 0; i < 10; i++) {
      assertNormal(sample, i, 0, 3);
    }
    assertThat(sample.chains().get(0).thinning()).isBetween(20, 100);
    assertThatThrownBy(() -> sample(density, DEFAULTS))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("mh");
  }

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void oneSeedGivesTheSameDrawsOnAnyThreadsAndNoTwoChainsAgree(Algorithm algorithm) {
    SamplerSettings settings = DEFAULTS.withAlgorithm(algorithm).withDraws(100);
    List<Chain> serial = sample(Targets.bearings(), settings).chains();
    List<Chain> parallel = sample(Targets.bearings(), settings.withThreads(4)).chains();
    List<Chain> neighbour = sample(Targets.bearings(), settings.withSeed(2)).chains();
    for (int c = 0; c < 4; c++) {
      assertThat(parallel.get(c).draws()).isDeepEqualTo(serial.get(c).draws());
    }
    assertThat(
            Stream.concat(serial.stream(), neighbour.stream()).map(chain -> chain.draws()[99][0]))
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void startsWhereTheGradientIsZero(Algorithm algorithm) {
    Sample sample =
        Sampler.sample(
            () -> Targets.standardNormal(2),
            DEFAULTS.withAlgorithm(algorithm),
            Start.warm(new double[][] {{0, 0}}),
            Progress.NONE);
    assertNormal(sample, 0, 0, 1);
  }

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void startsFromAnEarlierRun(Algorithm algorithm) {
    double[] deviations = {1e4, 1e-4};
    SamplerSettings settings = DEFAULTS.withAlgorithm(algorithm);
    Chain earlier =
        sample(Targets.normal(new double[] {1e7, 5}, deviations, 0.99), settings).chains().get(0);
    Sample later =
        Sampler.sample(
            () -> Targets.normal(new double[] {1.002e7, 5}, deviations, 0.9),
            settings,
            Start.warm(earlier.draws(), earlier.metric()),
            Progress.NONE);
    assertNormal(later, 0, 1.002e7, 1e4);
  }

  @Test
  void aCentreLeadsToANarrowSupport() {
    LogDensity narrow =
        Targets.of(
            1,
            (x, g) -> {
              double z = (x[0] - 100.5) / 1e-4;
              g[0] = -z / 1e-4;
              return Math.abs(z) < 8 ? -z * z / 2 : Double.NEGATIVE_INFINITY;
            });
    assertNormal(
        Sampler.sample(() -> narrow, DEFAULTS, Start.cold(new double[] {100.5}), Progress.NONE),
        0,
        100.5,
        1e-4);
  }

  @Test
  void chainsStartApartSoThatTwoModesShow() {
    LogDensity wells =
        Targets.of(
            1,
            (x, g) -> {
              g[0] = -(x[0] - Math.signum(x[0])) * 400;
              return -g[0] * g[0] / 800;
            });
    assertThat(
            sample(wells, DEFAULTS.withChains(12).withDraws(1)).chains().stream()
                .map(chain -> chain.draws()[0][0] > 0))
        .contains(true, false);
  }

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void anImproperCoordinateIsNamed(Algorithm algorithm) {
    LogDensity flat =
        Targets.of(
            3,
            (x, g) -> {
              g[0] = -x[0];
              g[2] = -x[2];
              return -(x[0] * x[0] + x[2] * x[2]) / 2;
            });
    LogDensity halfFlat =
        Targets.of(
            2,
            (x, g) -> {
              g[0] = -x[0];
              g[1] = Math.exp(-x[1]);
              return -x[0] * x[0] / 2 - g[1];
            });
    for (LogDensity density : List.of(flat, halfFlat)) {
      assertThatThrownBy(() -> sample(density, DEFAULTS.withAlgorithm(algorithm)))
          .isInstanceOfSatisfying(
              ImproperPosteriorException.class, e -> assertThat(e.coordinate()).isEqualTo(1));
    }
  }

  @Test
  void aFailureToStartNamesItsCause() {
    assertThatThrownBy(() -> sample(Targets.of(2, (x, g) -> Double.NEGATIVE_INFINITY), DEFAULTS))
        .isInstanceOfSatisfying(
            StartException.class, e -> assertThat(e.coordinate()).isEqualTo(-1));
    LogDensity broken =
        Targets.of(
            2,
            (x, g) -> {
              g[1] = Double.NaN;
              return 0;
            });
    assertThatThrownBy(() -> sample(broken, DEFAULTS))
        .isInstanceOfSatisfying(StartException.class, e -> assertThat(e.coordinate()).isEqualTo(1));
  }

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void reportsEveryStepHoweverShortTheRun(Algorithm algorithm) {
    for (int warmup : new int[] {0, 1, 2, 7, 33}) {
      SamplerSettings settings = DEFAULTS.withAlgorithm(algorithm).withWarmup(warmup).withDraws(3);
      AtomicLong steps = new AtomicLong();
      Sample sample = Sampler.sample(Targets::bearings, settings, Start.cold(), steps::addAndGet);
      assertThat(steps.get()).isEqualTo(settings.steps());
      assertThat(sample.chains().get(3).columns().get("lp__")).hasSize(3);
    }
  }

  @Test
  void theColumnsDescribeTheDraws() {
    Chain chain = sample(Targets.standardNormal(5), DEFAULTS.withMaxDepth(2)).chains().get(0);
    assertThat(chain.columns().keySet())
        .containsExactly(
            "lp__",
            "accept_stat__",
            "stepsize__",
            "treedepth__",
            "n_leapfrog__",
            "divergent__",
            "energy__");
    double kinetic = 0;
    for (int n = 0; n < 1000; n++) {
      double logDensity = chain.columns().get("lp__")[n];
      assertThat(logDensity)
          .isCloseTo(-Vectors.dot(chain.draws()[n], chain.draws()[n]) / 2, within(1e-12));
      assertThat(chain.columns().get("n_leapfrog__")[n]).isLessThan(4);
      kinetic += (chain.columns().get("energy__")[n] + logDensity) / 1000;
    }
    assertThat(kinetic).isCloseTo(2.5, within(0.25));
  }

  @Test
  void refusesSettingsOutOfRange() {
    assertThatThrownBy(() -> DEFAULTS.withChains(0)).hasMessageContaining("--chains");
    assertThatThrownBy(() -> DEFAULTS.withWarmup(-1)).hasMessageContaining("--warmup");
    assertThatThrownBy(() -> DEFAULTS.withTargetAcceptance(Double.NaN))
        .hasMessageContaining("between 0 and 1");
    assertThatThrownBy(() -> Algorithm.parse("gibbs")).hasMessageContaining("nuts, hmc, mh");
    assertThat(MetricKind.parse("Low-Rank")).isEqualTo(MetricKind.LOW_RANK);
  }
}
