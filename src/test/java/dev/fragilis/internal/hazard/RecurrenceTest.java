package dev.fragilis.internal.hazard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fragilis.internal.math.RandomStreams;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.junit.jupiter.api.Test;

class RecurrenceTest {
  @Test
  void nankaiIn2001HasFortyPercentInThirtyYears() {
    assertThat(new BrownianPassageTime(90.1, 0.20, 54.0).probability(30))
        .isCloseTo(0.39635, within(5e-6));
  }

  @Test
  void aRegularSourceDoesNotOverflow() {
    // F(mean) = 1/2 + exp(2/a^2) Phi(-2/a), and the second term tends to a / sqrt(8 pi).
    assertThat(new BrownianPassageTime(100, 0.01, 0).probability(100))
        .isCloseTo(0.5 + 0.01 / Math.sqrt(8 * Math.PI), within(1e-7));
  }

  @Test
  void anOverdueSourceTendsToItsLimitingRate() {
    double limit = 1 / (2 * 0.2 * 0.2 * 100);
    assertThat(new BrownianPassageTime(100, 0.2, 1e6).probability(1))
        .isCloseTo(-Math.expm1(-limit), within(1e-5));
  }

  @Test
  void theYearlyRateSettlesAtOneOverTheMeanInterval() {
    assertThat(new BrownianPassageTime(10, 0.5, 3).eventsInYear(100)).isCloseTo(0.1, within(1e-8));
  }

  @Test
  void countsAgreeWithSimulatedHistories() {
    var source = new BrownianPassageTime(30, 0.6, 20);
    UniformRandomProvider random = RandomStreams.of(1, "renewal", 0);
    int histories = 100_000;
    double events = 0;
    double hit = 0;
    for (int i = 0; i < histories; i++) {
      double time = -1;
      while (time < 0) {
        time = interval(source, random) - source.elapsed();
      }
      int count = 0;
      for (; time < 50; time += interval(source, random)) {
        count++;
      }
      events += count;
      hit += 1 - Math.pow(0.7, count);
    }
    double error = 4 / Math.sqrt(histories);
    assertThat(source.count(50).mean()).isCloseTo(events / histories, within(error));
    assertThat(source.count(50).probabilityOfAny(0.3))
        .isCloseTo(hit / histories, within(0.2 * error));
  }

  @Test
  void poissonEventsThin() {
    assertThat(new Poisson(0.01).count(50).probabilityOfAny(0.2))
        .isCloseTo(1 - Math.exp(-0.1), within(1e-15));
  }

  /** An inverse Gaussian variate, as a root of its chi-squared transform. */
  private static double interval(BrownianPassageTime source, UniformRandomProvider random) {
    double y =
        Math.pow(source.aperiodicity() * ZigguratSampler.NormalizedGaussian.of(random).sample(), 2);
    double root = 1 + y / 2 - Math.sqrt(y + y * y / 4);
    return source.meanInterval() * (random.nextDouble() < 1 / (1 + root) ? root : 1 / root);
  }
}
