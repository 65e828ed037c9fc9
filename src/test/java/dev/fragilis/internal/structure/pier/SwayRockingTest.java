package dev.fragilis.internal.structure.pier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.fragilis.internal.math.RandomStreams;
import dev.fragilis.internal.motion.Accelerogram;
import dev.fragilis.internal.motion.Crust;
import dev.fragilis.internal.motion.Intensities;
import dev.fragilis.internal.motion.PointSource;
import dev.fragilis.internal.motion.ResponseSpectrum;
import dev.fragilis.internal.site.Bedrock;
import dev.fragilis.internal.site.SoilColumn;
import dev.fragilis.internal.site.Stratum;
import dev.fragilis.internal.site.TabulatedCurves;
import dev.fragilis.internal.structure.Hysteresis.Spring;
import dev.fragilis.internal.structure.pier.Foundation.Footing;
import dev.fragilis.internal.structure.pier.Foundation.Piles;
import dev.fragilis.internal.structure.pier.Foundation.Springs;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class SwayRockingTest {
  private static final Piles PILES = new Piles(3, 4, 3.75, 1.5, 27.4, 25e9);
  private static final Footing FOOTING = new Footing(10, 14, 2);
  private static final Takeda BACKBONE = new Takeda(0.005, 1.5e6, 0.04, 4e6, 0.02);
  private static final Springs SPRINGS = new Springs(3e9, 8e10, -5e9);
  private static final double TOP_MASS = 810e3;
  private static final Accelerogram MOTION =
      PointSource.of(PointSource.momentOf(6.8), 10e6, Crust.GENERIC_ROCK)
          .simulate(10e3, Crust.GENERIC_ROCK, 0.02, RandomStreams.of(1, "pier", 0));

  @Test
  void springsInUniformSoilHaveTheirClosedForm() {
    Stratum sand = new Stratum(30, 200, 1800, TabulatedCurves.linear(0));
    SoilColumn soil = SoilColumn.of(List.of(sand), new Bedrock(300, 2000, 0), 0, 1);
    double ei = 25e9 * Math.PI * Math.pow(1.5, 4) / 64;
    double plate = 3 * 1800 * 160 * 160 / 0.3;
    double beta =
        Math.pow(plate * Math.pow(0.3, 0.75) * Math.pow(1.5, 5 / 8.0) / (4 * ei), 8 / 29.0);
    double axial = (0.031 * 27.4 / 1.5 - 0.15) * Math.PI * 0.5625 * 25e9 / 27.4 * 8 * 3.75 * 3.75;

    Springs separate = foundation(FOOTING, false).springs(soil);
    assertThat(separate.sway()).isCloseTo(48 * ei * Math.pow(beta, 3), withinPercentage(1e-6));
    assertThat(separate.rocking()).isCloseTo(axial + 12 * ei * beta, withinPercentage(1e-6));
    assertThat(separate.coupling()).isZero();
    Springs coupled = foundation(FOOTING, true).springs(soil);
    assertThat(coupled.rocking()).isCloseTo(axial + 24 * ei * beta, withinPercentage(1e-6));
    assertThat(coupled.coupling()).isCloseTo(-24 * ei * beta * beta, withinPercentage(1e-6));
  }

  @Test
  void periodsHaveTheInvariantsOfTheFlexibilityMatrix() {
    double[] periods = model(SPRINGS).periods(1e8);
    double determinant = 3e9 * 8e10 - 25e18;
    double sway = 8e10 / determinant;
    double rock = 3e9 / determinant;
    double top = 1e-8 + sway + 2 * 12 * 5e9 / determinant + 144 * rock;
    double footingMass = 700e3 + 110e3;
    double inertia = 700e3 * (100 / 12.0 + 4 / 3.0);
    double sum = 0;
    double product = 1;
    for (double period : periods) {
      sum += Math.pow(period / (2 * Math.PI), 2);
      product *= Math.pow(period / (2 * Math.PI), 2);
    }
    assertThat(sum)
        .isCloseTo(TOP_MASS * top + footingMass * sway + inertia * rock, withinPercentage(1e-8));
    assertThat(product)
        .isCloseTo(TOP_MASS * footingMass * inertia / (1e8 * determinant), withinPercentage(1e-8));
  }

  @Test
  void aLightFootingPutsTheSpringsInSeries() {
    Foundation light = foundation(new Footing(0.01, 0.01, 2), false);
    double period =
        new SwayRocking(PierTest.PIER, BACKBONE, light, new Springs(3e9, 8e10, 0)).periods(1e8)[0];
    assertThat(period)
        .isCloseTo(
            2 * Math.PI * Math.sqrt(TOP_MASS * (1e-8 + 1 / 3e9 + 144 / 8e10)),
            withinPercentage(0.01));
  }

  @Test
  void anElasticPierOnRockFollowsTheResponseSpectrum() {
    Takeda elastic = new Takeda(10, 1e9, 20, 2e9, 0);
    var model =
        new SwayRocking(
            PierTest.PIER, elastic, foundation(FOOTING, false), new Springs(1e15, 1e17, 0));
    double omega = Math.sqrt(1e8 / TOP_MASS);
    // A spectrum takes its peak at the record's samples, so it is given the model's own steps.
    double[] fine = new double[20 * (MOTION.points() - 1)];
    Arrays.setAll(fine, i -> MOTION.between(i / 20, i % 20 / 20.0));
    Accelerogram resampled = Accelerogram.of(MOTION.step() / 20, fine);
    assertThat(model.shake(MOTION, 20).displacement() * omega * omega)
        .isCloseTo(
            ResponseSpectrum.pseudoAcceleration(resampled, 2 * Math.PI / omega, 0.02),
            withinPercentage(0.05));
  }

  @Test
  void aYieldingPierAgreesWithTinyExplicitSteps() {
    for (double pga : new double[] {1, 5, 15}) {
      Accelerogram ground = MOTION.scaled(pga / Intensities.pga(MOTION));
      double expected = explicitPeak(ground);
      assertThat(model(SPRINGS).shake(ground).displacement())
          .isCloseTo(expected, withinPercentage(1));
      assertThat(model(SPRINGS).shake(ground, 40).displacement())
          .isCloseTo(expected, withinPercentage(0.05));
    }
  }

  private static double explicitPeak(Accelerogram ground) {
    double lag = model(SPRINGS).periods(1e8)[0] / Math.PI;
    double[] masses = {TOP_MASS, 810e3, FOOTING.inertia()};
    double[] x = new double[3];
    double[] v = new double[3];
    Spring column = BACKBONE.atRest();
    int substeps = 1000;
    double dt = ground.step() / substeps;
    double peak = 0;
    for (int step = 0; step < (ground.points() - 1) * substeps; step++) {
      double shaking = ground.between(step / substeps, (double) (step % substeps) / substeps);
      double deformation = x[0] - x[1] - 12 * x[2];
      double shear = column.moveTo(deformation) + 0.02 * lag * 1e8 * (v[0] - v[1] - 12 * v[2]);
      double sway = x[1] + 0.2 * lag * v[1];
      double rock = x[2] + 0.2 * lag * v[2];
      v[0] += dt * (-shear / masses[0] - shaking);
      v[1] += dt * ((shear - 3e9 * sway + 5e9 * rock) / masses[1] - shaking);
      v[2] += dt * (12 * shear + 5e9 * sway - 8e10 * rock) / masses[2];
      for (int i = 0; i < 3; i++) {
        x[i] += dt * v[i];
      }
      peak = Math.max(peak, Math.abs(deformation));
    }
    return peak;
  }

  private static SwayRocking model(Springs springs) {
    return new SwayRocking(PierTest.PIER, BACKBONE, foundation(FOOTING, true), springs);
  }

  private static Foundation foundation(Footing footing, boolean coupled) {
    return new Foundation(footing, PILES, 3, 0.2, coupled, 0.5);
  }
}
