package dev.fragilis.internal.structure.pier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.fragilis.internal.math.RandomStreams;
import dev.fragilis.internal.structure.pier.SectionAnalysis.Point;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

class PierTest {
  static final Section SECTION = new Section(2.2, 4, 0.12, 0.05, 0.02, 0.002, 0.15, 0.005);
  static final Pier PIER = new Pier(10, 700e3, SECTION, 0, 0.02, Pier.USUAL_LEVER_ARM);
  private static final Strengths STRENGTHS = new Strengths(24e6, 345e6, 345e6);
  private static final double AXIAL = 9.80665 * (700e3 + 2500 * 2.2 * 4 * 10);
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  @Test
  void concreteShearMatchesAWorkedBeam() {
    assertThat(Pier.concreteShear(30e6, 0.015 * 0.3 * 0.5, 0.3, 0.5, 1.5))
        .isCloseTo(154.39e3, within(5.0));
  }

  @Test
  void sectionPointsAreInEquilibriumWhenSummedOverFibres() {
    SectionAnalysis analysis = new SectionAnalysis(SECTION, STRENGTHS, AXIAL);
    Point first = analysis.firstYield();
    assertFibres(first, first.curvature() * 2.08 - 345 / 200e3);
    Point last = analysis.ultimate();
    assertFibres(
        last, ConfinedConcrete.of(STRENGTHS, 0.005).ultimateStrain() + last.curvature() * 0.12);
  }

  private static void assertFibres(Point point, double topStrain) {
    double peak = 24e6 + 0.76 * 0.005 * 345e6;
    double peakStrain = 0.002 + 0.0132 * 0.005 * 345 / 24;
    double n = 25e9 * peakStrain / (25e9 * peakStrain - peak);
    double force = 0;
    double moment = 0;
    for (int i = 0; i < 200_000; i++) {
      double depth = 2.2 * (i + 0.5) / 200_000;
      double strain = Math.max(0, topStrain - point.curvature() * depth);
      double falling = peak - 11.2 * 24e6 * 24 / (0.005 * 345) * (strain - peakStrain);
      double stress =
          strain <= peakStrain
              ? 25e9 * strain * (1 - Math.pow(strain / peakStrain, n - 1) / n)
              : falling < 0.8 * peak ? 0 : falling;
      force += stress * 4 * 2.2 / 200_000;
      moment += stress * 4 * 2.2 / 200_000 * (1.1 - depth);
    }
    for (int row = 0; row < 12; row++) {
      double depth = 0.12 + 1.96 * row / 11;
      double stress =
          Math.max(-345e6, Math.min(345e6, 200e9 * (topStrain - point.curvature() * depth)));
      double area = row % 11 == 0 ? 0.05 : 0.002;
      force += stress * area;
      moment += stress * area * (1.1 - depth);
    }
    assertThat(force).isCloseTo(AXIAL, withinPercentage(0.02));
    assertThat(moment).isCloseTo(point.moment(), withinPercentage(0.01));
  }

  @Test
  void theBackboneIntegratesTheCurvature() {
    SectionAnalysis analysis = new SectionAnalysis(SECTION, STRENGTHS, AXIAL);
    Point crack = analysis.cracking();
    Point first = analysis.firstYield();
    double top = 0;
    for (int i = 0; i < 10_000; i++) {
      double arm = (i + 0.5) / 1000;
      double moment = first.moment() * arm / 10;
      double past = (moment - crack.moment()) / (first.moment() - crack.moment());
      double curvature =
          past < 0
              ? crack.curvature() * moment / crack.moment()
              : crack.curvature() + past * (first.curvature() - crack.curvature());
      top += curvature * arm / 1000;
    }
    Takeda backbone = PIER.capacity(STRENGTHS).backbone();
    assertThat(backbone.yieldStiffness())
        .isCloseTo(first.moment() / 10 / top, withinPercentage(1e-4));
    assertThat(backbone.yieldForce())
        .isCloseTo(analysis.ultimate().moment() / 10, withinPercentage(1e-9));
    double inertia =
        4 * Math.pow(2.2, 3) / 12
            + 8 * (0.1 * 0.98 * 0.98 + 0.02 * Math.pow(1.96 / 11, 2) * 99 / 12);
    assertThat(backbone.stiffness()).isCloseTo(3 * 25e9 * inertia / 1000, withinPercentage(1e-9));
  }

