package dev.fragilis.internal.math;

/** Scalar special functions, kept exact where the obvious formula cancels or overflows. */
public final class Special {
  /** Arguments of log-gamma are raised by this much, to where Stirling's series has converged. */
  static final double SHIFT = 8;

  /** Past this, the product that undoes the shift would overflow, and no longer matters. */
  static final double LARGEST_SHIFTED = 1e30;

  /** B(2k) / (2k (2k - 1)), for k from 8 down to 1 (Abramowitz and Stegun 6.1.40). */
  static final double[] LOG_GAMMA_SERIES = {
    -3617.0 / 122400,
    1.0 / 156,
    -691.0 / 360360,
    1.0 / 1188,
    -1.0 / 1680,
    1.0 / 1260,
    -1.0 / 360,
    1.0 / 12
  };

  /** B(2k) / 2k, for k from 8 down to 1 (Abramowitz and Stegun 6.3.18). */
  static final double[] DIGAMMA_SERIES = {
    -3617.0 / 8160, 1.0 / 12, -691.0 / 32760, 1.0 / 132, -1.0 / 240, 1.0 / 252, -1.0 / 120, 1.0 / 12
  };

  private Special() {}

  /** Returns log(1 + x), several times faster than the JDK's, which calls native code. */
  public static double log1p(double x) {
    double sum = 1 + x;
    if (sum == 0 || sum == Double.POSITIVE_INFINITY) {
      return Math.log(sum);
    }
    return Math.log(sum) + (x - (sum - 1)) / sum;
  }

  /** Returns log(1 + exp(x)). */
  public static double log1pExp(double x) {
    return Math.max(x, 0) + log1p(Math.exp(-Math.abs(x)));
  }

  /** Returns log(1 - exp(x)), for x of 0 or less (Maechler 2012). */
  public static double log1mExp(double x) {
    return x > -0.693 ? Math.log(-Math.expm1(x)) : log1p(-Math.exp(x));
  }

  public static double inverseLogit(double x) {
    double small = Math.exp(-Math.abs(x));
    return (x < 0 ? small : 1) / (1 + small);
  }

  public static double logit(double p) {
    return Math.log(p) - log1p(-p);
  }

  /** Returns log Gamma(x) for positive x, and NaN for negative. */
  public static double logGamma(double x) {
    if (!(x >= 0)) {
      return Double.NaN;
    }
    double y = x + SHIFT;
    double u = shiftBase(x);
    return (y - 0.5) * Math.log(y)
        - y
        + Normal.LOG_SQRT_TWO_PI
        + logGammaRemainder(y)
        - Math.log(u * (u + 6) * (u + 10) * (u + 12));
  }

  /** Returns the derivative of log Gamma at a positive x. */
  public static double digamma(double x) {
    double y = x + SHIFT;
    return Math.log(y) - digammaRemainder(y) - shiftSlope(x);
  }

  /** Returns log Gamma(x + step) - log Gamma(x) without cancellation, for x of 8 or more. */
  static double logGammaRise(double x, double step) {
    double y = x + step;
    return (x - 0.5) * log1p(step / x)
        + step * (Math.log(y) - 1)
        + (logGammaRemainder(y) - logGammaRemainder(x));
  }

  /** Returns digamma(x + step) - digamma(x) without cancellation, for x of 8 or more. */
  static double digammaRise(double x, double step) {
    return log1p(step / x) - (digammaRemainder(x + step) - digammaRemainder(x));
  }

  /** With u = x (x + 7), the product x (x + 1) ... (x + 7) is u (u + 6) (u + 10) (u + 12). */
  static double shiftBase(double x) {
    double held = Math.min(x, LARGEST_SHIFTED);
    return held * (held + 7);
  }

  /** Returns the sum of 1 / (x + k) for k from 0 to 7. */
  static double shiftSlope(double x) {
    double u = shiftBase(x);
    return (2 * Math.min(x, LARGEST_SHIFTED) + 7)
        * (((4 * u + 84) * u + 504) * u + 720)
        / (u * (u + 6) * (u + 10) * (u + 12));
  }

  static double logGammaRemainder(double y) {
    double reciprocal = 1 / y;
    return reciprocal * polynomial(LOG_GAMMA_SERIES, reciprocal * reciprocal);
  }

  static double digammaRemainder(double y) {
    double reciprocal = 1 / y;
    double square = reciprocal * reciprocal;
    return 0.5 * reciprocal + square * polynomial(DIGAMMA_SERIES, square);
  }

  private static double polynomial(double[] highestFirst, double x) {
    double sum = 0;
    for (double coefficient : highestFirst) {
      sum = sum * x + coefficient;
    }
    return sum;
  }
}
