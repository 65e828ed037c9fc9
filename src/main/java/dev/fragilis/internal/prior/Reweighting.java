package dev.fragilis.internal.prior;

/**
 * Posterior draws, reweighted as imagined tests arrive one by one. The draw from which those tests
 * are simulated takes no weight, since it would fit them too well.
 */
final class Reweighting {
  private final double[] logWeights;
  private final double[] weights;
  private double sumOfSquares;

  /** Starts with equal weights on all but one draw. */
  Reweighting(int size, int excluded) {
    logWeights = new double[size];
    weights = new double[size];
    logWeights[excluded] = Double.NEGATIVE_INFINITY;
    observe(new double[size]);
  }

  /** Takes in one test's log-likelihood at each draw. NaN counts as impossible. */
  void observe(double[] logLikelihoods) {
    double highest = Double.NEGATIVE_INFINITY;
    for (int s = 0; s < weights.length; s++) {
      logWeights[s] +=
          Double.isNaN(logLikelihoods[s]) ? Double.NEGATIVE_INFINITY : logLikelihoods[s];
      highest = Math.max(highest, logWeights[s]);
    }
    double total = 0;
    for (int s = 0; s < weights.length; s++) {
      weights[s] = Math.exp(logWeights[s] - highest);
      total += weights[s];
    }
    sumOfSquares = 0;
    for (int s = 0; s < weights.length; s++) {
      weights[s] /= total;
      sumOfSquares += weights[s] * weights[s];
    }
  }

  /** Returns the number of equally weighted draws that these are worth; 0 if none is possible. */
  double effectiveSize() {
    return Double.isNaN(sumOfSquares) ? 0 : 1 / sumOfSquares;
  }

  /** Returns the variance, corrected for the few draws that may bear the weight. */
  double variance(double[] figure) {
    double mean = 0;
    for (int s = 0; s < weights.length; s++) {
      mean += weights[s] * figure[s];
    }
    double squares = 0;
    for (int s = 0; s < weights.length; s++) {
      squares += weights[s] * (figure[s] - mean) * (figure[s] - mean);
    }
    return squares / (1 - sumOfSquares);
  }

  /** Returns the width of the central 90% interval, given the draws in rising order. */
  double width(double[] figure, int[] order) {
    int low = 0;
    for (double below = weights[order[low]]; below < 0.05; below += weights[order[low]]) {
      low++;
    }
    int high = order.length - 1;
    for (double above = weights[order[high]]; above < 0.05; above += weights[order[high]]) {
      high--;
    }
    return figure[order[high]] - figure[order[low]];
  }
}
