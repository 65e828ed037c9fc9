package dev.fragilis.internal.risk.transition;

/** The probability that a response has passed a threshold, in either direction. */
public enum FirstPassage {
  /** Crossings are independent, which overstates the probability for a narrow band. */
  POISSON,
  /** Vanmarcke's correction for crossings that come in clumps. */
  VANMARCKE,
  /** The share of the histories that have passed, which needs many but assumes nothing. */
  COUNTED;

  /** The rate of first passage a second, for a Gaussian response. */
  private double hazard(double threshold, double sd, double rateSd, double bandwidth) {
    double r = threshold / sd;
    if (!Double.isFinite(r)) {
      return 0;
    }
    double zeroCrossings = rateSd / (Math.PI * sd);
    if (this == POISSON) {
      return zeroCrossings * Math.exp(-r * r / 2);
    }
    double clumping = -Math.expm1(-Math.sqrt(Math.PI / 2) * Math.pow(bandwidth, 1.2) * r);
    return zeroCrossings * clumping / Math.expm1(r * r / 2);
  }

  /** Returns the probability at each time: by formula, 1 - exp(-integral of the hazard). */
  public double[] probability(ResponseEnsemble response, double threshold) {
    if (this == COUNTED) {
      return response.counted(threshold);
    }
    double[] probability = new double[response.points()];
    double integral = 0;
    double before = 0;
    for (int i = 0; i < probability.length; i++) {
      double now = hazard(threshold, response.sd(i), response.rateSd(i), response.bandwidth(i));
      integral += i == 0 ? 0 : (before + now) / 2 * response.step();
      probability[i] = -Math.expm1(-integral);
      before = now;
    }
    return probability;
  }
}
