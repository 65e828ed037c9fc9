package dev.fragilis.internal.sampler;

/**
 * An inverse metric, which stands for the covariance of the density: D (I + U (L - I) U') D, with
 * the scales on the diagonal of D, orthonormal directions in U and their variances in L.
 */
public final class Metric {
  private final double[] scales;
  private final double[][] directions;
  private final double[] variances;

  /** The square root of each variance, less 1. */
  private final double[] stretches;

  /**
   * Builds a metric from its parts.
   *
   * @param scales a positive scale for each coordinate
   * @param directions orthonormal vectors in scaled coordinates, one a row; there may be none
   * @param variances the positive variance along each direction
   */
  public Metric(double[] scales, double[][] directions, double[] variances) {
    if (!arePositive(scales) || !arePositive(variances) || directions.length != variances.length) {
      throw new IllegalArgumentException(
          "a metric needs positive scales, and a positive variance for each direction");
    }
    this.scales = scales.clone();
    this.directions = Matrices.copy(directions);
    this.variances = variances.clone();
    stretches = new double[variances.length];
    for (int k = 0; k < stretches.length; k++) {
      if (directions[k].length != scales.length) {
        throw new IllegalArgumentException("a direction needs one value for each scale");
      }
      stretches[k] = Math.sqrt(variances[k]) - 1;
    }
  }

  static Metric ofScales(double[] scales) {
    return new Metric(scales, new double[0][], new double[0]);
  }

  static boolean arePositive(double[] values) {
    for (double value : values) {
      if (!(value > 0 && value < Double.POSITIVE_INFINITY)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the scale of each coordinate. */
  public double[] scales() {
    return scales.clone();
  }

  /** Returns the directions, one a row. */
  public double[][] directions() {
    return Matrices.copy(directions);
  }

  /** Returns the variance along each direction. */
  public double[] variances() {
    return variances.clone();
  }

  /** Returns the diagonal of the inverse metric. */
  public double[] diagonal() {
    double[] diagonal = new double[scales.length];
    for (int i = 0; i < diagonal.length; i++) {
      double sum = 1;
      for (int k = 0; k < directions.length; k++) {
        sum += (variances[k] - 1) * directions[k][i] * directions[k][i];
      }
      diagonal[i] = sum * scales[i] * scales[i];
    }
    return diagonal;
  }

  /** Returns the inverse metric as a full matrix. */
  public double[][] dense() {
    return scales.length == 0 ? new double[0][] : Matrices.scatter(axes(), 1);
  }

  /** Returns the displacement for a unit step along each whitened coordinate, one a row. */
  double[][] axes() {
    double[][] axes = new double[scales.length][scales.length];
    double[] unit = new double[scales.length];
    for (int i = 0; i < axes.length; i++) {
      unit[i] = 1;
      velocity(unit, axes[i]);
      unit[i] = 0;
    }
    return axes;
  }

  /** Maps a momentum, which lives in whitened coordinates, to the velocity of the position. */
  void velocity(double[] momentum, double[] velocity) {
    Vectors.copy(momentum, velocity);
    stretch(velocity);
    rescale(velocity);
  }

  /** Maps a gradient to the force on the momentum: the transpose of {@link #velocity}. */
  void force(double[] gradient, double[] force) {
    Vectors.copy(gradient, force);
    rescale(force);
    stretch(force);
  }

  /** Whitens a scaled position and gradient, and adds them: a standard normal gives zero. */
  void misfit(double[] position, double[] gradient, double[] sum) {
    Vectors.copy(gradient, sum);
    stretch(sum);
    Vectors.add(sum, 1, position);
    for (int k = 0; k < directions.length; k++) {
      double shrink = 1 / (1 + stretches[k]) - 1;
      Vectors.add(sum, shrink * Vectors.dot(directions[k], position), directions[k]);
    }
  }

  /** Works in place, since a stretch along one direction leaves the others' components alone. */
  private void stretch(double[] vector) {
    for (int k = 0; k < directions.length; k++) {
      Vectors.add(vector, stretches[k] * Vectors.dot(directions[k], vector), directions[k]);
    }
  }

  private void rescale(double[] vector) {
    for (int i = 0; i < vector.length; i++) {
      vector[i] *= scales[i];
    }
  }
}
