package dev.fragilis.internal.sampler;

/** A position with its log density and gradient. It is overwritten in place. */
final class Point {
  final double[] position;
  final double[] gradient;
  double logDensity;

  Point(int dimension) {
    position = new double[dimension];
    gradient = new double[dimension];
  }

  void set(Point other) {
    Vectors.copy(other.position, position);
    Vectors.copy(other.gradient, gradient);
    logDensity = other.logDensity;
  }
}
