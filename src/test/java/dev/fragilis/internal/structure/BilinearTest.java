package dev.fragilis.internal.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class BilinearTest {
  @Test
  void followsItsBackboneAndUnloadsElastically() {
    Hysteresis.Spring spring = new Bilinear(100, 10, 0.1).atRest();
    assertThat(spring.moveTo(0.05)).isCloseTo(5, within(1e-12));
    assertThat(spring.moveTo(0.5)).isCloseTo(14, within(1e-12));
    assertThat(spring.moveTo(0.3)).isCloseTo(-6, within(1e-12));
    assertThat(spring.moveTo(0)).isCloseTo(-9, within(1e-12));
  }

  @Property(tries = 100, seed = "5")
  void oneLongMoveAcrossCornersGivesTheForceOfManyShortOnes(
      @ForAll @Size(6) List<@DoubleRange(min = -1, max = 1) Double> turns) {
    var rule = new Bilinear(100, 10, 0.1);
    Hysteresis.Spring leaping = rule.atRest();
    Hysteresis.Spring creeping = rule.atRest();
    double from = 0;
    for (double to : turns) {
      for (int i = 1; i < 200; i++) {
        creeping.moveTo(from + (to - from) * i / 200);
      }
      assertThat(leaping.moveTo(to)).isCloseTo(creeping.moveTo(to), within(1e-10));
      from = to;
    }
  }

  @Test
  void thePapersLoopGivesThePapersNewBearings() {
    Bilinear one = Bilinear.fromLoop(22e3, 315e3, 0.1605, 0.1);
    assertThat(one.times(100).stiffness()).isCloseTo(1.83e9, within(0.005e9));
    assertThat(one.times(100).yieldForce()).isCloseTo(2.44e6, within(0.005e6));
    Hysteresis.Spring spring = one.atRest();
    assertThat(spring.moveTo(0.1605)).isCloseTo(315e3, within(1e-6));
    assertThat(spring.moveTo(0)).isCloseTo(-22e3, within(1e-6));
  }
}
