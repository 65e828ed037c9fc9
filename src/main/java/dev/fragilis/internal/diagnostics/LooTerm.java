package dev.fragilis.internal.diagnostics;

import java.util.Arrays;

/**
 * How well a model predicts one observation from all the others (Vehtari, Gelman and Gabry 2017).
 *
 * @param elpd the log predictive density with the observation left out
 * @param fitted the log predictive density with it left in
 * @param paretoK whether importance sampling can be trusted for {@code elpd}
 */
public record LooTerm(double elpd, double fitted, double paretoK) {
  /** Estimates the term by PSIS from the observation's log-likelihood, one chain after another. */
  public static LooTerm of(double[] logLikelihood, int chains) {
    double fitted = logMeanExp(logLikelihood);
    double[] likelihood = Arrays.stream(logLikelihood).map(log -> Math.exp(log - fitted)).toArray();
    double[] logRatios = Arrays.stream(logLikelihood).map(log -> -log).toArray();
    Psis psis = Psis.of(logRatios, Convergence.relativeEfficiency(likelihood, chains));
    return new LooTerm(psis.logMeanExp(logLikelihood), fitted, psis.paretoK());
  }

  /** Returns the term given the log-likelihood at the draws of a fit without the observation. */
  public LooTerm refitted(double[] heldOutLogLikelihood) {
    return new LooTerm(logMeanExp(heldOutLogLikelihood), fitted, paretoK);
  }

  /** Returns the observation's part of the effective number of parameters. */
  public double penalty() {
    return fitted - elpd;
  }

  private static double logMeanExp(double[] logs) {
    return Psis.logSumExp(logs) - Math.log(logs.length);
  }
}
