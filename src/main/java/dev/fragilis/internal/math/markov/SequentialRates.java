package dev.fragilis.internal.math.markov;

import java.util.Arrays;

/**
 * A continuous-time chain that leaves each state but the last for the next at its own rate.
 *
 * <p>The probability of going from state i to j is the product of the rates left, times the
 * convolution of exp(-rate t) over the states i to j. The textbook sum for that convolution divides
 * by differences of rates, and fails where two are close; this one does not.
 */
public final class SequentialRates {
  /** Up to this spread of rates times time the series is used; beyond, differences are safe. */
  private static final double SERIES_SPREAD = 40;

  private SequentialRates() {}

  /** Returns ln P(in state {@code to} after this time | in state {@code from}). */
  public static double logProbability(double[] rates, int from, int to, double time) {
    if (to < from || time == 0) {
      return to == from ? 0 : Double.NEGATIVE_INFINITY;
    }
    double sum = logConvolution(passed(rates, from, to, -1), time);
    for (int state = from; state < to; state++) {
      sum += Math.log(rates[state]);
    }
    return Math.min(0, sum);
  }

  /** Adds the gradient of {@link #logProbability} in the rates, times a weight. */
  public static void addGradient(
      double[] rates, int from, int to, double time, double weight, double[] gradient) {
    double base = logConvolution(passed(rates, from, to, -1), time);
    for (int state = from; state <= to && state < rates.length; state++) {
      // The derivative of a convolution in one rate is minus the convolution with that rate twice.
      double stay = Math.exp(logConvolution(passed(rates, from, to, state), time) - base);
      gradient[state] += weight * ((state < to ? 1 / rates[state] : 0) - stay);
    }
  }

  /** The rates of the states passed, sorted; the last state's is 0, and one may count twice. */
  private static double[] passed(double[] rates, int from, int to, int twice) {
    double[] passed = new double[to - from + (twice < 0 ? 1 : 2)];
    System.arraycopy(rates, from, passed, 0, Math.min(to + 1, rates.length) - from);
    if (twice >= 0) {
      passed[passed.length - 1] = rates[twice];
    }
    Arrays.sort(passed);
    return passed;
  }

  private static double logConvolution(double[] sorted, double time) {
    int order = sorted.length - 1;
    double spread = sorted[order] - sorted[0];
    if (order == 0) {
      return -sorted[0] * time;
    }
    if (!Double.isFinite(spread)) {
      return Double.NaN;
    }
    if (spread * time <= SERIES_SPREAD) {
      return logSeries(sorted, time);
    }
    double slow = logConvolution(Arrays.copyOfRange(sorted, 0, order), time);
    double fast = logConvolution(Arrays.copyOfRange(sorted, 1, order + 1), time);
    return slow + Math.log(-Math.expm1(fast - slow) / spread);
  }

  /** With exp(-fastest t) taken out, the Taylor series has only positive terms. */
  private static double logSeries(double[] sorted, double time) {
    int order = sorted.length - 1;
    double fastest = sorted[order];
    double[] terms = new double[order + 1];
    Arrays.fill(terms, 1);
    double sum = 1;
    for (int power = 1; terms[order] > 1e-17 * sum; power++) {
      double term = 0;
      double factor = time / (order + power);
      for (int i = 0; i <= order; i++) {
        term += terms[i] * (fastest - sorted[i]) * factor;
        terms[i] = term;
      }
      sum += term;
    }
    for (int i = 1; i <= order; i++) {
      sum *= time / i;
    }
    return Math.log(sum) - fastest * time;
  }
}
