package dev.fragilis.internal.math;

/** The kernels a row at a time: for small data, and for a JVM without the vector module. */
final class PlainKernels implements Kernels {
  static final double FRACTION_TOLERANCE = 1e-16;

  /** The fraction needs about sqrt(min(a, b)) pairs of terms, so this serves shapes up to 1e7. */
  static final int MOST_FRACTION_TERMS = 10_000;

  @Override
  public void exp(double[] x, double[] value, int n) {
    for (int i = 0; i < n; i++) {
      value[i] = Math.exp(x[i]);
    }
  }

  @Override
  public void log(double[] x, double[] value, int n) {
    for (int i = 0; i < n; i++) {
      value[i] = Math.log(x[i]);
    }
  }

  @Override
  public void logPhi(double[] z, double[] value, double[] slope, int n) {
    for (int i = 0; i < n; i++) {
      double scaled = Normal.scaledTail(Math.abs(z[i]));
      double exponent = -0.5 * z[i] * z[i];
      if (z[i] < 0) {
        value[i] = Math.log(scaled) + exponent;
        slope[i] = Normal.INVERSE_SQRT_TWO_PI / scaled;
      } else {
        double bell = Math.exp(exponent);
        value[i] = Special.log1p(-scaled * bell);
        slope[i] = Normal.INVERSE_SQRT_TWO_PI * bell / (1 - scaled * bell);
      }
    }
  }

  @Override
  public void logGamma(double[] x, double[] value, double[] slope, int n) {
    for (int i = 0; i < n; i++) {
      value[i] = Special.logGamma(x[i]);
      slope[i] = Special.digamma(x[i]);
    }
  }

  @Override
  public void betaFraction(
      double[] x, double[] a, double[] b, double[] value, double[] byA, double[] byB, int n) {
    for (int i = 0; i < n; i++) {
      betaFraction(x[i], a[i], b[i], value, byA, byB, i);
    }
  }

  /**
   * Sums 1 + d1 / (1 + d2 / (1 + ...)) by Steed's method, with the terms d of Abramowitz and Stegun
   * 26.5.8, and carries the derivatives along. A suffix A or B marks a derivative in that shape.
   */
  private static void betaFraction(
      double x, double a, double b, double[] value, double[] byA, double[] byB, int row) {
    double step = -(a + b) * x / (a + 1);
    double stepB = -x / (a + 1);
    double stepA = stepB - step / (a + 1);
    double sum = 1 + step;
    double sumA = stepA;
    double sumB = stepB;
    double ratio = 1;
    double ratioA = 0;
    double ratioB = 0;
    for (int k = 2; k < MOST_FRACTION_TERMS; k++) {
      int m = k >> 1;
      boolean even = (k & 1) == 0;
      double reciprocal = 1 / ((a + k - 1) * (a + k));
      double termB = (even ? m : -(a + m)) * x * reciprocal;
      double term = termB * (even ? b - m : a + b + m);
      double termA =
          (even ? 0 : termB - (a + b + m) * x * reciprocal) - term * (2 * (a + k) - 1) * reciprocal;
      double product = term * ratio;
      double next = 1 / (1 + product);
      ratioA = -(termA * ratio + term * ratioA) * next * next;
      ratioB = -(termB * ratio + term * ratioB) * next * next;
      ratio = next;
      double factor = -product * next;
      stepA = ratioA * step + factor * stepA;
      stepB = ratioB * step + factor * stepB;
      step *= factor;
      sum += step;
      sumA += stepA;
      sumB += stepB;
      double change = Math.abs(step) + Math.abs(stepA) + Math.abs(stepB);
      if (!even && !(change > FRACTION_TOLERANCE * Math.abs(sum))) {
        value[row] = sum;
        byA[row] = sumA;
        byB[row] = sumB;
        return;
      }
    }
    value[row] = Double.NaN;
  }
}
