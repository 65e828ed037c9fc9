package dev.fragilis.internal.structure.pier;

import dev.fragilis.internal.structure.Hysteresis;

/**
 * The trilinear hysteresis of Takeda, Sozen and Nielsen (1970), the same in both directions.
 *
 * @param hardening the slope after yield, over the secant stiffness at yield
 */
public record Takeda(
    double crackDisplacement,
    double crackForce,
    double yieldDisplacement,
    double yieldForce,
    double hardening)
    implements Hysteresis {
  /** With more, a spring on the backbone would store energy faster than it is given it. */
  public static final double MOST_HARDENING = 0.2;

  public Takeda {
    if (!(crackDisplacement > 0 && crackDisplacement < yieldDisplacement)
        || !(crackForce > 0 && crackForce < yieldForce)) {
      throw new IllegalArgumentException("The section must crack before it yields.");
    }
    if (crackForce / crackDisplacement < yieldForce / yieldDisplacement) {
      throw new IllegalArgumentException("The section must not stiffen as it cracks.");
    }
    if (!(hardening >= 0 && hardening <= MOST_HARDENING)) {
      throw new IllegalArgumentException("The hardening must lie between 0 and 0.2.");
    }
  }

  @Override
  public double stiffness() {
    return crackForce / crackDisplacement;
  }

  /** Returns the secant stiffness at yield. */
  public double yieldStiffness() {
    return yieldForce / yieldDisplacement;
  }

  @Override
  public Spring atRest() {
    return new TakedaSpring(this);
  }

  /** Returns the slope of unloading on a side whose furthest point is this one. */
  double unloadingSlope(double peakDisplacement, double peakForce) {
    if (peakDisplacement <= yieldDisplacement) {
      return (crackForce + peakForce) / (crackDisplacement + peakDisplacement);
    }
    double degraded =
        (crackForce + yieldForce)
            / (crackDisplacement + yieldDisplacement)
            * Math.sqrt(yieldDisplacement / peakDisplacement);
    // At great ductility the rule alone would unload past the origin, and loops would run backward.
    return Math.max(degraded, peakForce / peakDisplacement);
  }
}
