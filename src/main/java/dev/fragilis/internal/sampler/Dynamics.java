package dev.fragilis.internal.sampler;

import dev.fragilis.LogDensity;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Hamiltonian motion over one chain's density, under a metric that warm-up may replace. */
final class Dynamics {
  /** A trajectory whose energy rises by more than this has diverged. */
  static final double DIVERGENCE = 1000;

  private final LogDensity density;
  private final NormalizedGaussianSampler normal;
  private final double[] velocity;
  Metric metric;
  long evaluations;

  Dynamics(LogDensity density, Metric metric, UniformRandomProvider random) {
    this.density = density;
    this.metric = metric;
    normal = ZigguratSampler.NormalizedGaussian.of(random);
    velocity = new double[density.dimension()];
  }

  int dimension() {
    return velocity.length;
  }

  /** Puts the particle at a point, with a fresh momentum. */
  void launch(Particle particle, Point from) {
    particle.point.set(from);
    metric.force(from.gradient, particle.force);
    for (int i = 0; i < particle.momentum.length; i++) {
      particle.momentum[i] = normal.sample();
    }
  }

  /** Moves the particle by one leapfrog step, backwards if the step is negative. */
  void leapfrog(Particle particle, double step) {
    Point point = particle.point;
    Vectors.add(particle.momentum, step / 2, particle.force);
    metric.velocity(particle.momentum, velocity);
    Vectors.add(point.position, step, velocity);
    point.logDensity = density.evaluate(point.position, point.gradient);
    evaluations++;
    metric.force(point.gradient, particle.force);
    Vectors.add(particle.momentum, step / 2, particle.force);
  }
}
