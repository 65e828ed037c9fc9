package dev.fragilis.internal.sampler;

/** The moving end of a Hamiltonian trajectory. Its momentum has unit mass. */
final class Particle {
  final Point point;
  final double[] momentum;
  final double[] force;

  Particle(int dimension) {
    point = new Point(dimension);
    momentum = new double[dimension];
    force = new double[dimension];
  }

  void set(Particle other) {
    point.set(other.point);
    Vectors.copy(other.momentum, momentum);
    Vectors.copy(other.force, force);
  }

  /** Returns the Hamiltonian, which is infinite outside the support. */
  double energy() {
    double energy = 0.5 * Vectors.dot(momentum, momentum) - point.logDensity;
    return Double.isFinite(energy) ? energy : Double.POSITIVE_INFINITY;
  }
}
