package dev.fragilis.internal.risk;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** A figure over the draws of a posterior: its mean, and its 5% and 95% quantiles. */
public record Estimate(double mean, double q5, double q95) {
  /** Summarises one value for each draw. A single value is a figure with no uncertainty. */
  public static Estimate of(double[] draws) {
    if (draws.length == 1) {
      return new Estimate(draws[0], draws[0], draws[0]);
    }
    double sum = 0;
    for (double draw : draws) {
      sum += draw;
    }
    Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    percentile.setData(draws);
    return new Estimate(sum / draws.length, percentile.evaluate(5), percentile.evaluate(95));
  }

  /** Summarises a figure that is computed for each of so many draws. */
  public static Estimate of(int draws, IntToDoubleFunction figure) {
    return of(IntStream.range(0, draws).mapToDouble(figure).toArray());
  }
}
