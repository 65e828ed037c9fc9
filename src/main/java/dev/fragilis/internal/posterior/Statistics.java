package dev.fragilis.internal.posterior;

import java.util.Arrays;

/** Moments and quantiles of draws. Each is NaN where it is undefined, or if any draw is NaN. */
public final class Statistics {
  private Statistics() {}

  /** Returns the mean, with a second pass that removes the rounding error of the first. */
  public static double mean(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    double mean = sum / values.length;
    if (!Double.isFinite(mean)) {
      return mean;
    }
    double residual = 0;
    for (double value : values) {
      residual += value - mean;
    }
    return mean + residual / values.length;
  }

  /** Returns the standard deviation, over n - 1. Squares neither overflow nor underflow. */
  public static double sd(double[] values) {
    if (values.length < 2) {
      return Double.NaN;
    }
    double mean = mean(values);
    double largest = 0;
    for (double value : values) {
      largest = Math.max(largest, Math.abs(value - mean));
    }
    if (largest == 0) {
      return 0;
    }
    double squares = 0;
    for (double value : values) {
      double scaled = (value - mean) / largest;
      squares += scaled * scaled;
    }
    return largest * Math.sqrt(squares / (values.length - 1));
  }

  /** Returns a quantile by R's default rule (type 7). */
  public static double quantile(double[] values, double probability) {
    return quantileOfSorted(sorted(values), probability);
  }

  /** Returns several quantiles for the cost of one. */
  public static double[] quantiles(double[] values, double... probabilities) {
    double[] sorted = sorted(values);
    double[] quantiles = new double[probabilities.length];
    for (int i = 0; i < quantiles.length; i++) {
      quantiles[i] = quantileOfSorted(sorted, probabilities[i]);
    }
    return quantiles;
  }

  /** Returns a type 7 quantile of values that are in ascending order. */
  public static double quantileOfSorted(double[] sorted, double probability) {
    if (!(probability >= 0 && probability <= 1)) {
      throw new IllegalArgumentException("not a probability: " + probability);
    }
    if (sorted.length == 0 || Double.isNaN(sorted[sorted.length - 1])) {
      return Double.NaN;
    }
    // Counted from 1 as in R, so that the rounding, and so a tail indicator, is the same.
    double position = 1 + (sorted.length - 1) * probability;
    int below = (int) position;
    double fraction = position - below;
    if (fraction == 0 || sorted[below - 1] == sorted[below]) {
      return sorted[below - 1];
    }
    return (1 - fraction) * sorted[below - 1] + fraction * sorted[below];
  }

  /** Returns an ascending copy. */
  public static double[] sorted(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted;
  }

  /** Joins chains end to end. */
  public static double[] pool(double[]... chains) {
    int size = 0;
    for (double[] chain : chains) {
      size += chain.length;
    }
    double[] pooled = new double[size];
    int filled = 0;
    for (double[] chain : chains) {
      System.arraycopy(chain, 0, pooled, filled, chain.length);
      filled += chain.length;
    }
    return pooled;
  }
}
