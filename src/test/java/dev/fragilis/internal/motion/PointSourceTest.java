package dev.fragilis.internal.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.fragilis.internal.math.RandomStreams;
import dev.fragilis.internal.posterior.Statistics;
import org.junit.jupiter.api.Test;

class PointSourceTest {
  private static final Crust CRUST = Crust.GENERIC_ROCK;

  @Test
  void theSpectrumIsThatOfTheFormulaInItsCustomaryUnits() {
    // Dyne-cm, bars, km/s, g/cm3 and km give cm/s; 1.74 is the amplification at 1.25 Hz.
    double moment = Math.pow(10, 1.5 * (7 + 10.7));
    double corner = 4.906e6 * 3.5 * Math.cbrt(100 / moment);
    double f = 1.25;
    double source =
        1e-20
            * 0.55
            * Math.sqrt(2)
            / (4 * Math.PI * 2.8 * Math.pow(3.5, 3))
            * moment
            * Math.pow(2 * Math.PI * f, 2)
            / (1 + Math.pow(f / corner, 2));
    double path =
        Math.sqrt(40.0 / 90) / 40 * Math.exp(-Math.PI * f * 90 / (180 * Math.pow(f, 0.45) * 3.5));
    double expected = source * path * 1.74 * Math.exp(-Math.PI * 0.04 * f);
    assertThat(100 * PointSource.of(PointSource.momentOf(7), 10e6, CRUST).amplitude(f, 90e3, CRUST))
        .isCloseTo(expected, withinPercentage(1e-8));
  }

  @Test
  void simulatedMotionsCarryTheEnergyOfTheirTargetAndComeToRest() {
    var source = PointSource.of(PointSource.momentOf(6), 10e6, CRUST);
    double energy = 0;
    for (int k = 0; k < 5000; k++) {
      energy += 2 * 0.01 * Math.pow(source.amplitude(0.01 * (k + 0.5), 20e3, CRUST), 2);
    }
    double[] arias = new double[200];
    for (int i = 0; i < arias.length; i++) {
      Accelerogram motion = source.simulate(20e3, CRUST, 0.01, RandomStreams.of(1, "motion", i));
      arias[i] = Intensities.arias(motion);
      assertThat(Math.abs(motion.velocity()[motion.points() - 1]))
          .isLessThan(0.01 * Intensities.pgv(motion));
    }
    assertThat(Statistics.mean(arias))
        .isCloseTo(
            Math.PI / (2 * Accelerogram.GRAVITY) * energy,
            within(4 * Statistics.sd(arias) / Math.sqrt(arias.length)));
  }
}
