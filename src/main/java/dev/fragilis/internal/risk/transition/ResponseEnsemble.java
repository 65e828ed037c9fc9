package dev.fragilis.internal.risk.transition;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * Histories of one response as a random process of zero mean: its standard deviation, that of its
 * rate, and its bandwidth, all in time. Each is a mean over the histories and a moving window.
 */
public final class ResponseEnsemble {
  private final List<double[]> histories;
  private final double step;
  private final double[] variance;
  private final double[] rateVariance;
  private final double[] bandwidth;

  /**
   * Takes the statistics. A history that ends before the longest counts as at rest from then on.
   *
   * @param step seconds between samples
   * @param window seconds over which to average
   */
  public ResponseEnsemble(List<double[]> histories, double step, double window) {
    this.histories = List.copyOf(histories);
    this.step = step;
    int points = histories.stream().mapToInt(history -> history.length).max().orElseThrow();
    double[][] sums = new double[5][points];
    for (double[] history : histories) {
      double[] rate = derivative(history);
      double[] turned = hilbert(history);
      double[] turnedRate = derivative(turned);
      for (int i = 0; i < history.length; i++) {
        sums[0][i] += history[i] * history[i];
        sums[1][i] += rate[i] * rate[i];
        // The spectral moments 0, 1 and 2, from the analytic signal.
        sums[2][i] += history[i] * history[i] + turned[i] * turned[i];
        sums[3][i] += history[i] * turnedRate[i] - turned[i] * rate[i];
        sums[4][i] += rate[i] * rate[i] + turnedRate[i] * turnedRate[i];
      }
    }
    int reach = (int) Math.min(points, Math.round(window / step / 2));
    double[][] means =
        Arrays.stream(sums).map(sum -> averaged(sum, reach)).toArray(double[][]::new);
    variance = means[0];
    rateVariance = means[1];
    bandwidth = new double[points];
    for (int i = 0; i < points; i++) {
      double narrowness = (means[3][i] / means[2][i]) * (means[3][i] / means[4][i]);
      bandwidth[i] = narrowness < 1 ? Math.sqrt(1 - narrowness) : 0;
    }
  }

  public int points() {
    return variance.length;
  }

  public int histories() {
    return histories.size();
  }

  public double step() {
    return step;
  }

  public double sd(int point) {
    return Math.sqrt(variance[point]);
  }

  public double rateSd(int point) {
    return Math.sqrt(rateVariance[point]);
  }

  /** Returns Vanmarcke's delta: 0 for a pure tone, and towards 1 for a broad band. */
  public double bandwidth(int point) {
    return bandwidth[point];
  }

  /** Returns the share of the histories that have reached a threshold, either way, by each time. */
  public double[] counted(double threshold) {
    int[] first = new int[points()];
    for (double[] history : histories) {
      IntStream.range(0, history.length)
          .filter(i -> Math.abs(history[i]) >= threshold)
          .findFirst()
          .ifPresent(i -> first[i]++);
    }
    Arrays.parallelPrefix(first, Integer::sum);
    return Arrays.stream(first).mapToDouble(count -> (double) count / histories.size()).toArray();
  }

  private double[] averaged(double[] sums, int reach) {
    double[] means = new double[sums.length];
    for (int i = 0; i < sums.length; i++) {
      int from = Math.max(0, i - reach);
      int to = Math.min(sums.length, i + reach + 1);
      for (int j = from; j < to; j++) {
        means[i] += sums[j];
      }
      means[i] /= (double) (to - from) * histories.size();
    }
    return means;
  }

  /** Central differences, of fourth order away from the ends. */
  private double[] derivative(double[] x) {
    double[] rate = new double[x.length];
    int last = x.length - 1;
    for (int i = 0; last > 0 && i <= last; i++) {
      int before = Math.max(0, i - 1);
      int after = Math.min(last, i + 1);
      rate[i] =
          i < 2 || i > last - 2
              ? (x[after] - x[before]) / ((after - before) * step)
              : (8 * (x[i + 1] - x[i - 1]) - (x[i + 2] - x[i - 2])) / (12 * step);
    }
    return rate;
  }

  /** The history with every frequency delayed by a quarter of a cycle. */
  private static double[] hilbert(double[] x) {
    int size = Integer.highestOneBit(x.length) * 4;
    double[][] data = {Arrays.copyOf(x, size), new double[size]};
    FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.FORWARD);
    for (int k = 0; k < size; k++) {
      double gain = k == 0 || k == size / 2 ? 1 : k < size / 2 ? 2 : 0;
      data[0][k] *= gain;
      data[1][k] *= gain;
    }
    FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.INVERSE);
    return Arrays.copyOf(data[1], x.length);
  }
}
