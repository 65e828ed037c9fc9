package dev.fragilis.internal.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.fragilis.internal.hazard.BrownianPassageTime;
import dev.fragilis.internal.hazard.HazardCurve;
import dev.fragilis.internal.hazard.HazardSource;
import dev.fragilis.internal.hazard.SiteHazard;
import dev.fragilis.internal.math.Kernels;
import dev.fragilis.internal.math.RandomStreams;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;

class RiskIntegralTest {
  private static final HazardCurve BENT =
      HazardCurve.of(
          new double[] {0.01, 0.05, 0.2, 0.3, 1, 3, 4.5},
          new double[] {0.3, 0.04, 5e-3, 5e-3, 2e-4, 4e-7, 1e-12});

  private static double exact(HazardCurve hazard, DamageCurve curve) {
    return new RiskIntegral(hazard, RiskIntegral.Rule.EXACT).of(curve);
  }

  @Test
  void aPowerLawHasItsClosedForm() {
    HazardCurve hazard = HazardCurve.of(new double[] {1e-4, 1e4}, new double[] {1e6, 1e-14});
    double expected = 1e-4 * Math.pow(0.8, -2.5) * Math.exp(2.5 * 2.5 * 0.25 / 2);
    assertThat(exact(hazard, new LognormalCurve(0.8, 0.5)))
        .isCloseTo(expected, withinPercentage(1e-10));
  }

  @Property(tries = 300, seed = "1")
  void theClosedFormEqualsQuadrature(
      @ForAll @DoubleRange(min = -6, max = 1.4) double logMedian,
      @ForAll @DoubleRange(min = 0.01, max = 3) double beta) {
    var curve = new LognormalCurve(Math.exp(logMedian), beta);
    double quadrature = Shaking.of(BENT, curve.corners()).integrate(curve::at);
    assertThat(exact(BENT, curve)).isCloseTo(quadrature, withinPercentage(1e-4));
  }

  @Test
  void blocksOfDrawsAgreeWithSingleCurves() {
    List<DamageCurve> curves =
        IntStream.range(0, 300)
            .<DamageCurve>mapToObj(i -> new LognormalCurve(0.005 * (i + 1), 0.01 + i % 20 / 10.0))
            .toList();
    double[] together =
        new RiskIntegral(BENT, RiskIntegral.Rule.EXACT).of(curves, Kernels.vectorised());
    for (int i = 0; i < together.length; i++) {
      assertThat(together[i]).isCloseTo(exact(BENT, curves.get(i)), withinPercentage(1e-10));
    }
  }

  @Test
  void aStepIsTheHazardAtTheStep() {
    assertThat(exact(BENT, new LognormalCurve(0.5, 1e-9)))
        .isCloseTo(BENT.rateAt(0.5), withinPercentage(1e-9));
    var step = new ClampedCurve(intensity -> 1, 0.5, 0, 10);
    assertThat(exact(BENT, step)).isCloseTo(BENT.rateAt(0.5), withinPercentage(1e-7));
  }

  @Test
  void openQuakesRuleRepeatsTheEndRatesAndKeepsAZero() {
    double[] levels = {1, 2, 3};
    DamageCurve curve = intensity -> intensity / 4;
    var rule = RiskIntegral.Rule.OPENQUAKE;
    assertThat(new RiskIntegral(HazardCurve.of(levels, new double[] {8, 4, 1}), rule).of(curve))
        .isEqualTo(0.25 * 2 + 0.5 * 3.5 + 0.75 * 1.5);
    assertThat(new RiskIntegral(HazardCurve.of(levels, new double[] {8, 4, 0}), rule).of(curve))
        .isEqualTo(0.25 * 2 + 0.5 * 4 + 0.75 * 2);
  }

  @Test
  void aRenewalSourceCombinesWithTheBackground() {
    var nankai = new BrownianPassageTime(90.1, 0.2, 54);
    HazardCurve perEvent = HazardCurve.of(new double[] {0.1, 1}, new double[] {1, 0.01});
    var site =
        new SiteHazard(
            "", List.of(HazardSource.background("", BENT), new HazardSource("", nankai, perEvent)));
    var risk = new SiteRisk(site, 30, RiskIntegral.Rule.EXACT);
    var step = new LognormalCurve(0.2, 1e-12);
    double spared = Math.exp(-30 * 5e-3) * (1 - 0.39635 * 0.25);
    assertThat(risk.probability(risk.perEvent(step))).isCloseTo(1 - spared, within(2e-6));
    var curve = new LognormalCurve(0.4, 0.5);
    assertThat(Shaking.of(site, 30, new double[0]).integrate(curve::at))
        .isCloseTo(risk.annualRate(risk.perEvent(curve)), withinPercentage(1e-7));
  }

  @Test
  void independentPerilsLeaveAPositiveUndamagedShare() {
    assertThat(1 - SiteRisk.union(0.4, 0.4, 0.3)).isCloseTo(0.252, within(1e-15));
  }

  @Property(tries = 300, seed = "2")
  void statesShareOutOneEvenWhereCurvesCross(@ForAll long seed) {
    UniformRandomProvider random = RandomStreams.of(seed, "states", 0);
    List<DamageCurve> curves =
        Stream.<DamageCurve>generate(
                () -> new LognormalCurve(random.nextDouble(0.1, 2), random.nextDouble(0.05, 1.5)))
            .limit(4)
            .toList();
    double[] shares = new DamageStates(curves).shares(Math.exp(random.nextDouble(-6, 4)));
    assertThat(Arrays.stream(shares)).allMatch(share -> share >= 0 && share <= 1);
    assertThat(Arrays.stream(shares).sum()).isCloseTo(1, within(1e-14));
  }

  @Test
  void thePredictiveCurveAddsTheSpreadOfTheMedian() {
    var curve =
        LognormalCurve.predictive(
            List.of(
                new LognormalCurve(Math.exp(-0.3), 0.4), new LognormalCurve(Math.exp(0.3), 0.4)));
    assertThat(curve.median()).isCloseTo(1, within(1e-15));
    assertThat(curve.beta()).isCloseTo(0.5, within(1e-15));
  }
}
