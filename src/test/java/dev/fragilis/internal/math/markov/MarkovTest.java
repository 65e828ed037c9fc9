package dev.fragilis.internal.math.markov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.fragilis.internal.math.RandomStreams;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;

class MarkovTest {
  @Test
  void twoRatesHaveTheTextbookFormNearAndFarApart() {
    for (double fast : new double[] {0.5, 13, 14, 1e6}) {
      double expected = fast / (fast - 0.1) * (Math.exp(-0.3) - Math.exp(-3 * fast));
      assertThat(Math.exp(SequentialRates.logProbability(new double[] {fast, 0.1}, 0, 1, 3)))
          .isCloseTo(expected, withinPercentage(1e-11));
    }
  }

  @Test
  void equalRatesArePoisson() {
    double[] rates = {0.2, 0.2, 0.2 + 1e-13, 0.2};
    assertThat(Math.exp(SequentialRates.logProbability(rates, 0, 3, 10)))
        .isCloseTo(Math.exp(-2) * 8 / 6, withinPercentage(1e-9));
  }

  @Property(tries = 200, seed = "1")
  void levelsShareOutOneAtEveryAgeAndYearlyStepsCompose(@ForAll long seed) {
    double[] rates = RandomStreams.of(seed, "rates", 0).doubles(5, -8, 5).map(Math::exp).toArray();
    double[][] byAge = YearlyChain.ofRates(rates).byAge(60);
    for (double[] shares : byAge) {
      assertThat(Arrays.stream(shares)).allMatch(share -> share >= 0 && share <= 1);
      assertThat(Arrays.stream(shares).sum()).isCloseTo(1, within(1e-11));
    }
    for (int level = 0; level <= rates.length; level++) {
      assertThat(byAge[60][level])
          .isCloseTo(Math.exp(SequentialRates.logProbability(rates, 0, level, 60)), within(1e-11));
    }
  }

  @Property(tries = 100, seed = "2")
  void theGradientAgreesWithDifferences(@ForAll long seed) {
    UniformRandomProvider random = RandomStreams.of(seed, "rates", 0);
    double[] rates = random.doubles(4, -4, 4).map(Math::exp).toArray();
    int from = random.nextInt(5);
    int to = random.nextInt(from, 5);
    double[] gradient = new double[4];
    SequentialRates.addGradient(rates, from, to, 2, 1, gradient);
    for (int k = 0; k < 4; k++) {
      double[] up = rates.clone();
      double[] down = rates.clone();
      up[k] *= Math.exp(1e-5);
      down[k] *= Math.exp(-1e-5);
      double change =
          SequentialRates.logProbability(up, from, to, 2)
              - SequentialRates.logProbability(down, from, to, 2);
      assertThat(gradient[k] * rates[k]).isCloseTo(change / 2e-5, within(1e-6));
    }
  }

  @Test
  void momentMatchingRecoversAChainFromItsMoments() {
    double[][] shares = YearlyChain.ofDrops(0.08, 0.03, 0.05).byAge(60);
    List<LevelMoments> moments =
        IntStream.of(5, 10, 20, 30, 45, 60)
            .mapToObj(age -> LevelMoments.of(age, shares[age]))
            .toList();
    YearlyChain found = MomentMatching.fit(moments, 4);
    assertThat(found.probability(0, 1)).isCloseTo(0.08, within(1e-6));
    assertThat(found.probability(1, 2)).isCloseTo(0.03, within(1e-6));
    assertThat(found.probability(2, 3)).isCloseTo(0.05, within(1e-6));
  }

  @Test
  void momentMatchingTakesTwoLevels() {
    double kept = Math.pow(0.95, 10);
    YearlyChain found =
        MomentMatching.fit(List.of(new LevelMoments(10, 2 - kept, kept * (1 - kept), 1)), 2);
    assertThat(found.probability(0, 1)).isCloseTo(0.05, within(1e-6));
  }
}
