package dev.fragilis.internal.diagnostics;

import java.util.Arrays;

/**
 * How a posterior moves when one part of its density, the prior or the likelihood, is raised to a
 * power near one (Kallioinen, Paananen, Bürkner and Vehtari 2024), found by reweighting the draws.
 */
public final class PowerScaling {
  private static final double LOWER = 0.99;
  private static final double UPPER = 1.01;

  private final double[] weakened;
  private final double[] strengthened;

  private PowerScaling(double[] weakened, double[] strengthened) {
    this.weakened = weakened;
    this.strengthened = strengthened;
  }

  /** Takes the log of the part to be scaled, at each draw. */
  public static PowerScaling of(double[] logPart) {
    return new PowerScaling(reweight(logPart, LOWER).weights(), reweight(logPart, UPPER).weights());
  }

  /** Returns the weights that give the posterior with the part raised to a power. */
  public static Psis reweight(double[] logPart, double power) {
    return Psis.of(Arrays.stream(logPart).map(log -> (power - 1) * log).toArray(), 1);
  }

  /** Returns how far the distribution of a quantity moves for each doubling of the power. */
  public double sensitivity(double[] quantity) {
    if (!Convergence.varies(quantity)) {
      return Double.isFinite(Arrays.stream(quantity).sum()) ? 0 : Double.NaN;
    }
    int[] order = Ranks.order(quantity);
    return (distance(quantity, order, weakened) / -log2(LOWER)
            + distance(quantity, order, strengthened) / log2(UPPER))
        / 2;
  }

  /** Returns how far the mean of a quantity moves for each doubling of the power. */
  public double meanShift(double[] quantity) {
    double shift = 0;
    for (int i = 0; i < quantity.length; i++) {
      shift += (strengthened[i] - weakened[i]) * (quantity[i] - quantity[0]);
    }
    return shift / log2(UPPER / LOWER);
  }

  /** The cumulative Jensen-Shannon distance, from whichever end gives the larger. */
  private static double distance(double[] values, int[] order, double[] weights) {
    int[] reversed = new int[order.length];
    Arrays.setAll(reversed, i -> order[order.length - 1 - i]);
    return Math.max(
        distanceAlong(values, order, weights), distanceAlong(values, reversed, weights));
  }

  private static double distanceAlong(double[] values, int[] order, double[] weights) {
    double divergence = 0;
    double bound = 0;
    double q = 0;
    for (int i = 0; i + 1 < order.length; i++) {
      double p = (i + 1.0) / order.length;
      q += weights[order[i]];
      double width = Math.abs(values[order[i + 1]] - values[order[i]]);
      double middle = (p + q) / 2;
      divergence += width * (p * log2(p / middle) + (q > 0 ? q * log2(q / middle) : 0));
      bound += width * (p + q);
    }
    return Math.sqrt(Math.max(0, divergence / bound));
  }

  private static double log2(double value) {
    return Math.log(value) / Math.log(2);
  }
}
