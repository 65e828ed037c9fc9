package dev.fragilis.internal.risk.transition;

import dev.fragilis.internal.risk.DamageCurve;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * Passage of a threshold that is itself random, as a fragility curve describes it. The probability
 * is tabulated once against the threshold, and then mixed for each curve of each draw.
 */
public final class UncertainPassage {
  private static final int THRESHOLDS = 400;

  /** The table spans these multiples of the response's largest standard deviation. */
  private static final double LOWEST = 0.01;

  private static final double HIGHEST = 10;

  private final double[] edges;
  private final double[][] passed;

  /** Takes, for a fixed threshold, the probability of having passed it by each time. */
  public UncertainPassage(ResponseEnsemble response, DoubleFunction<double[]> passage) {
    double sd =
        Math.max(
            Double.MIN_NORMAL,
            IntStream.range(0, response.points()).mapToDouble(response::sd).max().orElseThrow());
    edges =
        IntStream.rangeClosed(0, THRESHOLDS)
            .mapToDouble(i -> sd * LOWEST * Math.pow(HIGHEST / LOWEST, (double) i / THRESHOLDS))
            .toArray();
    passed =
        IntStream.range(0, THRESHOLDS)
            .mapToObj(i -> passage.apply(Math.sqrt(edges[i]) * Math.sqrt(edges[i + 1])))
            .toArray(double[][]::new);
  }

  /** Returns the probability by each time, given the distribution function of the threshold. */
  public double[] under(DamageCurve threshold) {
    double[] mixed = new double[passed[0].length];
    double below = 0;
    for (int i = 0; i < passed.length; i++) {
      double weight = threshold.at(edges[i + 1]) - below;
      for (int t = 0; t < mixed.length; t++) {
        mixed[t] += weight * passed[i][t];
      }
      below += weight;
    }
    return mixed;
  }
}
