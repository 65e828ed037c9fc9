package dev.fragilis.internal.sampler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The metric that brings a window of draws and gradients closest to a standard normal in Fisher
 * divergence. For a normal density it is exact from a few points, even far from the mode.
 */
final class MetricEstimate {
  static final int FEWEST_DRAWS = 3;

  /** Up to this dimension the whole covariance is estimated, given draws enough. */
  private static final int DENSE_DIMENSION = 16;

  private static final int HIGHEST_RANK = 64;
  private static final int POWER_ITERATIONS = 3;

  /** In a larger dimension a direction is kept if its variance is off by this factor. */
  private static final double CUTOFF = 1.5;

  private static final double RIDGE = 1e-10;

  /** In the bulk of a proper density, a scaled gradient has a variance of 1 or more. */
  private static final double FLAT = 1e-2;

  private final double[] scales;
  private final double[] positionVariances;

  /** Centred, and in units of the scales. */
  private final double[][] positions;

  private final double[][] gradients;

  MetricEstimate(List<double[]> drawnPositions, List<double[]> drawnGradients, Metric previous) {
    positions = Matrices.centred(drawnPositions);
    gradients = Matrices.centred(drawnGradients);
    positionVariances = Matrices.meanSquares(positions);
    double[] gradientVariances = Matrices.meanSquares(gradients);
    scales = previous.scales();
    for (int i = 0; i < scales.length; i++) {
      scales[i] = scale(positionVariances[i], gradientVariances[i], scales[i]);
    }
    for (int n = 0; n < positions.length; n++) {
      standardize(positions[n], gradients[n]);
    }
  }

  private static double scale(double positionVariance, double gradientVariance, double previous) {
    if (positionVariance == 0) {
      // The steps were lost in the rounding of the position.
      return 4 * previous;
    }
    if (gradientVariance == 0) {
      return 4 * Math.sqrt(positionVariance);
    }
    double scale = Math.sqrt(Math.sqrt(positionVariance) / Math.sqrt(gradientVariance));
    // A gradient that has all but vanished says little of how far the flat stretch goes.
    return scale > 0
        ? Math.min(scale, 1e3 * Math.max(previous, Math.sqrt(positionVariance)))
        : previous;
  }

  private void standardize(double[] position, double[] gradient) {
    for (int i = 0; i < scales.length; i++) {
      position[i] /= scales[i];
      gradient[i] *= scales[i];
    }
  }

  /** Returns whether the gradient of some coordinate stayed all but constant. */
  boolean isFlat() {
    for (double variance : Matrices.meanSquares(gradients)) {
      if (variance < FLAT) {
        return true;
      }
    }
    return false;
  }

  Metric metric(MetricKind kind) {
    if (kind == MetricKind.DIAGONAL || scales.length < 2) {
      return Metric.ofScales(scales);
    }
    boolean dense = scales.length <= DENSE_DIMENSION && positions.length > 2 * scales.length;
    double[][] basis =
        dense ? Matrices.diagonal(Vectors.filled(scales.length, 1)) : misfitDirections();
    return basis.length == 0 ? Metric.ofScales(scales) : solve(basis, dense ? 1 : CUTOFF);
  }

  /**
   * Returns how far from a standard normal a metric leaves the draws: the Fisher divergence for
   * each coordinate, which is 0 for a normal density under its own covariance.
   */
  double misfit(Metric metric) {
    double[] whitened = new double[scales.length];
    double sum = 0;
    for (int n = 0; n < positions.length; n++) {
      metric.misfit(positions[n], gradients[n], whitened);
      sum += Vectors.dot(whitened, whitened);
    }
    return sum / positions.length / scales.length;
  }

  /** Returns how many times wider than a metric the draws are in their widest coordinate. */
  double width(Metric metric) {
    double[] expected = metric.diagonal();
    double ratio = 1;
    for (int i = 0; i < expected.length; i++) {
      if (positionVariances[i] > ratio * expected[i] && expected[i] > 0) {
        ratio = positionVariances[i] / expected[i];
      }
    }
    return Math.sqrt(ratio);
  }

  /**
   * Returns the leading principal axes of position plus gradient. That sum is zero for a standard
   * normal and has variance L + 1/L - 2 along an axis of variance L, so the axes that need mending
   * stand out free of sampling noise, and each costs only a few passes over the window.
   */
  private double[][] misfitDirections() {
    double[][] misfit = Matrices.copy(positions);
    for (int n = 0; n < misfit.length; n++) {
      Vectors.add(misfit[n], 1, gradients[n]);
    }
    int most = Math.min(Math.min(HIGHEST_RANK, scales.length), misfit.length / 2);
    List<double[]> basis = new ArrayList<>();
    while (basis.size() < most) {
      double[] axis = leadingAxis(misfit);
      double[] along = Matrices.apply(misfit, axis);
      if (!(Vectors.dot(along, along) > (CUTOFF + 1 / CUTOFF - 2) * misfit.length)) {
        break;
      }
      basis.add(axis);
      for (int n = 0; n < misfit.length; n++) {
        Vectors.add(misfit[n], -along[n], axis);
      }
    }
    return basis.toArray(new double[0][]);
  }

  private static double[] leadingAxis(double[][] rows) {
    double[] lengths = new double[rows.length];
    for (int n = 0; n < rows.length; n++) {
      lengths[n] = Vectors.dot(rows[n], rows[n]);
    }
    double[] axis = rows[Vectors.largest(lengths)];
    for (int i = 0; i < POWER_ITERATIONS; i++) {
      axis = Matrices.combine(Matrices.apply(rows, axis), rows);
      Vectors.scale(axis, 1 / Math.sqrt(Vectors.dot(axis, axis)));
    }
    return axis;
  }

  /** Solves S G S = C within the basis, for the covariances C of draws and G of gradients. */
  private Metric solve(double[][] basis, double cutoff) {
    SymmetricEigen g = new SymmetricEigen(covariance(gradients, basis));
    double[][] middle =
        new SymmetricEigen(sandwich(g.root(false), covariance(positions, basis))).root(false);
    SymmetricEigen s = new SymmetricEigen(sandwich(g.root(true), middle));
    if (!Metric.arePositive(s.values)) {
      return Metric.ofScales(scales);
    }
    double[][] directions = new double[basis.length][];
    double[] variances = new double[basis.length];
    int kept = 0;
    for (int k = 0; k < basis.length; k++) {
      if (s.values[k] > cutoff || s.values[k] < 1 / cutoff) {
        directions[kept] = Matrices.combine(s.vectors[k], basis);
        variances[kept++] = s.values[k];
      }
    }
    return new Metric(scales, Arrays.copyOf(directions, kept), Arrays.copyOf(variances, kept));
  }

  private static double[][] covariance(double[][] rows, double[][] basis) {
    double[][] projected = new double[rows.length][];
    for (int n = 0; n < rows.length; n++) {
      projected[n] = Matrices.apply(basis, rows[n]);
    }
    double[][] covariance = Matrices.scatter(projected, 1.0 / rows.length);
    for (int k = 0; k < basis.length; k++) {
      covariance[k][k] += RIDGE;
    }
    return covariance;
  }

  private static double[][] sandwich(double[][] outer, double[][] inner) {
    return Matrices.multiply(Matrices.multiply(outer, inner), outer);
  }
}