  @Test
  void shearAndDuctilityFollowTheirFormulas() {
    Capacity capacity = PIER.capacity(STRENGTHS);
    double concrete = Pier.concreteShear(24e6, 0.05, 4, 2.08, 10);
    double hoops = 0.002 * 345e6 * 2.08 / 1.15 / 0.15;
    assertThat(capacity.shear()).isCloseTo(concrete + hoops, withinPercentage(1e-9));
    // At balance the two faces' bars cancel, and the side bars add under 2%.
    double balanced = 0.68 * 24e6 * 2.08 * 0.0035 / (0.0035 + 0.001725) / 2.2;
    double unloaded = 12 * (concrete / 2 + hoops) / capacity.backbone().yieldForce() - 3;
    assertThat(capacity.ductility())
        .isCloseTo(unloaded + (1 - unloaded) * AXIAL / 8.8 / balanced, withinPercentage(1));
  }

  @Test
  void hoopsAddUltimateDisplacementAndNoneAreNeeded() {
    Section bare = new Section(2.2, 4, 0.12, 0.05, 0.02, 0, 1, 0);
    Capacity unconfined = new Pier(10, 700e3, bare, 0, 0.02, 0.87).capacity(STRENGTHS);
    assertThat(unconfined.ultimateDisplacement())
        .isBetween(
            unconfined.backbone().yieldDisplacement(),
            PIER.capacity(STRENGTHS).ultimateDisplacement());
  }

  @Test
  void anOverloadedSectionIsRefused() {
    assertThatThrownBy(() -> new Pier(10, 20_000e3, SECTION, 0, 0.02, 0.87).capacity(STRENGTHS))
        .hasMessageContaining("crushes before its bars yield");
  }

  @Test
  void limitStatesEqualTheirClosedFormsForAFixedDemand() {
    Capacity capacity = new Capacity(new Takeda(0.01, 2e6, 0.1, 5e6, 0), 0.8, 5.5e6, 7);
    Demand demand = new Demand(0.9, 5e6);
    double belowZero = NORMAL.cumulativeProbability(-1 / 0.415);
    double[] exact = {
      1 - lognormalBelow(10 / 60.0 / (0.1 * (9 - 3)), 0.2, 0.5),
      lognormalBelow(5 / 5.5, 1.06, 0.138),
      lognormalBelow(0.9 / 0.8, 1.13, 0.42),
      (NORMAL.cumulativeProbability((9 / 7.0 / 1.17 - 1) / 0.415) - belowZero) / (1 - belowZero)
    };
    int samples = 200_000;
    for (LimitState state : LimitState.values()) {
      UniformRandomProvider random = RandomStreams.of(1, state.name(), 0);
      int reached = 0;
      for (int i = 0; i < samples; i++) {
        reached += state.isReached(10, capacity, demand, state.usualError().draw(random)) ? 1 : 0;
      }
      double p = exact[List.of(LimitState.values()).indexOf(state)];
      assertThat((double) reached / samples)
          .as(state.name())
          .isCloseTo(p, within(4 * Math.sqrt(p * (1 - p) / samples)));
    }
  }

  @Test
  void aPierThatHasNotYieldedNeitherLeansNorFailsAfterYield() {
    Capacity brittle = new Capacity(new Takeda(0.01, 2e6, 0.1, 5e6, 0), 0.8, 5.5e6, -1);
    Demand demand = new Demand(0.099, 4.9e6);
    assertThat(LimitState.SHEAR_AFTER_YIELD.isReached(10, brittle, demand, 0.01)).isFalse();
    assertThat(LimitState.RESIDUAL_DRIFT.isReached(10, brittle, demand, 1e6)).isFalse();
  }

  private static double lognormalBelow(double x, double mean, double cov) {
    double median = mean / Math.hypot(1, cov);
    return NORMAL.cumulativeProbability(Math.log(x / median) / Math.sqrt(Math.log(1 + cov * cov)));
  }
}
