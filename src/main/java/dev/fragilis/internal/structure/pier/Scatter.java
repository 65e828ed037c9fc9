package dev.fragilis.internal.structure.pier;

import java.io.Serializable;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.statistics.distribution.WeibullDistribution;

/** A positive random quantity: a strength, or a model's error as test over calculation. */
public sealed interface Scatter extends Serializable {
  /** Draws one value. */
  double draw(UniformRandomProvider random);

  /** Returns the mean, before any truncation. */
  double mean();

  /** A normal distribution, by its mean and coefficient of variation, truncated at 0. */
  record Normal(double mean, double cov) implements Scatter {
    public Normal {
      requireMoments(mean, cov);
    }

    @Override
    public double draw(UniformRandomProvider random) {
      var gaussian = ZigguratSampler.NormalizedGaussian.of(random);
      double value;
      do {
        value = mean * (1 + cov * gaussian.sample());
      } while (value <= 0);
      return value;
    }
  }

  /** A lognormal distribution, by its arithmetic mean and coefficient of variation. */
  record Lognormal(double mean, double cov) implements Scatter {
    public Lognormal {
      requireMoments(mean, cov);
    }

    /** Returns the one whose logarithm has the standard deviation {@code beta}. */
    public static Lognormal ofMedian(double median, double beta) {
      return new Lognormal(median * Math.exp(beta * beta / 2), Math.sqrt(Math.expm1(beta * beta)));
    }

    @Override
    public double draw(UniformRandomProvider random) {
      double variance = Math.log1p(cov * cov);
      double z = ZigguratSampler.NormalizedGaussian.of(random).sample();
      return mean * Math.exp(Math.sqrt(variance) * z - variance / 2);
    }
  }

  /** A Weibull distribution. */
  record Weibull(double shape, double scale) implements Scatter {
    @Override
    public double draw(UniformRandomProvider random) {
      return WeibullDistribution.of(shape, scale).createSampler(random).sample();
    }

    @Override
    public double mean() {
      return WeibullDistribution.of(shape, scale).getMean();
    }
  }

  /** A posterior predictive distribution: one of the posterior's draws, then a value from it. */
  record Predictive(List<Scatter> draws) implements Scatter {
    public Predictive {
      draws = List.copyOf(draws);
    }

    @Override
    public double draw(UniformRandomProvider random) {
      return draws.get(random.nextInt(draws.size())).draw(random);
    }

    @Override
    public double mean() {
      return draws.stream().mapToDouble(Scatter::mean).average().orElseThrow();
    }
  }

  private static void requireMoments(double mean, double cov) {
    if (!(mean > 0 && cov >= 0 && Double.isFinite(mean + cov))) {
      throw new IllegalArgumentException("The mean must be above 0, and the cov 0 or more.");
    }
  }
}
