package dev.fragilis.internal.study.rank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fragilis.internal.structure.pier.LimitState;
import dev.fragilis.internal.study.faults.GroupEntry;
import dev.fragilis.internal.table.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.interval.WilsonScoreInterval;
import org.junit.jupiter.api.Test;

class DamageCurveTest {
  private static final byte SHEAR = (byte) Damage.pack(Set.of(LimitState.SHEAR));
  private static final byte FLEXURE = (byte) Damage.pack(Set.of(LimitState.FLEXURE));

  @Test
  void theWorstStateGivesTheRankAndUnresolvedSamplesAreLeftOut() {
    byte[] fates = {
      0, FLEXURE, (byte) (SHEAR | FLEXURE), (byte) (SHEAR | Damage.PAST_RANGE), 0, Damage.UNRESOLVED
    };
    LevelResult level = level(2, 3);
    assertThat(Estimate.of(Damage.A, fates, level).probability()).isEqualTo(0.4);
    assertThat(Estimate.of(Damage.B, fates, level).probability()).isEqualTo(0.2);
    Estimate worse = Estimate.of(Damage.B_OR_WORSE, fates, level);
    assertThat(worse.pastRange()).isEqualTo(1);
    var wilson = new WilsonScoreInterval().createInterval(5, 3, 0.9);
    assertThat(worse.lower()).isCloseTo(wilson.getLowerBound(), within(1e-8));
    assertThat(worse.upper()).isCloseTo(wilson.getUpperBound(), within(1e-8));
  }

  @Test
  void whereTheMotionDecidesALevelIsWorthOnlyItsMotions() {
    byte[] fates = new byte[1000];
    Arrays.fill(fates, 0, 250, SHEAR);
    DamageCurve once =
        DamageCurve.of(Damage.A, List.of(fates), List.of(level(20, 50)), new double[] {1});
    assertThat(once.designEffect()).isCloseTo(50, within(1e-9));
    assertThat(once.levels().get(0).motionError())
        .isCloseTo(Math.sqrt(0.25 * 0.75 / 19), within(1e-12));
    assertThat(once.annualRateError()).isCloseTo(Math.sqrt(0.25 * 0.75 / 1000), within(1e-12));

    DamageCurve twice =
        DamageCurve.of(
            Damage.A,
            List.of(fates, fates),
            List.of(level(20, 50), level(20, 50)),
            new double[] {1, 1});
    Table stripes = RankFit.stripes(twice, new double[] {1, 2});
    assertThat(stripes.column("trials").numbers()).containsExactly(10, 10);
    assertThat(stripes.column("failures").numbers()).containsExactly(3, 2);
  }

  private static LevelResult level(int motions, int each) {
    return new LevelResult(
        IntStream.range(0, motions)
            .mapToObj(m -> new GroupEntry("motion" + m, "fault", 1, 1, true, 1, 1))
            .toList(),
        IntStream.rangeClosed(1, motions).map(m -> m * each).toArray(),
        List.of(),
        new Effort());
  }
}
