package dev.fragilis;

import dev.fragilis.internal.diagnostics.Summary;
import dev.fragilis.internal.posterior.Statistics;
import dev.fragilis.internal.text.Decimals;
import java.util.Arrays;

/** The draws of one quantity. A diagnostic that is not defined for them is NaN. */
public final class Marginal {
  private final double[] pooled;
  private final Summary summary;

  Marginal(String name, double[][] chains) {
    pooled = Statistics.pool(chains);
    summary = Summary.of(name, chains);
  }

  /** Splits draws that are in the order of some chains. */
  static Marginal of(String name, double[] pooled, int chainCount) {
    int length = pooled.length / chainCount;
    double[][] chains = new double[chainCount][];
    Arrays.setAll(
        chains, chain -> Arrays.copyOfRange(pooled, chain * length, (chain + 1) * length));
    return new Marginal(name, chains);
  }

  /** Returns a copy of the draws, chain after chain. */
  public double[] draws() {
    return pooled.clone();
  }

  /** Returns the mean. */
  public double mean() {
    return summary.mean();
  }

  /** Returns the standard deviation. */
  public double sd() {
    return summary.sd();
  }

  /** Returns the value below which a share of the draws lie. */
  public double quantile(double probability) {
    if (!(probability >= 0 && probability <= 1)) {
      throw new InputException(
          "quantile", probability + " is not a probability.", "Give one from 0 to 1.");
    }
    return Statistics.quantile(pooled, probability);
  }

  /** Returns the Monte Carlo standard error of the mean. */
  public double mcseMean() {
    return summary.mcseMean();
  }

  /** Returns the effective number of draws for the centre of the distribution. */
  public double essBulk() {
    return summary.essBulk();
  }

  /** Returns the effective number of draws for its 5% and 95% quantiles. */
  public double essTail() {
    return summary.essTail();
  }

  /** Returns the rank-normalised split R-hat, which is near 1 where the chains agree. */
  public double rhat() {
    return summary.rhat();
  }

  /** Returns the name, the mean and the 90% interval. */
  @Override
  public String toString() {
    return summary.variable()
        + ": "
        + Decimals.brief(mean())
        + " (90% interval "
        + Decimals.brief(summary.q5())
        + " to "
        + Decimals.brief(summary.q95())
        + ")";
  }
}
