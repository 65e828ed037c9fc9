package dev.fragilis.internal.math;

/**
 * The log of a tail of the gamma distribution of rate 1, with its derivatives.
 *
 * @param value the log of the tail's probability
 * @param byX its derivative in the point
 * @param byShape its derivative in the shape
 */
public record IncompleteGamma(double value, double byX, double byShape) {
  private static final double TOLERANCE = 1e-16;
  private static final int MOST_TERMS = 100_000;
  private static final IncompleteGamma UNDEFINED = new IncompleteGamma(Double.NaN, 0, 0);

  /** Returns the tail above x if {@code upper}, else that below. */
  public static IncompleteGamma logTail(double x, double shape, boolean upper) {
    if (!(shape > 0) || Double.isNaN(x)) {
      return UNDEFINED;
    }
    if (x <= 0 || x == Double.POSITIVE_INFINITY) {
      return new IncompleteGamma((x <= 0) == upper ? 0 : Double.NEGATIVE_INFINITY, 0, 0);
    }
    boolean nearIsUpper = x > shape + 1;
    IncompleteGamma near = nearIsUpper ? upperByFraction(x, shape) : lowerBySeries(x, shape);
    if (nearIsUpper == upper) {
      return near;
    }
    double factor = -1 / Math.expm1(-near.value);
    return new IncompleteGamma(
        Special.log1mExp(near.value), factor * near.byX, factor * near.byShape);
  }

  /** Abramowitz and Stegun 6.5.29. */
  private static IncompleteGamma lowerBySeries(double x, double shape) {
    double term = 1 / shape;
    double logSlope = -1 / shape;
    double sum = term;
    double sumSlope = term * logSlope;
    for (int k = 1; k < MOST_TERMS; k++) {
      term *= x / (shape + k);
      logSlope -= 1 / (shape + k);
      sum += term;
      sumSlope += term * logSlope;
      if (term < TOLERANCE * sum) {
        return scaled(x, shape, sum, sumSlope / sum, 1);
      }
    }
    return UNDEFINED;
  }

  /** Legendre's fraction, Abramowitz and Stegun 6.5.31 contracted, by Steed's method. */
  private static IncompleteGamma upperByFraction(double x, double shape) {
    double ratio = 1 / (x + 1 - shape);
    double ratioSlope = ratio * ratio;
    double step = ratio;
    double stepSlope = ratioSlope;
    double sum = step;
    double sumSlope = stepSlope;
    for (int k = 1; k < MOST_TERMS; k++) {
      double product = k * (shape - k) * ratio;
      double productSlope = k * (ratio + (shape - k) * ratioSlope);
      ratio = 1 / (x + 2 * k + 1 - shape + product);
      ratioSlope = (1 - productSlope) * ratio * ratio;
      stepSlope =
          -(productSlope * ratio + product * ratioSlope) * step - product * ratio * stepSlope;
      step *= -product * ratio;
      sum += step;
      sumSlope += stepSlope;
      if (Math.abs(step) + Math.abs(stepSlope) < TOLERANCE * sum) {
        return scaled(x, shape, sum, sumSlope / sum, -1);
      }
    }
    return UNDEFINED;
  }

  private static IncompleteGamma scaled(
      double x, double shape, double sum, double logSumSlope, double direction) {
    double logX = Math.log(x);
    return new IncompleteGamma(
        shape * logX - x - Special.logGamma(shape) + Math.log(sum),
        direction / (x * sum),
        logX - Special.digamma(shape) + logSumSlope);
  }
}
