package dev.fragilis.internal.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IntensitiesTest {
  private static Accelerogram sampled(double step, double duration, DoubleUnaryOperator shape) {
    return Accelerogram.of(
        step,
        IntStream.rangeClosed(0, (int) Math.round(duration / step))
            .mapToDouble(i -> shape.applyAsDouble(i * step))
            .toArray());
  }

  @Test
  void aCosineHasItsClosedForms() {
    double frequency = 2 * Math.PI;
    Accelerogram motion = sampled(0.001, 20, t -> 3 * Math.cos(frequency * t));
    assertThat(Intensities.pga(motion)).isEqualTo(3);
    assertThat(Intensities.pgv(motion)).isCloseTo(3 / frequency, withinPercentage(0.001));
    assertThat(Intensities.pgd(motion))
        .isCloseTo(6 / (frequency * frequency), withinPercentage(0.001));
    assertThat(Intensities.arias(motion))
        .isCloseTo(Math.PI / (2 * 9.80665) * 4.5 * 20, withinPercentage(0.001));
    assertThat(Intensities.significantDuration(motion)).isCloseTo(18, within(1e-6));
  }

  @Test
  void anOscillatorOvershootsASuddenLoadAndResonatesAsTheoryHasIt() {
    double overshoot = 1 + Math.exp(-Math.PI * 0.05 / Math.sqrt(1 - 0.05 * 0.05));
    for (double period : new double[] {0.02, 0.4, 8}) {
      assertThat(Intensities.sa(sampled(0.02, 10, t -> 1), period))
          .isCloseTo(overshoot, withinPercentage(0.3));
    }
    Accelerogram sine = sampled(0.002, 60, t -> Math.sin(2 * Math.PI * t));
    assertThat(Intensities.sa(sine, 1)).isCloseTo(10, withinPercentage(0.1));
    assertThat(Intensities.sa(sine, 0.0001)).isCloseTo(1, withinPercentage(0.1));
    assertThat(Intensities.sa(sine, 0)).isEqualTo(Intensities.pga(sine));
  }

  @Test
  void aCircularMotionAtOneHertzHasTheJmaIntensityOfItsRadius() {
    // The three filters multiply to 0.99637 there.
    DoubleUnaryOperator taper = t -> Math.pow(Math.sin(Math.PI * t / 80), 2);
    Accelerogram north = sampled(0.01, 80, t -> taper.applyAsDouble(t) * Math.cos(2 * Math.PI * t));
    Accelerogram east = sampled(0.01, 80, t -> taper.applyAsDouble(t) * Math.sin(2 * Math.PI * t));
    assertThat(JmaIntensity.of(List.of(north, east)))
        .isCloseTo(2 * Math.log10(99.637) + 0.94, within(0.001));
  }
}
