package dev.fragilis.internal.motion;

import java.io.Serializable;
import java.util.List;

/**
 * What shear waves meet between a source and a site, in the terms of Boore's stochastic method.
 *
 * @param density near the source, kg/m3
 * @param shearVelocity near the source, m/s
 * @param quality Q at 1 Hz
 * @param qualityExponent Q grows as frequency to this power
 * @param crossover waves spread as 1/R up to this distance and as 1/sqrt(R) beyond, m
 * @param kappa the decay of high frequencies under the site, s
 * @param amplification by rising frequency, log-log linear between the points; none if empty
 */
public record Crust(
    double density,
    double shearVelocity,
    double quality,
    double qualityExponent,
    double crossover,
    double kappa,
    List<Gain> amplification)
    implements Serializable {

  /** Generic rock of western North America (Campbell 2003, as tabulated in pyRVT). */
  public static final Crust GENERIC_ROCK =
      new Crust(
          2800,
          3500,
          180,
          0.45,
          40e3,
          0.04,
          List.of(
              new Gain(0.01, 1.00),
              new Gain(0.09, 1.10),
              new Gain(0.16, 1.18),
              new Gain(0.51, 1.42),
              new Gain(0.84, 1.58),
              new Gain(1.25, 1.74),
              new Gain(2.26, 2.06),
              new Gain(3.17, 2.25),
              new Gain(6.05, 2.58),
              new Gain(16.6, 3.13),
              new Gain(61.2, 4.00),
              new Gain(100, 4.40)));

  /** Scattering lengthens the shaking by 0.05 s a kilometre. */
  private static final double SECONDS_PER_METRE = 0.05e-3;

  /** The amplification at one frequency in Hz. */
  public record Gain(double frequency, double factor) implements Serializable {
    public Gain {
      if (!(frequency > 0 && factor > 0)) {
        throw new IllegalArgumentException("a frequency and its gain must be positive");
      }
    }
  }

  public Crust {
    if (!(density > 0 && shearVelocity > 0 && quality > 0 && crossover > 0 && kappa >= 0)) {
      throw new IllegalArgumentException("the properties of the crust must be positive");
    }
    amplification = List.copyOf(amplification);
    for (int i = 1; i < amplification.size(); i++) {
      if (amplification.get(i).frequency() <= amplification.get(i - 1).frequency()) {
        throw new IllegalArgumentException("the frequencies of the amplification must rise");
      }
    }
  }

  /** Returns spreading times anelastic attenuation over a distance in m, in 1/m. */
  public double path(double frequency, double distance) {
    return spreading(distance) * StrictMath.exp(-absorption(frequency) * distance);
  }

  /** Returns the geometric spreading over a distance in m, in 1/m. */
  public double spreading(double distance) {
    return distance <= crossover ? 1 / distance : 1 / Math.sqrt(crossover * distance);
  }

  /** Returns the rate at which anelastic attenuation lowers the log amplitude, in 1/m. */
  public double absorption(double frequency) {
    return Math.PI * StrictMath.pow(frequency, 1 - qualityExponent) / (quality * shearVelocity);
  }

  /** Returns the amplification times the decay by kappa. */
  public double site(double frequency) {
    return gain(frequency) * StrictMath.exp(-Math.PI * kappa * frequency);
  }

  /** Returns the seconds that a path of this many metres adds to the shaking. */
  public double pathDuration(double distance) {
    return SECONDS_PER_METRE * distance;
  }

  private double gain(double frequency) {
    if (amplification.isEmpty()) {
      return 1;
    }
    Gain below = amplification.get(0);
    if (frequency <= below.frequency()) {
      return below.factor();
    }
    for (Gain above : amplification) {
      if (frequency <= above.frequency()) {
        double share =
            StrictMath.log(frequency / below.frequency())
                / StrictMath.log(above.frequency() / below.frequency());
        return below.factor() * StrictMath.pow(above.factor() / below.factor(), share);
      }
      below = above;
    }
    return below.factor();
  }
}
