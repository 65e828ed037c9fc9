package dev.fragilis.internal.risk.transition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fragilis.internal.math.RandomStreams;
import dev.fragilis.internal.posterior.Statistics;
import dev.fragilis.internal.risk.DamageStates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.junit.jupiter.api.Test;

class TransitionTest {
  private static final double STEP = 0.02;
  private static final int POINTS = 1000;

  /** Responses of an oscillator of period 1 s to white noise that swells and dies away. */
  private static List<double[]> responses(int count, double damping) {
    var noise = ZigguratSampler.NormalizedGaussian.of(RandomStreams.of(1, "noise", 0));
    double omega = 2 * Math.PI;
    double decay = Math.exp(-damping * omega * STEP);
    double turn = 2 * decay * Math.cos(omega * Math.sqrt(1 - damping * damping) * STEP);
    List<double[]> histories = new ArrayList<>();
    for (int h = 0; h < count; h++) {
      double[] x = new double[POINTS];
      for (int i = 2; i < POINTS; i++) {
        x[i] =
            turn * x[i - 1]
                - decay * decay * x[i - 2]
                + Math.sin(Math.PI * i / POINTS) * noise.sample();
      }
      histories.add(x);
    }
    return histories;
  }

  @Test
  void firstPassageAgreesWithCountedCrossings() {
    int count = 2000;
    for (double damping : new double[] {0.02, 0.05, 0.2}) {
      var ensemble = new ResponseEnsemble(responses(count, damping), STEP, 0.5);
      double sd = IntStream.range(0, POINTS).mapToDouble(ensemble::sd).max().orElseThrow();
      for (double r : new double[] {1.5, 2, 2.5, 3}) {
        double counted = ensemble.counted(r * sd)[POINTS - 1];
        double vanmarcke = FirstPassage.VANMARCKE.probability(ensemble, r * sd)[POINTS - 1];
        double poisson = FirstPassage.POISSON.probability(ensemble, r * sd)[POINTS - 1];
        // Vanmarcke's formula is an approximation, good to about 15%; Poisson's errs on the safe
        // side.
        double error = 3 * Math.sqrt(counted * (1 - counted) / count);
        assertThat(vanmarcke).isCloseTo(counted, within(0.15 * Math.min(counted, 0.4) + error));
        assertThat(poisson).isGreaterThan(counted - error);
      }
    }
  }

  @Test
  void thePoissonHazardIsTheCountedRateOfCrossings() {
    List<double[]> histories = responses(1000, 0.2);
    var ensemble = new ResponseEnsemble(histories, STEP, 0.5);
    double threshold = 1.5 * ensemble.sd(POINTS / 2);
    double[] crossings =
        histories.stream()
            .mapToDouble(
                x ->
                    IntStream.range(1, POINTS)
                        .filter(i -> Math.abs(x[i - 1]) < threshold && Math.abs(x[i]) >= threshold)
                        .count())
            .toArray();
    double expected =
        -Math.log1p(-FirstPassage.POISSON.probability(ensemble, threshold)[POINTS - 1]);
    assertThat(Statistics.mean(crossings))
        .isCloseTo(expected, within(4 * Statistics.sd(crossings) / Math.sqrt(1000)));
  }

  @Test
  void twoTonesHaveTheirSpectralMoments() {
    double[] x =
        IntStream.range(0, 8000)
            .mapToDouble(i -> Math.sin(2 * Math.PI * i / 100) + Math.sin(6 * Math.PI * i / 100))
            .toArray();
    var ensemble = new ResponseEnsemble(List.of(x), 0.01, 20);
    assertThat(ensemble.sd(4000)).isCloseTo(1, within(1e-3));
    assertThat(ensemble.rateSd(4000)).isCloseTo(2 * Math.PI * Math.sqrt(5), within(1e-2));
    assertThat(ensemble.bandwidth(4000)).isCloseTo(Math.sqrt(1 - 4.0 / 5), within(1e-3));
  }

  /** Passage of three thresholds, with hazards that fall as the threshold rises. */
  private static double[][] passage(UniformRandomProvider random) {
    double[][] passed = new double[3][31];
    for (int t = 1; t <= 30; t++) {
      double hazard = Math.exp(random.nextDouble(-8, 3));
      for (double[] threshold : passed) {
        threshold[t] = threshold[t - 1] + (1 - threshold[t - 1]) * -Math.expm1(-hazard);
        hazard *= random.nextDouble();
      }
    }
    return passed;
  }

  @Property(tries = 200, seed = "1")
  void anUndisturbedChainReproducesFirstPassage(@ForAll long seed) {
    double[][] passed = passage(RandomStreams.of(seed, "passage", 0));
    var chain = new DamageChain(passed);
    var history = new DamageHistory(List.of(chain), List.of());
    assertThat(chain.isRefined(0)).isTrue();
    for (int t = 0; t <= 30; t++) {
      double[] shares =
          DamageStates.sharesOf(new double[] {passed[0][t], passed[1][t], passed[2][t]});
      for (int state = 0; state < 4; state++) {
        assertThat(history.state(0, t, state)).isCloseTo(shares[state], within(1e-13));
      }
    }
  }

  @Property(tries = 300, seed = "2")
  void statesShareOutOneUnderAnyInfluences(@ForAll long seed) {
    UniformRandomProvider random = RandomStreams.of(seed, "passage", 0);
    List<Influence> influences =
        Stream.generate(
                () ->
                    new Influence(
                        random.nextInt(2),
                        random.doubles(3, -1, 1).boxed().toList(),
                        random.nextInt(2),
                        random.nextInt(4)))
            .limit(3)
            .toList();
    var history =
        new DamageHistory(
            List.of(new DamageChain(passage(random)), new DamageChain(passage(random))),
            influences);
    for (int step = 0; step < 62; step++) {
      int chain = step % 2;
      int t = step / 2;
      double[] states =
          IntStream.range(0, 4).mapToDouble(state -> history.state(chain, t, state)).toArray();
      assertThat(Arrays.stream(states)).allMatch(p -> p >= 0 && p <= 1);
      assertThat(Arrays.stream(states).sum()).isCloseTo(1, within(1e-13));
    }
  }

  @Test
  void aCoefficientMovesAShareOfWhatWouldStayAndIsBoundedAtZero() {
    List<DamageChain> chain = List.of(new DamageChain(new double[][] {{0, 0.2}, {0, 0}, {0, 0}}));
    var pushed = new DamageHistory(chain, List.of(new Influence(0, List.of(0.5, 0.0, 0.0), 0, 0)));
    assertThat(pushed.state(0, 1, 1)).isCloseTo(0.2 + 0.5 * 0.8, within(1e-15));
    assertThat(pushed.bounded(0)).isZero();
    var held = new DamageHistory(chain, List.of(new Influence(0, List.of(-0.5, 0.0, 0.0), 0, 0)));
    assertThat(held.state(0, 1, 0)).isEqualTo(1);
    assertThat(held.bounded(0)).isEqualTo(1);
  }
}
