package dev.fragilis.internal.model;

import dev.fragilis.internal.diagnostics.Ranks;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * What the data say of a curve without any model, to be drawn beside it.
 *
 * @param label what the points are
 * @param stepped whether they are the corners of a staircase
 */
@SuppressWarnings("ArrayRecordComponent")
public record Evidence(String label, boolean stepped, double[] x, double[] y) {
  private static final int MOST_STRIPES = 30;

  /** Returns the Kaplan-Meier estimate of the share that has failed by each x. */
  public static Evidence ofCapacities(double[] x, boolean[] failed) {
    int[] order = Ranks.order(x);
    DoubleStream.Builder corners = DoubleStream.builder().add(x[order[0]]);
    DoubleStream.Builder shares = DoubleStream.builder().add(0);
    double surviving = 1;
    for (int start = 0, end = 0; start < order.length; start = end) {
      int failures = 0;
      for (; end < order.length && x[order[end]] == x[order[start]]; end++) {
        failures += failed[order[end]] ? 1 : 0;
      }
      surviving *= 1 - (double) failures / (order.length - start);
      corners.add(x[order[start]]);
      shares.add(1 - surviving);
    }
    return new Evidence(
        "Data (Kaplan-Meier)", true, corners.build().toArray(), shares.build().toArray());
  }

  /** Returns totals over trials: at each distinct x if they are few, or else in bins of x. */
  public static Evidence ofShares(double[] x, double[] totals, double[] trials) {
    int[] order = Ranks.order(x);
    double all = Arrays.stream(trials).sum();
    long distinct = Arrays.stream(x).distinct().limit(MOST_STRIPES + 1).count();
    boolean stripes = distinct <= MOST_STRIPES && all >= 4 * distinct;
    double perBin = stripes ? 0 : Math.max(all / 20, Math.sqrt(all));
    DoubleStream.Builder centres = DoubleStream.builder();
    DoubleStream.Builder shares = DoubleStream.builder();
    double mass = 0;
    double moment = 0;
    double total = 0;
    for (int k = 0; k < order.length; k++) {
      int row = order[k];
      mass += trials[row];
      moment += trials[row] * x[row];
      total += totals[row];
      if (mass > 0 && (k + 1 == order.length || (mass >= perBin && x[order[k + 1]] > x[row]))) {
        centres.add(moment / mass);
        shares.add(total / mass);
        mass = 0;
        moment = 0;
        total = 0;
      }
    }
    return new Evidence(
        stripes ? "Data" : "Data (binned)",
        false,
        centres.build().toArray(),
        shares.build().toArray());
  }

  /** Returns the mean of a quantity against x. */
  public static Evidence ofMeans(double[] x, double[] y) {
    double[] ones = new double[x.length];
    Arrays.fill(ones, 1);
    return ofShares(x, y, ones);
  }

  /** Returns the share of rows, against x, in which a quantity is at least a threshold. */
  public static Evidence ofReaching(double[] x, double[] quantity, double threshold) {
    return ofMeans(x, Arrays.stream(quantity).map(value -> value >= threshold ? 1 : 0).toArray());
  }
}
