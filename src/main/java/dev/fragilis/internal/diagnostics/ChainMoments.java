package dev.fragilis.internal.diagnostics;

import dev.fragilis.internal.posterior.Statistics;
import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** Variances within and between chains, and autocovariances. Not for sharing between threads. */
final class ChainMoments {
  /** Good chains need a few lags, which are cheapest one by one; past this, a transform is. */
  private static final int DIRECT_LAGS = 256;

  private final int chains;
  private final int length;
  private final double[] centred;
  private final double varianceOfMeans;
  private final double variance;
  private double[] allLags = {};

  /** Takes chains of equal length, end to end. The moments are in an arbitrary unit. */
  ChainMoments(double[] pooled, int chains) {
    this.chains = chains;
    length = pooled.length / chains;
    centred = nearUnitSize(pooled);
    double[] means = new double[chains];
    for (int c = 0; c < chains; c++) {
      means[c] = centre(centred, c * length, (c + 1) * length);
    }
    varianceOfMeans = chains > 1 ? Math.pow(Statistics.sd(means), 2) : 0;
    variance = autocovariance(0);
  }

  /** Scales by a power of two, which is exact, so that squares neither underflow nor overflow. */
  private static double[] nearUnitSize(double[] values) {
    double largest = 0;
    for (double value : values) {
      largest = Math.max(largest, Math.abs(value));
    }
    double factor = Math.scalb(1.0, -Math.getExponent(largest));
    double[] scaled = new double[values.length];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = factor * values[i];
    }
    return scaled;
  }

  private static double centre(double[] values, int from, int to) {
    double mean = Statistics.mean(Arrays.copyOfRange(values, from, to));
    for (int i = from; i < to; i++) {
      values[i] -= mean;
    }
    return mean;
  }

  /** Returns the potential scale reduction of these chains as they stand. */
  double rhat() {
    return Math.sqrt(pooledVariance() / withinVariance());
  }

  /**
   * Returns the effective sample size by Geyer's positive, then monotone, sums of pairs of lags.
   */
  double effectiveSize() {
    if (length < 3 || !(pooledVariance() > 0)) {
      return Double.NaN;
    }
    double even = 1;
    double pair = even + correlation(1);
    double leastPair = pair;
    double sum = 0;
    int lag = 0;
    while (lag < length - 5 && pair > 0) {
      leastPair = Math.min(leastPair, pair);
      sum += leastPair;
      lag += 2;
      even = correlation(lag);
      pair = even + correlation(lag + 1);
    }
    // The ends follow R's posterior: with no pair summed, it counts lag 0 in the sum as well.
    double time = -1 + 2 * (lag == 0 ? 1 : sum) + (even > 0 || pair >= 0 ? even : 0);
    return centred.length / Math.max(time, 1 / Math.log10(centred.length));
  }

  /** Returns the autocovariance about each chain's own mean, averaged over the chains. */
  double autocovariance(int lag) {
    if (lag >= DIRECT_LAGS) {
      if (allLags.length == 0) {
        allLags = transformedAutocovariances();
      }
      return allLags[lag];
    }
    double sum = 0;
    for (int c = 0; c < chains; c++) {
      sum += laggedProduct(centred, c * length, (c + 1) * length - lag, lag);
    }
    return sum / centred.length;
  }

  private static double laggedProduct(double[] values, int from, int to, int lag) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += values[i] * values[i + lag];
    }
    return sum;
  }

  private double[] transformedAutocovariances() {
    int padded = 4 * Integer.highestOneBit(length - 1);
    double[][] power = new double[2][padded];
    for (int c = 0; c < chains; c++) {
      double[][] spectrum = new double[2][padded];
      System.arraycopy(centred, c * length, spectrum[0], 0, length);
      FastFourierTransformer.transformInPlace(
          spectrum, DftNormalization.STANDARD, TransformType.FORWARD);
      for (int k = 0; k < padded; k++) {
        power[0][k] +=
            (spectrum[0][k] * spectrum[0][k] + spectrum[1][k] * spectrum[1][k]) / centred.length;
      }
    }
    FastFourierTransformer.transformInPlace(
        power, DftNormalization.STANDARD, TransformType.INVERSE);
    return power[0];
  }

  private double correlation(int lag) {
    return 1 - (withinVariance() - autocovariance(lag)) / pooledVariance();
  }

  private double withinVariance() {
    return variance * length / (length - 1);
  }

  private double pooledVariance() {
    return variance + varianceOfMeans;
  }
}
