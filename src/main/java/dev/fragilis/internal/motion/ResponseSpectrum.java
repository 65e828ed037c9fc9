package dev.fragilis.internal.motion;

/** Peak responses of linear oscillators, by the exact solution for a piecewise linear load. */
public final class ResponseSpectrum {
  /** The damping ratio of published spectra. */
  public static final double USUAL_DAMPING = 0.05;

  /**
   * The peak is taken at the samples, and between them only where a period holds fewer than this
   * many. That is how PEER's spectra are made; looking oftener finds peaks up to 2% higher.
   */
  private static final int LOOKS_PER_PERIOD = 10;

  /** A still stiffer oscillator follows the ground, whose peaks lie at the samples. */
  private static final int MOST_LOOKS_PER_SAMPLE = 100;

  private ResponseSpectrum() {}

  /**
   * Returns the peak displacement during the record times the circular frequency squared, m/s2.
   * Period 0 gives the peak ground acceleration.
   */
  public static double pseudoAcceleration(Accelerogram motion, double period, double damping) {
    if (!(period >= 0 && Double.isFinite(period) && damping >= 0 && damping < 1)) {
      throw new IllegalArgumentException("period " + period + ", damping " + damping);
    }
    if (period == 0) {
      return Intensities.pga(motion);
    }
    int looks =
        (int)
            Math.min(
                MOST_LOOKS_PER_SAMPLE,
                Math.ceil(LOOKS_PER_PERIOD * motion.step() / period * (1 - 1e-12)));
    // Time is in radians of the oscillator, and displacement in units of acceleration.
    double step = 2 * Math.PI / period * motion.step() / looks;
    double damped = Math.sqrt(1 - damping * damping);
    double decay = StrictMath.exp(-damping * step);
    double cos = decay * StrictMath.cos(damped * step);
    double sin = decay * StrictMath.sin(damped * step) / damped;
    double position = 0;
    double rate = 0;
    double peak = 0;
    for (int i = 1; i < motion.points(); i++) {
      double rise = (motion.at(i) - motion.at(i - 1)) / looks;
      double forcedRate = -rise / step;
      double forced = -motion.at(i - 1) - 2 * damping * forcedRate;
      double free = position - forced;
      double freeRate = rate - forcedRate;
      for (int look = 0; look < looks; look++) {
        double next = (cos + damping * sin) * free + sin * freeRate;
        freeRate = (cos - damping * sin) * freeRate - sin * free;
        free = next;
        forced -= rise;
        peak = Math.max(peak, Math.abs(forced + free));
      }
      position = forced + free;
      rate = forcedRate + freeRate;
    }
    return peak;
  }
}
