package dev.fragilis.internal.diagnostics;

import static dev.fragilis.internal.diagnostics.Convergence.atMost;
import static dev.fragilis.internal.diagnostics.Convergence.fold;
import static dev.fragilis.internal.diagnostics.Convergence.moments;

import dev.fragilis.internal.posterior.Statistics;

/** One variable's row of {@code summary.csv}. A figure that is undefined is NaN. */
public record Summary(
    String variable,
    double mean,
    double median,
    double sd,
    double q5,
    double q95,
    double mcseMean,
    double essBulk,
    double essTail,
    double rhat) {

  /** Summarises draws given as {@code [chain][iteration]}. */
  public static Summary of(String variable, double[][] chains) {
    double[] pooled = Statistics.pool(chains);
    double[] sorted = Ranks.sorted(pooled);
    double mean = Statistics.mean(pooled);
    double median = Statistics.quantileOfSorted(sorted, 0.5);
    double sd = Statistics.sd(pooled);
    double q5 = Statistics.quantileOfSorted(sorted, 0.05);
    double q95 = Statistics.quantileOfSorted(sorted, 0.95);
    int count = chains.length;
    double[] halves = Convergence.split(pooled, count);
    if (!Convergence.varies(pooled) || !Convergence.varies(halves)) {
      double none = Double.NaN;
      return new Summary(variable, mean, median, sd, q5, q95, none, none, none, none);
    }
    ChainMoments bulk = moments(Ranks.normalScores(halves), count);
    double folded = moments(Ranks.normalScores(fold(halves, median)), count).rhat();
    // Two values, equally common, fold into one; the bulk then says all there is to say.
    double rhat = Double.isNaN(folded) ? bulk.rhat() : Math.max(bulk.rhat(), folded);
    double tail =
        Math.min(
            moments(atMost(halves, q5), count).effectiveSize(),
            moments(atMost(halves, q95), count).effectiveSize());
    double mcse = sd / Math.sqrt(moments(halves, count).effectiveSize());
    return new Summary(variable, mean, median, sd, q5, q95, mcse, bulk.effectiveSize(), tail, rhat);
  }

  /** Returns the smaller of the effective sample sizes that are defined. */
  public double leastEss() {
    return Double.isNaN(essTail) ? essBulk : Math.min(essBulk, essTail);
  }
}
