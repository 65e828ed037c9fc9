package dev.fragilis.internal.structure;

import dev.fragilis.internal.math.Normal;
import java.io.Serializable;
import org.apache.commons.rng.UniformRandomProvider;

/** How the rupture strain varies from bearing to bearing, in percent: one posterior draw. */
public sealed interface RuptureStrains extends Serializable {
  /** Returns the strain below which a share of the bearings rupture. */
  double quantile(double share);

  /**
   * Draws the strains of the weakest few of {@code count} independent bearings, weakest first.
   * These order statistics follow from exponential spacings, without drawing the stronger ones.
   */
  default double[] weakest(int few, int count, UniformRandomProvider random) {
    double[] strains = new double[few];
    double logSurvival = 0;
    for (int i = 0; i < few; i++) {
      logSurvival += StrictMath.log1p(-random.nextDouble()) / (count - i);
      strains[i] = quantile(-StrictMath.expm1(logSurvival));
    }
    return strains;
  }

  /** Every bearing ruptures at the same strain. */
  record Fixed(double strain) implements RuptureStrains {
    @Override
    public double quantile(double share) {
      return strain;
    }
  }

  /** Normal strains; a bearing that draws one below zero ruptures as soon as it moves. */
  record Gaussian(double mean, double sd) implements RuptureStrains {
    @Override
    public double quantile(double share) {
      return mean + sd * Normal.quantile(share);
    }
  }

  /** Lognormal strains. */
  record Lognormal(double median, double beta) implements RuptureStrains {
    @Override
    public double quantile(double share) {
      return median * StrictMath.exp(beta * Normal.quantile(share));
    }
  }

  /** Weibull strains. */
  record Weibull(double shape, double scale) implements RuptureStrains {
    @Override
    public double quantile(double share) {
      return scale * StrictMath.pow(-StrictMath.log1p(-share), 1 / shape);
    }
  }
}
