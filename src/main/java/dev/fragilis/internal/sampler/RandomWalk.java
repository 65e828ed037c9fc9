package dev.fragilis.internal.sampler;

import dev.fragilis.LogDensity;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Metropolis moves with normal proposals along a set of axes. The gradient is never read. */
final class RandomWalk {
  /** The best acceptance rate of a walk in one dimension (Gelman, Roberts and Gilks 1996). */
  private static final double AXIS_ACCEPTANCE = 0.44;

  /** The best proposal for a standard normal is this over the root of the dimension. */
  static final double BEST_SCALE = 2.38;

  private final LogDensity density;
  private final UniformRandomProvider random;
  private final NormalizedGaussianSampler normal;
  private final double[] proposal;
  final Point point;

  /** One a row, each about a standard deviation long. */
  double[][] axes;

  long evaluations;

  RandomWalk(LogDensity density, Point point, double[][] axes, UniformRandomProvider random) {
    this.density = density;
    this.point = point;
    this.axes = axes;
    this.random = random;
    normal = ZigguratSampler.NormalizedGaussian.of(random);
    proposal = new double[axes.length];
  }

  /** Proposes a move along all axes at once, and returns whether it was taken. */
  boolean step(double scale) {
    Vectors.copy(point.position, proposal);
    for (double[] axis : axes) {
      Vectors.add(proposal, scale * normal.sample(), axis);
    }
    return decide();
  }

  /**
   * Proposes a move along each axis in turn, and tunes the axis's length by the outcome.
   *
   * @param lengths the factor on each axis, which is updated
   * @param offset the moves taken so far, in axes, which is updated
   * @param gain how fast the lengths change
   */
  void sweep(double[] lengths, double[] offset, double gain) {
    for (int k = 0; k < axes.length; k++) {
      double distance = BEST_SCALE * lengths[k] * normal.sample();
      Vectors.copy(point.position, proposal);
      Vectors.add(proposal, distance, axes[k]);
      boolean taken = decide();
      offset[k] += taken ? distance : 0;
      lengths[k] *= Math.exp(gain * ((taken ? 1 : 0) - AXIS_ACCEPTANCE));
    }
    ImproperPosteriorException.check(point.position);
  }

  private boolean decide() {
    double logDensity = density.evaluate(proposal, point.gradient);
    evaluations++;
    if (Double.isFinite(logDensity)
        && random.nextDouble() < Math.exp(logDensity - point.logDensity)) {
      Vectors.copy(proposal, point.position);
      point.logDensity = logDensity;
      return true;
    }
    return false;
  }
}
