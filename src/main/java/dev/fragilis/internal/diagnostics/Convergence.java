package dev.fragilis.internal.diagnostics;

import dev.fragilis.internal.posterior.Statistics;
import java.util.Arrays;

/**
 * The diagnostics of Vehtari, Gelman, Simpson, Carpenter and Bürkner (2021), as R's posterior
 * computes them, for draws given as {@code [chain][iteration]}. Each is NaN for draws that are
 * constant, not finite or too few. Unlike R's, they hold for draws of any size, however small.
 */
public final class Convergence {
  /** Each half of a chain needs three draws for an effective sample size. */
  static final int FEWEST_DRAWS = 6;

  private Convergence() {}

  /** Returns the larger of the rank-normalised split R-hat and its folded version. */
  public static double rhat(double[][] chains) {
    return Summary.of("", chains).rhat();
  }

  public static double essBulk(double[][] chains) {
    return Summary.of("", chains).essBulk();
  }

  /** Returns the smaller effective sample size of the 5% and 95% quantiles. */
  public static double essTail(double[][] chains) {
    return Summary.of("", chains).essTail();
  }

  /** Returns the effective sample size for the mean: that of the split, unranked draws. */
  public static double essMean(double[][] chains) {
    double[] pooled = Statistics.pool(chains);
    return varies(pooled)
        ? moments(split(pooled, chains.length), chains.length).effectiveSize()
        : Double.NaN;
  }

  public static double mcseMean(double[][] chains) {
    return Statistics.sd(Statistics.pool(chains)) / Math.sqrt(essMean(chains));
  }

  /** Returns effective draws for each draw, of chains that are not split, as PSIS wants it. */
  public static double relativeEfficiency(double[] pooled, int chains) {
    double size = varies(pooled) ? new ChainMoments(pooled, chains).effectiveSize() : Double.NaN;
    return Double.isNaN(size) ? 1 : size / pooled.length;
  }

  /** Returns one chain's autocorrelations at lags 0 to {@code lags - 1}. */
  public static double[] autocorrelations(double[] chain, int lags) {
    ChainMoments moments = new ChainMoments(chain, 1);
    double variance = moments.autocovariance(0);
    double[] correlations = new double[lags];
    Arrays.setAll(correlations, lag -> moments.autocovariance(lag) / variance);
    return correlations;
  }

  /** Returns one chain's estimated Bayesian fraction of missing information. */
  public static double ebfmi(double[] energy) {
    double sd = Statistics.sd(energy);
    double sum = 0;
    for (int i = 1; i < energy.length; i++) {
      double change = (energy[i] - energy[i - 1]) / sd;
      sum += change * change;
    }
    return energy.length < 3 ? Double.NaN : sum / energy.length;
  }

  /** Says whether the values are all finite, and not all equal. */
  public static boolean varies(double[] values) {
    boolean differs = false;
    for (double value : values) {
      if (!Double.isFinite(value)) {
        return false;
      }
      differs |= value != values[0];
    }
    return differs;
  }

  /** Drops the middle draw of chains of odd length, leaving twice as many of half the length. */
  static double[] split(double[] pooled, int chains) {
    int length = pooled.length / chains;
    if (length % 2 == 0) {
      return pooled;
    }
    int half = length / 2;
    double[] halves = new double[2 * half * chains];
    for (int c = 0; c < chains; c++) {
      System.arraycopy(pooled, c * length, halves, 2 * c * half, half);
      System.arraycopy(pooled, (c + 1) * length - half, halves, (2 * c + 1) * half, half);
    }
    return halves;
  }

  static ChainMoments moments(double[] halves, int chains) {
    return new ChainMoments(halves, 2 * chains);
  }

  static double[] fold(double[] values, double median) {
    double[] folded = new double[values.length];
    for (int i = 0; i < folded.length; i++) {
      folded[i] = Math.abs(values[i] - median);
    }
    return folded;
  }

  static double[] atMost(double[] values, double quantile) {
    double[] indicators = new double[values.length];
    for (int i = 0; i < indicators.length; i++) {
      indicators[i] = values[i] <= quantile ? 1 : 0;
    }
    return indicators;
  }
}
