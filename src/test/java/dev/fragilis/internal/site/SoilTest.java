package dev.fragilis.internal.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.fragilis.internal.math.RandomStreams;
import dev.fragilis.internal.site.RandomProfile.Zone;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;

class SoilTest {
  private static final Bedrock BASE = new Bedrock(300, 2000, 0.02);

  @Test
  void darendeliDampingIsTheScaledAreaOfAMasingLoop() {
    StrainCurves sand = new Darendeli(0, 1).confinedAt(Soil.ATMOSPHERE);
    assertThat(sand.modulusRatio(0.000352)).isCloseTo(0.5, within(1e-12));
    assertThat(sand.damping(0)).isCloseTo(0.008005, within(1e-12));
    for (double strain : new double[] {1e-4, 1e-3, 1e-2}) {
      double stored =
          new SimpsonIntegrator().integrate(1 << 22, g -> g * sand.modulusRatio(g), 0, strain);
      double masing =
          2 / Math.PI * (2 * stored / (strain * strain * sand.modulusRatio(strain)) - 1);
      double expected = 0.008005 + 0.62 * Math.pow(sand.modulusRatio(strain), 0.1) * masing;
      // Darendeli replaced this integral by a cubic fit, which is good to a few percent.
      assertThat(sand.damping(strain)).isCloseTo(expected, withinPercentage(4));
    }
  }

  @Property(tries = 200, seed = "1")
  void soilSoftensAndDampsMoreWithStrain(
      @ForAll @DoubleRange(min = -8, max = 1) double logStrain,
      @ForAll @DoubleRange(min = 3, max = 6) double logStress,
      @ForAll @DoubleRange(max = 100) double plasticity) {
    double strain = Math.pow(10, logStrain);
    for (Soil soil :
        List.of(new Darendeli(plasticity, 2), new HardinDrnevich(1e-3, 0.5, 0.02, 0.2))) {
      StrainCurves curves = soil.confinedAt(Math.pow(10, logStress));
      assertThat(curves.modulusRatio(1.5 * strain))
          .isPositive()
          .isLessThan(curves.modulusRatio(strain));
      assertThat(curves.damping(1.5 * strain)).isBetween(curves.damping(strain) - 1e-6, 0.35);
    }
  }

  @Test
  void layersTakeTheCurvesOfTheirEffectiveStress() {
    Stratum sand = new Stratum(10, 100, 200, 2000, new HardinDrnevich(1e-3, 0.5, 0, 0.2));
    Layer last = SoilColumn.of(List.of(sand), BASE, 3, 2).layers().get(4);
    double stress = 2.0 / 3 * 9.80665 * (2000 * 9 - 1000 * 6);
    assertThat(last.velocity()).isCloseTo(190, within(1e-9));
    assertThat(last.curves().damping(1e-3 * Math.sqrt(stress / 101_325)))
        .isCloseTo(0.1, within(1e-12));
  }

  @Test
  void tablesAreLinearInLogStrainAndMustRise() {
    var table =
        new TabulatedCurves(
            new double[] {1e-5, 1e-3}, new double[] {1, 0.4}, new double[] {0.01, 0.15});
    assertThat(table.modulusRatio(1e-4)).isCloseTo(0.7, within(1e-12));
    assertThat(table.damping(0)).isEqualTo(0.01);
    assertThat(table.damping(1)).isEqualTo(0.15);
    assertThatThrownBy(
            () -> new TabulatedCurves(new double[] {2, 1}, new double[] {1, 1}, new double[2]))
        .hasMessageContaining("point 2");
  }

  @Test
  void randomProfilesHaveTheAskedVarianceAndCorrelation() {
    Soil soil = new Darendeli(0, 1);
    List<Stratum> strata =
        List.of(
            new Stratum(2, 100, 1800, soil),
            new Stratum(2, 150, 1800, soil),
            new Stratum(6, 200, 260, 1900, soil));
    SoilColumn mean = SoilColumn.of(strata, BASE, 1, 0.5);
    RandomProfile profile =
        new RandomProfile(mean, List.of(new Zone(4, 0.09, 0), new Zone(10, 0.07, 1)));
    int draws = 10_000;
    double[][] ratios = new double[20][draws];
    for (int d = 0; d < draws; d++) {
      List<Layer> layers = profile.draw(RandomStreams.of(1, "profile", d)).layers();
      for (int m = 0; m < 20; m++) {
        ratios[m][d] = layers.get(m).velocity() / mean.layers().get(m).velocity();
      }
    }
    double error = 4 / Math.sqrt(draws);
    for (int m = 0; m < 20; m++) {
      double cov = m < 8 ? 0.09 : 0.07;
      assertThat(StatUtils.mean(ratios[m])).isCloseTo(1, within(error * cov));
      assertThat(Math.sqrt(StatUtils.variance(ratios[m])))
          .isCloseTo(cov, within(error * cov / Math.sqrt(2)));
      for (int n = 0; n < m; n++) {
        double expected = n >= 8 ? Math.exp(-Math.pow(0.5 * (m - n), 2)) : m / 4 == n / 4 ? 1 : 0;
        assertThat(new PearsonsCorrelation().correlation(ratios[m], ratios[n]))
            .isCloseTo(expected, within(error * (1 - expected * expected) + 1e-6));
      }
    }
  }
}
