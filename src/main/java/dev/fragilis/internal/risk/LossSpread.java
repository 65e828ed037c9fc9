package dev.fragilis.internal.risk;

import org.apache.commons.numbers.gamma.RegularizedBeta;

/** A distribution of the loss ratio that is given by its mean and coefficient of variation. */
public enum LossSpread {
  BETA,
  LOGNORMAL;

  /** A spread this small is a point value: OpenQuake's files write 1e-10 or 1e-8 for none. */
  private static final double POINT = 1e-6;

  /** Returns whether the distribution exists. A beta's variance is below mean (1 - mean). */
  public boolean allows(double mean, double cov) {
    return this == LOGNORMAL || cov <= POINT || mean == 0 || cov < widestBeta(mean);
  }

  /** Returns the bound on the coefficient of variation of a loss between 0 and 1. */
  public static double widestBeta(double mean) {
    return Math.sqrt((1 - mean) / mean);
  }

  /** Returns the probability that the loss ratio is above a value. */
  public double exceeding(double loss, double mean, double cov) {
    if (cov <= POINT || mean == 0) {
      return mean > loss ? 1 : 0;
    }
    if (this == LOGNORMAL) {
      return 1 - LognormalCurve.ofMoments(mean, mean * cov).at(loss);
    }
    double shapes = (1 - mean) / (mean * cov * cov) - 1;
    // Between two valid points of a table the spread can pass its bound: all or nothing, then.
    return shapes <= 0
        ? mean
        : RegularizedBeta.complement(loss, mean * shapes, (1 - mean) * shapes);
  }
}
