package dev.fragilis.internal.diagnostics;

import java.util.Locale;

/** A key of {@code thresholds.yaml}, with the range in which its value makes sense. */
public enum Limit {
  MAX_RHAT(1, Double.POSITIVE_INFINITY),
  MIN_ESS_PER_CHAIN(0, Double.POSITIVE_INFINITY),
  MIN_ESS_PER_DRAW(0, 1),
  MAX_DIVERGENT_SHARE(0, 1),
  MAX_TREE_DEPTH_SHARE(0, 1),
  MIN_EBFMI(0, 2),
  MAX_PARETO_K(0, 1),
  MAX_SENSITIVITY(0, Double.POSITIVE_INFINITY);

  private final double least;
  private final double most;

  Limit(double least, double most) {
    this.least = least;
    this.most = most;
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean admits(double value) {
    return Double.isFinite(value) && value >= least && value <= most;
  }

  /** Describes the admitted values, as in "from 0 to 1". */
  public String range() {
    return Double.isFinite(most)
        ? "from " + (int) least + " to " + (int) most
        : "of " + (int) least + " or more";
  }
}
