package dev.fragilis.internal.structure.pier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fragilis.internal.math.RandomStreams;
import dev.fragilis.internal.structure.Hysteresis.Spring;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;

class TakedaTest {
  /** Slopes of 10, 2.5 and 0.4; after yield it unloads at 5 / sqrt(ductility). */
  private static final Takeda RULE = new Takeda(1, 10, 5, 20, 0.1);

  private final Spring spring = RULE.atRest();

  @Test
  void followsTheBackbone() {
    expect(0.5, 5);
    expect(-0.8, -8);
    expect(3, 15);
    expect(5, 20);
    expect(20, 26);
  }

  @Test
  void beforeYieldUnloadsTowardTheOppositeCrackingPoint() {
    expect(3, 15);
    expect(1, 15 - 2 * 25 / 4.0);
    expect(-1, -10);
    expect(-2, -12.5);
    // Slope 22.5 / 3 to zero force at -1/3, and then for the peak at (3, 15).
    expect(-1 / 3.0, 0);
    expect(1, 6);
  }

  @Test
  void afterYieldUnloadsByEachDirectionsOwnPeak() {
    expect(20, 26);
    expect(16, 26 - 4 * 2.5);
    expect(9.6, 0);
    // For the yield point of the side that has not yielded.
    expect(2.3, -10);
    expect(-5, -20);
    expect(-45, -36);
    expect(-39, -36 + 6 * 5 / 3.0);
    expect(-23.4, 0);
    // For the opposite peak.
    expect(-1.7, 13);
    expect(25, 28);
  }

  @Test
  void aReversalWhileUnloadingRetraces() {
    expect(20, 26);
    expect(12, 6);
    expect(18, 21);
    expect(25, 28);
  }

  @Test
  void aReversalWhileReloadingIsHeadedForNextTime() {
    expect(20, 26);
    expect(2.3, -10);
    // This side has not passed yield, so it unloads at 5.
    expect(3.3, -5);
    expect(4.3, 0);
    expect(12.15, 13);
    expect(10.15, 13 - 2 * 2.5);
    expect(6.95, 0);
    // For the reversal point (2.3, -10), and then for the yield point.
    expect(4.625, -5);
    expect(2.3, -10);
    expect(-1.35, -15);
    expect(1.65, 0);
    // For the reversal point (12.15, 13), and then for the peak.
    expect(6.9, 6.5);
    expect(16.075, 19.5);
    expect(20, 26);
  }

  @Test
  void aRetraceResumesTheReloadingThatItLeft() {
    expect(20, 26);
    expect(2.3, -10);
    expect(3.3, -5);
    expect(-1.35, -15);
  }

  @Property(tries = 300, seed = "1")
  void oneLongMoveGivesTheForceOfManyShortOnes(@ForAll long seed) {
    UniformRandomProvider random = RandomStreams.of(seed, "path", 0);
    Takeda rule = randomRule(random);
    Spring striding = rule.atRest();
    Spring creeping = rule.atRest();
    double from = 0;
    for (double to : randomPath(random)) {
      for (int i = 1; i < 50; i++) {
        creeping.moveTo(from + (to - from) * i / 50);
      }
      assertThat(striding.moveTo(to)).isCloseTo(creeping.moveTo(to), within(1e-8));
      from = to;
    }
  }

  /** Between any two moments of zero force nothing is stored, so the work done is all lost. */
  @Property(tries = 300, seed = "1")
  void neverCreatesEnergy(@ForAll long seed) {
    UniformRandomProvider random = RandomStreams.of(seed, "path", 0);
    TakedaSpring walker = new TakedaSpring(randomRule(random));
    double work = 0;
    double turnover = 0;
    double lost = 0;
    for (double to : randomPath(random)) {
      double stride = (to - walker.displacement()) / 1000;
      for (int i = 0; i < 1000; i++) {
        double before = walker.force();
        double after = walker.moveTo(walker.displacement() + stride);
        work += stride * (before + after) / 2;
        turnover += Math.abs(stride * (after - before));
        if (before * after < 0) {
          // The trapezoidal rule errs by less than the turnover.
          assertThat(work).isGreaterThanOrEqualTo(lost - turnover);
          lost = work;
          turnover = Math.abs(stride * (after - before));
        }
      }
    }
    assertThat(walker.displacement()).isCloseTo(0, within(1e-8));
    assertThat(work).isGreaterThanOrEqualTo(-1e-9);
  }

  private static Takeda randomRule(UniformRandomProvider random) {
    double crackForce = random.nextDouble(0.1, 0.9);
    return new Takeda(
        crackForce * random.nextDouble(0.05, 0.99),
        crackForce,
        1,
        1,
        random.nextDouble(Takeda.MOST_HARDENING));
  }

  /** Large and small reversals, up to a ductility from 0.3 to 100, that end where they began. */
  private static double[] randomPath(UniformRandomProvider random) {
    double reach = Math.pow(10, random.nextDouble(-0.5, 2));
    double[] path = new double[25];
    for (int i = 1; i + 1 < path.length; i++) {
      double share = Math.pow(random.nextDouble(), 2);
      path[i] = (1 - share) * path[i - 1] + share * random.nextDouble(-reach, reach);
    }
    return path;
  }

  private void expect(double displacement, double force) {
    assertThat(spring.moveTo(displacement))
        .as("at %s", displacement)
        .isCloseTo(force, within(1e-9));
  }
}
