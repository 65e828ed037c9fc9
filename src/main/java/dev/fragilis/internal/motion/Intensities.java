package dev.fragilis.internal.motion;

/** Measures of how strong a record is, in SI units. */
public final class Intensities {
  private Intensities() {}

  /** Returns the peak ground acceleration, m/s2. */
  public static double pga(Accelerogram motion) {
    return peak(motion.acceleration());
  }

  /** Returns the peak ground velocity, m/s. */
  public static double pgv(Accelerogram motion) {
    return peak(motion.velocity());
  }

  /** Returns the peak ground displacement, m. */
  public static double pgd(Accelerogram motion) {
    return peak(motion.displacement());
  }

  /** Returns the pseudo-acceleration at 5% damping, m/s2. */
  public static double sa(Accelerogram motion, double period) {
    return ResponseSpectrum.pseudoAcceleration(motion, period, ResponseSpectrum.USUAL_DAMPING);
  }

  /** Returns the Arias intensity, pi / 2g times the integral of acceleration squared, m/s. */
  public static double arias(Accelerogram motion) {
    return cumulativeArias(motion)[motion.points() - 1];
  }

  /** Returns the seconds in which the Arias intensity grows from 5% to 95% of its total. */
  public static double significantDuration(Accelerogram motion) {
    double[] arias = cumulativeArias(motion);
    return motion.step() * (samplesToReach(arias, 0.95) - samplesToReach(arias, 0.05));
  }

  /** Returns the largest absolute value. */
  public static double peak(double[] values) {
    double peak = 0;
    for (double value : values) {
      peak = Math.max(peak, Math.abs(value));
    }
    return peak;
  }

  private static double[] cumulativeArias(Accelerogram motion) {
    double weight = Math.PI / (2 * Accelerogram.GRAVITY) * motion.step() / 2;
    double[] arias = new double[motion.points()];
    for (int i = 1; i < arias.length; i++) {
      double before = motion.at(i - 1);
      arias[i] = arias[i - 1] + weight * (before * before + motion.at(i) * motion.at(i));
    }
    return arias;
  }

  private static double samplesToReach(double[] rising, double share) {
    double target = share * rising[rising.length - 1];
    int after = 0;
    while (rising[after] < target) {
      after++;
    }
    return after == 0 ? 0 : after - (rising[after] - target) / (rising[after] - rising[after - 1]);
  }
}
