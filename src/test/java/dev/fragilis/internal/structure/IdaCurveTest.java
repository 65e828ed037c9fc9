package dev.fragilis.internal.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.fragilis.internal.math.RandomStreams;
import dev.fragilis.internal.motion.Accelerogram;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IdaCurveTest {
  private static final Accelerogram MOTION = Bridges.motion(4, 0.01);

  @Test
  void theVectorAndPlainKernelsAgreeToTheLastBit() {
    assertThat(LaneKernels.fastest().width()).isGreaterThan(1);
    assertThat(peaks(LaneKernels.fastest())).isEqualTo(peaks(LaneKernels.PLAIN));
  }

  private static List<Double> peaks(LaneKernel kernel) {
    var lanes = new BridgeLanes(Bridges.aged(1, 0.02), MOTION, 2);
    for (int i = 0; i < 21; i++) {
      lanes.bearings.alarmAt(lanes.add(1 + i), 0.05);
    }
    lanes.run(
        kernel,
        (lane, analysis) -> {
          lanes.keepBearings(lane, 0.7);
          lanes.silence(lane);
          return true;
        });
    return IntStream.range(0, 21)
        .boxed()
        .flatMap(i -> Stream.of(lanes.pier.peak(i), lanes.bearings.peak(i)))
        .toList();
  }

  @Test
  void peaksAreWithinOnePercentWhateverTheBridge() {
    UniformRandomProvider random = RandomStreams.of(5, "bridges", 0);
    double[] scales = {0.5, 2, 6, 20};
    for (int trial = 0; trial < 40; trial++) {
      BearingBridge bridge = anyBridge(random);
      Accelerogram motion = Bridges.motion(trial, trial % 2 == 0 ? 0.02 : 0.005);
      IdaCurve curve = IdaCurve.of(bridge, motion, scales);
      for (int level = 0; level < scales.length; level++) {
        int fine = (int) Math.round(6 * motion.step() / curve.step(level));
        var exact = ResponseHistory.of(bridge.dynamics(), motion.scaled(scales[level]), fine);
        assertThat(curve.pierDuctility(level) * bridge.pier().spring().yieldDisplacement())
            .as("%s", bridge)
            .isCloseTo(exact.pier().peakDisplacement(), withinPercentage(1));
        assertThat(bridge.bearings().displacement(curve.bearingStrain(level)))
            .as("%s", bridge)
            .isCloseTo(exact.bearings().peakDisplacement(), withinPercentage(1));
      }
    }
  }

  private static BearingBridge anyBridge(UniformRandomProvider random) {
    double stiffness = 1e6 * Math.pow(2 * Math.PI / logUniform(random, 0.15, 3), 2);
    var pier = new Bilinear(stiffness, 1e6 * logUniform(random, 0.5, 10), random.nextInt(3) * 0.1);
    var bearings =
        new Bilinear(
            stiffness * logUniform(random, 0.05, 30),
            1e6 * logUniform(random, 0.3, 20),
            Math.pow(random.nextInt(4) / 3.0, 2));
    return new BearingBridge(
        1e6,
        new BearingBridge.Pier(logUniform(random, 3e4, 1e6), pier, random.nextInt(3) * 0.03, 8),
        new BearingBridge.Bearings(10, bearings, random.nextInt(3) * 0.1, 0.1, 1));
  }

  private static double logUniform(UniformRandomProvider random, double least, double most) {
    return least * Math.pow(most / least, random.nextDouble());
  }

  @Test
  void anAnalysisDoesNotDependOnItsNeighbours() {
    BearingBridge bridge = Bridges.aged(1, 0);
    IdaCurve many =
        IdaCurve.of(
            bridge, MOTION, IntStream.rangeClosed(1, 300).mapToDouble(i -> i / 16.0).toArray());
    assertThat(many.bearingStrain(287))
        .isEqualTo(IdaCurve.of(bridge, MOTION, new double[] {18}).bearingStrain(0));
  }

  @Test
  void anAnalysisThatDoesNotSettleIsUnresolvedAndNoCollapse() {
    double[][] strains = {{150}};
    IdaCurve unchecked = IdaCurve.of(Bridges.aged(1, 0), MOTION, new double[] {50}, 0);
    assertThat(unchecked.fates(strains)[0]).containsExactly(Fate.UNRESOLVED);
    IdaCurve overflowing = IdaCurve.of(Bridges.aged(1, 0), MOTION, new double[] {1, 50, 1e42});
    assertThat(overflowing.fates(strains)[0])
        .containsExactly(Fate.SURVIVED, Fate.PIER, Fate.UNRESOLVED);
    assertThat(overflowing.pierDuctility(2)).isNaN();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5, 60})
  void fatesAreThoseOfAPlainAnalysisThatWatchesEachBearing(int failsAt) {
    BearingBridge bridge = Bridges.aged(failsAt, 0.02);
    double[] scales = IntStream.rangeClosed(1, 14).mapToDouble(i -> 2.5 * i).toArray();
    IdaCurve curve = IdaCurve.of(bridge, MOTION, scales);
    UniformRandomProvider random = RandomStreams.of(6, "strains", failsAt);
    double[][] strains = new double[30][];
    Arrays.setAll(
        strains,
        set -> new RuptureStrains.Gaussian(150 + 8 * set, 40).weakest(failsAt, 100, random));
    Fate[][] fates = curve.fates(strains);
    for (int set = 0; set < strains.length; set++) {
      for (int level = 0; level < scales.length; level++) {
        assertThat(fates[set][level])
            .isEqualTo(plainFate(bridge, scales[level], curve.step(level), strains[set]));
      }
    }
    assertThat(Arrays.stream(fates).flatMap(Arrays::stream))
        .contains(Fate.SURVIVED, Fate.PIER, Fate.BEARING);
  }

  private static Fate plainFate(BearingBridge bridge, double scale, double step, double[] strains) {
    int substeps = (int) Math.round(MOTION.step() / step);
    var state = new TwoMassMotion(bridge.dynamics(), step, scale * MOTION.at(0));
    int ruptured = 0;
    for (int i = 0; i < (MOTION.points() - 1) * substeps; i++) {
      state.advance(scale * MOTION.between(i / substeps, (double) (i % substeps) / substeps));
      while (bridge.bearings().strain(Math.abs(state.bearingDisplacement())) >= strains[ruptured]) {
        if (++ruptured == strains.length) {
          return Fate.BEARING;
        }
      }
      if (Math.abs(state.pierDisplacement()) >= bridge.pier().failureDisplacement()) {
        return Fate.PIER;
      }
      state.keepBearings(1 - ruptured / 100.0);
    }
    return Fate.SURVIVED;
  }

  @Test
  void theWeakestStrainsAreOrderStatistics() {
    // The expected least and fifth least of 100 standard normals are -2.5076 and -1.6872.
    UniformRandomProvider random = RandomStreams.of(7, "order", 0);
    double[] sums = new double[5];
    for (int i = 0; i < 20_000; i++) {
      double[] strains = new RuptureStrains.Gaussian(0, 1).weakest(5, 100, random);
      Arrays.setAll(sums, k -> sums[k] + strains[k] / 20_000);
    }
    assertThat(sums[0]).isCloseTo(-2.5076, within(4 * 0.43 / Math.sqrt(20_000)));
    assertThat(sums[4]).isCloseTo(-1.6872, within(4 * 0.22 / Math.sqrt(20_000)));
    assertThat(new RuptureStrains.Weibull(2, 10).quantile(1 - Math.exp(-4)))
        .isCloseTo(20, within(1e-9));
    assertThat(new RuptureStrains.Lognormal(10, 0.5).quantile(0.8413447460685429))
        .isCloseTo(10 * Math.exp(0.5), within(1e-9));
  }
}
