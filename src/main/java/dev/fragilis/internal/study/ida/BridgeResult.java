package dev.fragilis.internal.study.ida;

import dev.fragilis.internal.posterior.Statistics;
import dev.fragilis.internal.study.SimulatedCapacities;
import dev.fragilis.internal.units.Intensity;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What the analyses of one bridge found.
 *
 * @param failure a point for each level
 * @param capacities the levels between which it first fails, weighing as much as the records
 * @param sharedError the standard deviation of log capacity that the bearing posterior leaves
 * @param pierDuctility for each record, the peak at each level with no rupture
 * @param bearingStrain likewise, in percent
 */
record BridgeResult(
    List<FailurePoint> failure,
    List<SimulatedCapacities.Bin> capacities,
    double sharedError,
    List<double[]> pierDuctility,
    List<double[]> bearingStrain)
    implements Serializable {

  /** Returns one value of each level. */
  double[] along(ToDoubleFunction<FailurePoint> value) {
    return failure.stream().mapToDouble(value).toArray();
  }

  /** Returns the first level at which half fail, or the last level. */
  int middleIndex() {
    return IntStream.range(0, failure.size())
        .filter(i -> failure.get(i).probability() >= 0.5)
        .findFirst()
        .orElse(failure.size() - 1);
  }

  /** Returns where the probability first crosses 50%, or NaN if not between two levels. */
  double levelAtHalf() {
    int index = middleIndex();
    FailurePoint above = failure.get(index);
    if (index == 0 || !(above.probability() >= 0.5)) {
      return Double.NaN;
    }
    FailurePoint below = failure.get(index - 1);
    double share = (0.5 - below.probability()) / (above.probability() - below.probability());
    return below.level() + share * (above.level() - below.level());
  }

  /** Returns the share of the failures at {@link #middleIndex} that begin in the bearings. */
  double bearingShare() {
    FailurePoint middle = failure.get(middleIndex());
    return middle.bearing() / middle.probability();
  }

  /** Returns the share of all analyses whose numbers did not settle. */
  double unresolved() {
    return Statistics.mean(along(FailurePoint::unresolved));
  }

  SimulatedCapacities capacitiesIn(Intensity intensity) {
    return new SimulatedCapacities(intensity, capacities, sharedError);
  }

  BridgeResult withoutResponses() {
    return new BridgeResult(failure, capacities, sharedError, List.of(), List.of());
  }

  /** Returns the median of the resolved records at each level. */
  static double[] medians(List<double[]> byRecord) {
    double[] medians = new double[byRecord.get(0).length];
    double[] known = new double[byRecord.size()];
    for (int level = 0; level < medians.length; level++) {
      int count = 0;
      for (double[] record : byRecord) {
        if (!Double.isNaN(record[level])) {
          known[count++] = record[level];
        }
      }
      medians[level] =
          count == 0 ? Double.NaN : Statistics.quantile(Arrays.copyOf(known, count), 0.5);
    }
    return medians;
  }
}
