package dev.fragilis.internal.sampler;

import dev.fragilis.LogDensity;
import java.util.Arrays;

/**
 * A density's gradient set against finite differences, in the coordinate where they agree least.
 *
 * @param coordinate that coordinate, from 0
 * @param analytic the derivative that the density gave
 * @param numeric the derivative by differences
 * @param error their relative difference, beyond what the differences themselves may be off by
 */
public record GradientCheck(int coordinate, double analytic, double numeric, double error) {
  private static final double TOLERANCE = 1e-6;

  /**
   * Checks the gradient at a point.
   *
   * @throws IllegalArgumentException if the log density is not finite there
   */
  public static GradientCheck at(LogDensity density, double[] point) {
    double[] gradient = new double[density.dimension()];
    if (!Double.isFinite(density.evaluate(point, gradient))) {
      throw new IllegalArgumentException(
          "the log density is not finite at " + Arrays.toString(point));
    }
    GradientCheck worst = new GradientCheck(-1, 0, 0, 0);
    for (int i = 0; i < gradient.length; i++) {
      GradientCheck check = along(density, point, i, gradient[i]);
      if (i == 0 || check.error > worst.error) {
        worst = check;
      }
    }
    return worst;
  }

  /** Returns whether the gradient is right to one part in a million. */
  public boolean passed() {
    return error <= TOLERANCE;
  }

  /** Tries steps over many decades, since the scale is unknown, and trusts the steadiest. */
  private static GradientCheck along(
      LogDensity density, double[] point, int coordinate, double analytic) {
    double[] moved = point.clone();
    double[] unused = new double[point.length];
    double numeric = Double.NaN;
    double doubt = Double.POSITIVE_INFINITY;
    double lastSlope = Double.NaN;
    double lastEstimate = Double.NaN;
    double step = Math.max(Math.abs(point[coordinate]), 1) / 8;
    for (int i = 0; i < 24; i++, step /= 4) {
      double upper = point[coordinate] + step;
      double lower = point[coordinate] - step;
      moved[coordinate] = upper;
      double above = density.evaluate(moved, unused);
      moved[coordinate] = lower;
      double below = density.evaluate(moved, unused);
      double slope = (above - below) / (upper - lower);
      // Richardson extrapolation removes the error of second order.
      double estimate = slope + (slope - lastSlope) / 15;
      double rounding = 4 * Math.ulp(1 + Math.abs(above) + Math.abs(below)) / step;
      double uncertainty = Math.abs(estimate - lastEstimate) + rounding;
      if (uncertainty < doubt) {
        numeric = estimate;
        doubt = uncertainty;
      }
      if (rounding > doubt) {
        break;
      }
      lastSlope = slope;
      lastEstimate = estimate;
    }
    double excess = Math.abs(analytic - numeric) - 2 * doubt;
    double error = excess <= 0 ? 0 : excess / Math.max(Math.abs(analytic), Math.abs(numeric));
    return new GradientCheck(
        coordinate, analytic, numeric, Double.isNaN(error) ? Double.POSITIVE_INFINITY : error);
  }
}
