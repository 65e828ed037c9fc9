package dev.fragilis.internal.motion;

import java.io.Serializable;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Brune's omega-squared source: a whole earthquake seen from afar, or one subfault of it.
 *
 * @param moment the seismic moment, N m
 * @param cornerFrequency Hz
 */
public record PointSource(double moment, double cornerFrequency) implements Serializable {
  /** Mean radiation pattern, free surface, and the share of one horizontal component. */
  private static final double RADIATION = 0.55 * 2 / Math.sqrt(2);

  public PointSource {
    if (!(moment > 0 && cornerFrequency > 0)) {
      throw new IllegalArgumentException("moment and corner frequency must be positive");
    }
  }

  /** Returns the source of a moment in N m and a stress drop in Pa. */
  public static PointSource of(double moment, double stressDrop, Crust crust) {
    return new PointSource(
        moment, 0.4906 * crust.shearVelocity() * StrictMath.cbrt(stressDrop / moment));
  }

  /** Returns the seismic moment of a moment magnitude, N m. */
  public static double momentOf(double magnitude) {
    return StrictMath.pow(10, 1.5 * magnitude + 9.05);
  }

  /** Returns the Fourier amplitude of one horizontal acceleration at a distance in m, m/s. */
  public double amplitude(double frequency, double distance, Crust crust) {
    double velocity = crust.shearVelocity();
    double scale = RADIATION / (4 * Math.PI * crust.density() * velocity * velocity * velocity);
    double circular = 2 * Math.PI * frequency;
    double ratio = frequency / cornerFrequency;
    double source = moment * circular * circular / (1 + ratio * ratio);
    return scale * source * crust.path(frequency, distance) * crust.site(frequency);
  }

  /** Returns the duration of source and path together, s. */
  public double duration(double distance, Crust crust) {
    return 1 / cornerFrequency + crust.pathDuration(distance);
  }

  /** Simulates one horizontal component at a distance in m, sampled every {@code step} seconds. */
  public Accelerogram simulate(
      double distance, Crust crust, double step, UniformRandomProvider random) {
    return StochasticMethod.simulate(
        frequency -> amplitude(frequency, distance, crust),
        duration(distance, crust),
        1 / cornerFrequency,
        step,
        random);
  }
}
