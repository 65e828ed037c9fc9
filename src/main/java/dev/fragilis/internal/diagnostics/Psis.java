package dev.fragilis.internal.diagnostics;

import java.util.Arrays;

/**
 * Pareto-smoothed importance weights (Vehtari, Simpson, Gelman, Yao and Gabry 2024), as R's loo
 * computes them.
 */
public final class Psis {
  private static final int SHORTEST_TAIL = 5;

  private final double[] logWeights;
  private final double paretoK;

  private Psis(double[] logWeights, double paretoK) {
    this.logWeights = logWeights;
    this.paretoK = paretoK;
  }

  /**
   * Smooths importance ratios.
   *
   * @param logRatios for each draw, the log of the target density over the sampled one, up to a
   *     constant; minus infinity gives a draw no weight
   * @param relativeEfficiency effective draws for each draw; 1 for independent draws
   */
  public static Psis of(double[] logRatios, double relativeEfficiency) {
    int size = logRatios.length;
    int[] order = Ranks.order(logRatios);
    double largest = logRatios[order[size - 1]];
    double[] logWeights = new double[size];
    if (!Double.isFinite(largest)) {
      Arrays.fill(logWeights, Double.NaN);
      return new Psis(logWeights, Double.POSITIVE_INFINITY);
    }
    Arrays.setAll(logWeights, i -> logRatios[i] - largest);
    int tail = (int) Math.ceil(Math.min(0.2 * size, 3 * Math.sqrt(size / relativeEfficiency)));
    double k = tail < SHORTEST_TAIL ? Double.POSITIVE_INFINITY : smooth(logWeights, order, tail);
    double total = logSumExp(logWeights);
    Arrays.setAll(logWeights, i -> logWeights[i] - total);
    return new Psis(logWeights, k);
  }

  /** Returns the logs of weights that sum to one. */
  public double[] logWeights() {
    return logWeights.clone();
  }

  /** Returns weights that sum to one. */
  public double[] weights() {
    return Arrays.stream(logWeights).map(Math::exp).toArray();
  }

  /**
   * Returns the shape of the ratios' tail: infinity if it cannot be fitted, and minus infinity if
   * the largest ratios are all equal, so that there is no tail (where loo gives infinity).
   */
  public double paretoK() {
    return paretoK;
  }

  /** Returns the log of the weighted mean of {@code exp(logValues)}. */
  public double logMeanExp(double[] logValues) {
    double[] terms = new double[logValues.length];
    Arrays.setAll(terms, i -> logWeights[i] + logValues[i]);
    return logSumExp(terms);
  }

  /** Returns the log of the sum of exponentials, without overflow. */
  public static double logSumExp(double[] logs) {
    double largest = Double.NEGATIVE_INFINITY;
    for (double log : logs) {
      largest = Math.max(largest, log);
    }
    double sum = 0;
    for (double log : logs) {
      sum += Math.exp(log - largest);
    }
    return Double.isFinite(largest) ? largest + Math.log(sum) : largest;
  }

  /**
   * Replaces the largest weights by quantiles of a Pareto fitted to them, and returns its shape.
   */
  private static double smooth(double[] logWeights, int[] order, int tail) {
    int first = order.length - tail;
    if (logWeights[order[first]] > -1e-15) {
      return Double.NEGATIVE_INFINITY;
    }
    double cutoff = Math.exp(logWeights[order[first - 1]]);
    double[] excess = new double[tail];
    Arrays.setAll(excess, i -> Math.exp(logWeights[order[first + i]]) - cutoff);
    double theta = posteriorMeanTheta(excess);
    double rawShape = shape(theta, excess);
    double scale = -rawShape / theta;
    if (!(scale > 0 && Double.isFinite(rawShape))) {
      return Double.POSITIVE_INFINITY;
    }
    // A weak prior, worth ten draws, pulls the shape towards 0.5.
    double k = (rawShape * tail + 5) / (tail + 10);
    for (int i = 0; i < tail; i++) {
      double quantile = scale * Math.expm1(-k * Math.log1p(-(i + 0.5) / tail)) / k;
      logWeights[order[first + i]] = Math.min(0, Math.log(quantile + cutoff));
    }
    return k;
  }

  /** Estimates minus shape over scale on the grid of Zhang and Stephens (2009). */
  private static double posteriorMeanTheta(double[] ascending) {
    int n = ascending.length;
    double quartile = ascending[(int) (n / 4.0 + 0.5) - 1];
    double[] grid = new double[30 + (int) Math.sqrt(n)];
    double[] profile = new double[grid.length];
    for (int j = 0; j < grid.length; j++) {
      grid[j] = 1 / ascending[n - 1] + (1 - Math.sqrt(grid.length / (j + 0.5))) / (3 * quartile);
      double k = shape(grid[j], ascending);
      profile[j] = n * (Math.log(-grid[j] / k) - k - 1);
    }
    double total = logSumExp(profile);
    double theta = 0;
    for (int j = 0; j < grid.length; j++) {
      theta += grid[j] * Math.exp(profile[j] - total);
    }
    return theta;
  }

  private static double shape(double theta, double[] excess) {
    double sum = 0;
    for (double value : excess) {
      sum += Math.log1p(-theta * value);
    }
    return sum / excess.length;
  }
}
