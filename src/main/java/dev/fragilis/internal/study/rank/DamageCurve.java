package dev.fragilis.internal.study.rank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The probability of some damage at every level, and the annual rate that it comes to.
 *
 * @param binRates the annual rate of shaking within each level's bin
 * @param designEffect how many samples are worth one independent one: at least 1, and more as the
 *     samples under one motion, at any level, fare alike
 */
@SuppressWarnings("ArrayRecordComponent")
record DamageCurve(Damage damage, List<Estimate> levels, double[] binRates, double designEffect) {
  /** Gathers the curve from one bridge's fates at each level. */
  static DamageCurve of(
      Damage damage, List<byte[]> fates, List<LevelResult> results, double[] binRates) {
    List<Estimate> levels = new ArrayList<>();
    Map<String, Double> excessByMotion = new TreeMap<>();
    double binomial = 0;
    for (int l = 0; l < results.size(); l++) {
      LevelResult result = results.get(l);
      Estimate estimate = Estimate.of(damage, fates.get(l), result);
      levels.add(estimate);
      if (estimate.resolved() == 0) {
        continue;
      }
      binomial += estimate.reached() * (1 - estimate.probability());
      for (int m = 0; m < result.ends().length; m++) {
        excessByMotion.merge(
            result.group().get(m).record(),
            Estimate.excess(damage, fates.get(l), result, m, estimate.probability()),
            Double::sum);
      }
    }
    double clustered =
        excessByMotion.values().stream().mapToDouble(excess -> excess * excess).sum();
    return new DamageCurve(
        damage, levels, binRates, binomial > 0 ? Math.max(1, clustered / binomial) : 1);
  }

  double[] along(ToDoubleFunction<Estimate> value) {
    return levels.stream().mapToDouble(value).toArray();
  }

  /** Returns the annual rate of this damage from shaking within each level's bin. */
  double[] rates() {
    return weighted(Estimate::probability);
  }

  double annualRate() {
    return Arrays.stream(rates()).sum();
  }

  /** Returns the Monte Carlo error of the annual rate; the levels' samples are independent. */
  double annualRateError() {
    return Math.sqrt(Arrays.stream(weighted(Estimate::error)).map(error -> error * error).sum());
  }

  /** Returns the share of the annual rate that rests on soil strained past its method's range. */
  double pastRangeShare() {
    return Arrays.stream(weighted(level -> (double) level.pastRange() / level.resolved())).sum()
        / annualRate();
  }

  /**
   * Returns the level at which the probability first reaches a half, or NaN within no two levels.
   */
  double halfway(double[] at) {
    double[] p = along(Estimate::probability);
    int above = IntStream.range(0, p.length).filter(l -> p[l] >= 0.5).findFirst().orElse(0);
    if (above == 0) {
      return Double.NaN;
    }
    double share = (0.5 - p[above - 1]) / (p[above] - p[above - 1]);
    return at[above - 1] * Math.pow(at[above] / at[above - 1], share);
  }

  private double[] weighted(ToDoubleFunction<Estimate> value) {
    double[] values = along(value);
    Arrays.setAll(values, l -> binRates[l] == 0 ? 0 : binRates[l] * values[l]);
    return values;
  }
}
