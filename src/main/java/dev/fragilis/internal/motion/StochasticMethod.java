package dev.fragilis.internal.motion;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Boore's stochastic method: windowed Gaussian noise, shaped to a target Fourier spectrum. */
public final class StochasticMethod {
  // The Saragoni-Hart window peaks at a fifth of its length, and has fallen to 5% at its end.
  private static final double PEAK_AT = 0.2;
  private static final double END_HEIGHT = 0.05;
  private static final double WINDOW_PER_DURATION = 2;
  private static final double POWER =
      -PEAK_AT * StrictMath.log(END_HEIGHT) / (1 + PEAK_AT * (StrictMath.log(PEAK_AT) - 1));

  private StochasticMethod() {}

  /**
   * Simulates a record whose squared Fourier amplitude has the target's square as its mean.
   *
   * @param target the Fourier amplitude of acceleration in m/s, given a positive frequency in Hz
   * @param duration of the strong shaking, s; the window of noise is twice as long
   * @param padding quiet seconds before and after the window, into which the shaping spreads; the
   *     longest period that matters is enough. The waves arrive this long after the first sample
   * @param step seconds between samples
   */
  public static Accelerogram simulate(
      DoubleUnaryOperator target,
      double duration,
      double padding,
      double step,
      UniformRandomProvider random) {
    int quiet = (int) Math.ceil(padding / step);
    double[] noise = new double[windowPoints(duration, step) + 2 * quiet];
    double level = fillNoise(noise, quiet, duration, step, random);
    Accelerogram shaped =
        FourierSpectrum.of(Accelerogram.of(step, noise))
            .filtered(frequency -> frequency == 0 ? 0 : target.applyAsDouble(frequency) / level);
    return Accelerogram.of(step, Arrays.copyOf(shaped.acceleration(), noise.length));
  }

  /** Returns the number of samples in the window of noise for a duration of strong shaking. */
  public static int windowPoints(double duration, double step) {
    return Math.max(2, (int) Math.ceil(WINDOW_PER_DURATION * duration / step));
  }

  /**
   * Writes a window of noise from the sample {@code first} on, and returns its root-mean-square
   * Fourier amplitude, which by Parseval's theorem is the same at every frequency.
   */
  public static double fillNoise(
      double[] noise, int first, double duration, double step, UniformRandomProvider random) {
    int window = windowPoints(duration, step);
    var gaussian = ZigguratSampler.NormalizedGaussian.of(random);
    double energy = 0;
    for (int i = 0; i < window; i++) {
      double height = envelope((i + 0.5) / window);
      noise[first + i] = height * gaussian.sample();
      energy += height * height;
    }
    return step * Math.sqrt(energy);
  }

  private static double envelope(double share) {
    double x = share / PEAK_AT;
    return StrictMath.exp(POWER * (StrictMath.log(x) + 1 - x));
  }
}
