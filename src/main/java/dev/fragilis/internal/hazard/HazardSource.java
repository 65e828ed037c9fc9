package dev.fragilis.internal.hazard;

/**
 * One source as a site feels it. A level is exceeded at the source's rate of events times the
 * curve.
 *
 * @param perEvent the probability that one event exceeds each level
 */
public record HazardSource(String name, Recurrence recurrence, HazardCurve perEvent) {
  /** Returns Poisson hazard given as annual rates: the curve itself, at one event a year. */
  public static HazardSource background(String name, HazardCurve annual) {
    return new HazardSource(name, new Poisson(1), annual);
  }
}
