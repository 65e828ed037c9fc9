package dev.fragilis.internal.structure;

/**
 * The bilinear rule with kinematic hardening: a linear spring beside an elastic-plastic one.
 *
 * @param stiffness before yield, N/m
 * @param yieldForce N
 * @param hardening the stiffness after yield over that before it
 */
public record Bilinear(double stiffness, double yieldForce, double hardening)
    implements Hysteresis {
  public Bilinear {
    if (!(stiffness > 0 && yieldForce > 0 && hardening >= 0 && hardening <= 1)) {
      throw new IllegalArgumentException(
          "stiffness and yield force must be positive, and hardening from 0 to 1");
    }
  }

  /**
   * Identifies the rule from a test loop. The line from the loop's intercept to its peak is the
   * branch after yield.
   *
   * @param intercept the force at zero displacement, N
   */
  public static Bilinear fromLoop(
      double intercept, double peakForce, double peakDisplacement, double hardening) {
    double afterYield = (peakForce - intercept) / peakDisplacement;
    return new Bilinear(afterYield / hardening, intercept / (1 - hardening), hardening);
  }

  /** Returns the rule of so many of these springs side by side. */
  public Bilinear times(double count) {
    return new Bilinear(count * stiffness, count * yieldForce, hardening);
  }

  @Override
  public double yieldDisplacement() {
    return yieldForce / stiffness;
  }

  @Override
  public Spring atRest() {
    double reach = yieldDisplacement();
    return new Spring() {
      private double slip;

      @Override
      public double moveTo(double displacement) {
        slip = Math.max(displacement - reach, Math.min(displacement + reach, slip));
        return stiffness * (displacement - (1 - hardening) * slip);
      }
    };
  }
}
