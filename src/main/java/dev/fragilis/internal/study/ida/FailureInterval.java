package dev.fragilis.internal.study.ida;

import java.io.Serializable;
import org.apache.commons.statistics.distribution.BetaDistribution;

/**
 * A 90% interval of a failure probability, over the records and the bearing posterior.
 *
 * @param posteriorShare the part of its variance that comes from the bearing posterior
 */
record FailureInterval(double lower, double upper, double posteriorShare) implements Serializable {

  /**
   * Takes each record as one observation: the share of its samples that fail. Half a record that
   * always fails and half a record that never does are added, so the interval keeps a width where
   * all records agree. The mean of such observations is given the beta distribution with the
   * moments of their Bayesian bootstrap. Where every share is 0 or 1, this is Jeffreys' interval.
   *
   * @param mean of the records' shares
   * @param meanSquare of the records' shares
   * @param posteriorVariance of the mean, between posterior draws
   */
  static FailureInterval of(
      double records, double mean, double meanSquare, double posteriorVariance) {
    if (!(records > 0)) {
      return new FailureInterval(Double.NaN, Double.NaN, Double.NaN);
    }
    double centre = (records * mean + 0.5) / (records + 1);
    double spread = (records * meanSquare + 0.5) / (records + 1) - centre * centre;
    double variance = spread / (records + 2) + posteriorVariance;
    // The two variances are estimated apart, and their sum may pass what a probability can have.
    double size = Math.max(0.1, centre * (1 - centre) / variance - 1);
    var beta = BetaDistribution.of(centre * size, (1 - centre) * size);
    return new FailureInterval(
        Math.min(mean, beta.inverseCumulativeProbability(0.05)),
        Math.max(mean, beta.inverseCumulativeProbability(0.95)),
        posteriorVariance / variance);
  }
}
