package dev.fragilis.internal.density;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Single draws from standard distributions, whose arguments change from one draw to the next. */
final class Variates {
  /** Past this mean, Commons RNG's counts overflow, and a Poisson is as good as normal. */
  private static final double LARGEST_POISSON_MEAN = 1e9;

  private Variates() {}

  static double normal(UniformRandomProvider random) {
    return ZigguratSampler.NormalizedGaussian.of(random).sample();
  }

  static double exponential(UniformRandomProvider random) {
    return -Math.log(openUniform(random));
  }

  /** Returns a uniform draw that is neither 0 nor 1. */
  static double openUniform(UniformRandomProvider random) {
    return ((random.nextLong() >>> 12) + 0.5) * 0x1p-52;
  }

  /** Returns the log of a unit-rate gamma draw, which for a small shape would itself underflow. */
  static double logGamma(double shape, UniformRandomProvider random) {
    return shape < 1
        ? logGamma(shape + 1, random) - exponential(random) / shape
        : Math.log(AhrensDieterMarsagliaTsangGammaSampler.of(random, shape, 1).sample());
  }

  static double beta(double a, double b, UniformRandomProvider random) {
    return 1 / (1 + Math.exp(-logGamma(a, random) + logGamma(b, random)));
  }

  static double poisson(double mean, UniformRandomProvider random) {
    if (mean > LARGEST_POISSON_MEAN) {
      return Math.rint(mean + Math.sqrt(mean) * normal(random));
    }
    return mean == 0 ? 0 : PoissonSampler.of(random, mean).sample();
  }

  /** Halves the trials at the median uniform, which is beta (Devroye 1986, section X.4.3). */
  static double binomial(double trials, double p, UniformRandomProvider random) {
    if (trials > 16) {
      double rank = Math.floor((trials + 1) / 2);
      double median = beta(rank, trials + 1 - rank, random);
      return median < p
          ? rank + binomial(trials - rank, (p - median) / (1 - median), random)
          : binomial(rank - 1, p / median, random);
    }
    int successes = 0;
    for (int trial = 0; trial < trials; trial++) {
      successes += random.nextDouble() < p ? 1 : 0;
    }
    return successes;
  }
}
