package dev.fragilis.internal.risk.network;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.MathArrays;

/** The annual rate at which each loss is exceeded, from leaves of an event tree. */
final class LossExceedance {
  private LossExceedance() {}

  /** Returns the rate of exceeding each of some rising losses, averaged over the replicates. */
  static double[] rates(List<Outcomes.Leaves> replicates, double[] losses) {
    double[] rates = new double[losses.length];
    for (Outcomes.Leaves leaves : replicates) {
      for (int leaf = 0; leaf < leaves.losses().length; leaf++) {
        int found = Arrays.binarySearch(losses, leaves.losses()[leaf]);
        int highestExceeded = (found >= 0 ? found : -found - 1) - 1;
        if (highestExceeded >= 0) {
          rates[highestExceeded] += leaves.rates()[leaf] / replicates.size();
        }
      }
    }
    for (int i = rates.length - 2; i >= 0; i--) {
      rates[i] += rates[i + 1];
    }
    return rates;
  }

  /** Returns the smallest loss that is exceeded at no more than this rate. */
  static double lossAt(
      List<Outcomes.Leaves> replicates, double[] grid, double[] gridRates, double rate) {
    // The curve on the grid brackets the answer, so only the leaves in that bracket are sorted.
    int above = 0;
    while (gridRates[above] > rate) {
      above++;
    }
    if (above == 0) {
      return 0;
    }
    DoubleStream.Builder inside = DoubleStream.builder();
    DoubleStream.Builder insideRates = DoubleStream.builder();
    for (Outcomes.Leaves leaves : replicates) {
      for (int leaf = 0; leaf < leaves.losses().length; leaf++) {
        if (leaves.losses()[leaf] > grid[above - 1] && leaves.losses()[leaf] <= grid[above]) {
          inside.add(leaves.losses()[leaf]);
          insideRates.add(leaves.rates()[leaf] / replicates.size());
        }
      }
    }
    double[] losses = inside.build().toArray();
    double[] rates = insideRates.build().toArray();
    MathArrays.sortInPlace(losses, rates);
    int leaf = losses.length - 1;
    double exceeded = gridRates[above];
    while (leaf > 0 && exceeded + rates[leaf] <= rate) {
      exceeded += rates[leaf--];
    }
    return losses[leaf];
  }
}
