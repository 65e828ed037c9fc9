package dev.fragilis.internal.risk;

/** A probability of damage, or a mean loss ratio, as a function of the intensity in SI units. */
@FunctionalInterface
public interface DamageCurve {
  /** Returns the value, between 0 and 1, at an intensity. */
  double at(double intensity);

  /** Returns the intensities at which a quadrature must break: kinks, jumps and steep rises. */
  default double[] corners() {
    return new double[0];
  }
}
