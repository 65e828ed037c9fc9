package dev.fragilis.internal.diagnostics;

import dev.fragilis.internal.math.Special;
import dev.fragilis.internal.posterior.Statistics;
import java.util.Arrays;

/**
 * How well a model predicts one observation from all the others (Vehtari, Gelman and Gabry 2017).
 *
 * @param elpd the log predictive density with the observation left out
 * @param fitted the log predictive density with it left in
 * @param paretoK whether importance sampling can be trusted for {@code elpd}
 */
public record LooTerm(double elpd, double fitted, double paretoK) {
  /** How far beyond every draw's log-likelihood the answer is sought. */
  private static final double MARGIN = 40;

  /** Estimates the term by PSIS from the observation's log-likelihood, one chain after another. */
  public static LooTerm of(double[] logLikelihood, int chains) {
    double fitted = logMeanExp(logLikelihood);
    double[] likelihood = Arrays.stream(logLikelihood).map(log -> Math.exp(log - fitted)).toArray();
    double[] logRatios = Arrays.stream(logLikelihood).map(log -> -log).toArray();
    Psis psis = Psis.of(logRatios, Convergence.relativeEfficiency(likelihood, chains));
    return new LooTerm(psis.logMeanExp(logLikelihood), fitted, psis.paretoK());
  }

  /**
   * Returns the term given the observation's log-likelihood at the draws of fits with and without
   * it. The predictive density is the ratio of the two fits' normalising constants, and bridging
   * both samples (Meng and Wong 1996) finds it even for an outlier, whose likelihood few draws of
   * the fit without it would reach.
   */
  public LooTerm refitted(double[] with, double[] without) {
    double sizes = Math.log((double) with.length / without.length);
    double low =
        Arrays.stream(Statistics.pool(with, without)).filter(Double::isFinite).min().orElseThrow()
            - MARGIN;
    double high = Arrays.stream(Statistics.pool(with, without)).max().orElseThrow() + MARGIN;
    for (int halving = 0; halving < 100 && high - low > 1e-10; halving++) {
      double middle = (low + high) / 2;
      if (logOverlap(without, middle - sizes, 1) > logOverlap(with, middle - sizes, -1)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return new LooTerm((low + high) / 2, fitted, paretoK);
  }

  /** Returns the log of the sum of the logistic function of {@code sign * (log - level)}. */
  private static double logOverlap(double[] logs, double level, int sign) {
    return Psis.logSumExp(
        Arrays.stream(logs).map(log -> -Special.log1pExp(sign * (level - log))).toArray());
  }

  /** Returns the observation's part of the effective number of parameters. */
  public double penalty() {
    return fitted - elpd;
  }

  private static double logMeanExp(double[] logs) {
    return Psis.logSumExp(logs) - Math.log(logs.length);
  }
}
