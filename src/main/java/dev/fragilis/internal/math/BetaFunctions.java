package dev.fragilis.internal.math;

import static dev.fragilis.internal.math.Kernels.BLOCK;

import java.util.Arrays;

/**
 * The log beta function and the log incomplete beta function over a block of rows, with their
 * derivatives. Arrays follow the rules of {@link Kernels}, and an instance serves one thread.
 */
public final class BetaFunctions {
  /** Above this shape, a plain difference of log-gammas would lose more than three figures. */
  private static final double LARGE_SHAPE = 200;

  private final Kernels kernels;
  private final double[] total = new double[BLOCK];
  private final double[] logGamma = new double[BLOCK];
  private final double[] digamma = new double[BLOCK];
  private final double[] nearX = new double[BLOCK];
  private final double[] nearA = new double[BLOCK];
  private final double[] nearB = new double[BLOCK];
  private final double[] fraction = new double[BLOCK];
  private final double[] fractionA = new double[BLOCK];
  private final double[] fractionB = new double[BLOCK];

  public BetaFunctions(Kernels kernels) {
    this.kernels = kernels;
  }

  /** Computes log B(a, b) and its derivatives; it is NaN unless both shapes are positive. */
  public void logBeta(double[] a, double[] b, double[] value, double[] byA, double[] byB, int n) {
    logGamma(a, value, byA, n);
    logGamma(b, logGamma, byB, n);
    for (int i = 0; i < n; i++) {
      value[i] += logGamma[i];
      total[i] = a[i] + b[i];
    }
    logGamma(total, logGamma, digamma, n);
    for (int i = 0; i < n; i++) {
      if (!(a[i] > 0 && b[i] > 0)) {
        value[i] = Double.NaN;
      } else if (b[i] > LARGE_SHAPE && b[i] >= a[i]) {
        value[i] = Special.logGamma(a[i]) - Special.logGammaRise(b[i], a[i]);
        byA[i] -= digamma[i];
        byB[i] = -Special.digammaRise(b[i], a[i]);
      } else if (a[i] > LARGE_SHAPE) {
        value[i] = Special.logGamma(b[i]) - Special.logGammaRise(a[i], b[i]);
        byA[i] = -Special.digammaRise(a[i], b[i]);
        byB[i] -= digamma[i];
      } else {
        value[i] -= logGamma[i];
        byA[i] -= digamma[i];
        byB[i] -= digamma[i];
      }
    }
  }

  /**
   * Computes the log of a tail of the beta distribution, and its derivatives.
   *
   * @param upper whether the tail above x is wanted, or that below
   * @param slopes receives the derivatives in x, a and b
   */
  public void logTail(
      double[] x, double[] a, double[] b, boolean upper, double[] value, double[][] slopes, int n) {
    logBeta(a, b, value, slopes[1], slopes[2], n);
    for (int i = 0; i < n; i++) {
      boolean mirrored = isPastMiddle(x[i], a[i], b[i]);
      boolean inside = x[i] > 0 && x[i] < 1 && !Double.isNaN(value[i]);
      nearX[i] = !inside ? 0 : mirrored ? 1 - x[i] : x[i];
      nearA[i] = mirrored ? b[i] : a[i];
      nearB[i] = mirrored ? a[i] : b[i];
    }
    kernels.betaFraction(nearX, nearA, nearB, fraction, fractionA, fractionB, n);
    for (int i = 0; i < n; i++) {
      total[i] = nearA[i] * fraction[i];
    }
    kernels.log(total, logGamma, n);
    double logX = 0;
    double logRest = 0;
    for (int i = 0; i < n; i++) {
      if (i == 0 || x[i] != x[i - 1]) {
        logX = Math.log(x[i]);
        logRest = Special.log1p(-x[i]);
      }
      if (x[i] <= 0 || x[i] >= 1) {
        value[i] = (x[i] <= 0) == upper ? 0 : Double.NEGATIVE_INFINITY;
        slopes[0][i] = 0;
        slopes[1][i] = 0;
        slopes[2][i] = 0;
      } else {
        joinTail(x[i], a[i], b[i], logX, logRest, upper, value, slopes, i);
      }
    }
  }

  /** The fraction gives the tail on the near side of the middle; the other is its complement. */
  private void joinTail(
      double x,
      double a,
      double b,
      double logX,
      double logRest,
      boolean upper,
      double[] value,
      double[][] slopes,
      int i) {
    boolean mirrored = isPastMiddle(x, a, b);
    double near = a * logX + b * logRest - value[i] - logGamma[i];
    double byFirst = 1 / nearA[i] + fractionA[i] / fraction[i];
    double bySecond = fractionB[i] / fraction[i];
    double factor = 1;
    value[i] = near;
    if (mirrored != upper) {
      double mass = Math.exp(near);
      value[i] = Special.log1p(-mass);
      factor = -mass / (1 - mass);
    }
    slopes[0][i] = factor * (mirrored ? -total[i] : total[i]) / (x * (1 - x));
    slopes[1][i] = factor * (logX - slopes[1][i] - (mirrored ? bySecond : byFirst));
    slopes[2][i] = factor * (logRest - slopes[2][i] - (mirrored ? byFirst : bySecond));
  }

  private static boolean isPastMiddle(double x, double a, double b) {
    return x * (a + b + 2) > a + 1;
  }

  /** One shape is often the same in every row. */
  private void logGamma(double[] x, double[] value, double[] slope, int n) {
    int same = 1;
    while (same < n && x[same] == x[0]) {
      same++;
    }
    if (same < n) {
      kernels.logGamma(x, value, slope, n);
    } else {
      Arrays.fill(value, 0, n, Special.logGamma(x[0]));
      Arrays.fill(slope, 0, n, Special.digamma(x[0]));
    }
  }
}
