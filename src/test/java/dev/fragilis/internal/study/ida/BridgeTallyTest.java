package dev.fragilis.internal.study.ida;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fragilis.internal.structure.Fate;
import dev.fragilis.internal.study.SimulatedCapacities;
import dev.fragilis.internal.units.Intensity;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.junit.jupiter.api.Test;

class BridgeTallyTest {
  private static BridgeResult of(Fate[]... records) {
    var tally = new BridgeTally(new double[] {100, 200, 300}, 1, 1);
    for (Fate[] fates : records) {
      var record = new RecordTally(fates.length, 1);
      record.count(fates, 0);
      tally.add(record);
    }
    return tally.result();
  }

  @Test
  void anUnresolvedAnalysisIsNeitherFailureNorSurvival() {
    BridgeResult result =
        of(
            new Fate[] {Fate.SURVIVED, Fate.UNRESOLVED, Fate.PIER},
            new Fate[] {Fate.SURVIVED, Fate.BEARING, Fate.SURVIVED},
            new Fate[] {Fate.SURVIVED, Fate.SURVIVED, Fate.SURVIVED});
    FailurePoint middle = result.failure().get(1);
    assertThat(middle.probability()).isEqualTo(0.5);
    assertThat(middle.unresolved()).isEqualTo(1.0 / 3);
    assertThat(result.capacities())
        .containsExactly(
            new SimulatedCapacities.Bin(100, Double.POSITIVE_INFINITY, 1),
            new SimulatedCapacities.Bin(100, 200, 1),
            new SimulatedCapacities.Bin(300, Double.POSITIVE_INFINITY, 1));
  }

  @Test
  void withNothingResolvedThereIsNoProbabilityAndNoFit() {
    BridgeResult result = of(new Fate[] {Fate.UNRESOLVED, Fate.UNRESOLVED, Fate.UNRESOLVED});
    assertThat(result.failure().get(0).probability()).isNaN();
    assertThat(result.capacitiesIn(Intensity.PGA_GAL).estimate(1).passed()).isFalse();
  }

  @Test
  void recordsThatFailOrNotGiveJeffreysInterval() {
    var jeffreys = BetaDistribution.of(3.5, 7.5);
    FailureInterval interval = FailureInterval.of(10, 0.3, 0.3, 0);
    assertThat(jeffreys.cumulativeProbability(interval.lower())).isCloseTo(0.05, within(1e-9));
    assertThat(jeffreys.cumulativeProbability(interval.upper())).isCloseTo(0.95, within(1e-9));
    assertThat(FailureInterval.of(10, 0, 0, 0).lower()).isZero();
    assertThat(FailureInterval.of(10, 0, 0, 0).upper()).isBetween(0.15, 0.2);
  }
}
