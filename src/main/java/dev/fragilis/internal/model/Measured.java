package dev.fragilis.internal.model;

import dev.fragilis.internal.density.Law;
import dev.fragilis.internal.density.LawSampler;
import dev.fragilis.internal.density.graph.Expr;
import dev.fragilis.internal.density.graph.Rows;

/**
 * A quantity that follows a law, and is recorded exactly or as a range.
 *
 * @param floor the least outcome that any row could record exactly
 * @param ceiling the greatest, such as the strain at which a rig stops
 */
public record Measured(Law law, double floor, double ceiling) implements Likelihood {
  private static final double OPEN = Double.POSITIVE_INFINITY;
  private static final int EXACT = 0;
  private static final int AT_MOST = 1;
  private static final int AT_LEAST = 2;
  private static final int BETWEEN = 3;

  /** Returns a quantity that no limit keeps from being measured. */
  public static Measured of(Law law) {
    return new Measured(law, -OPEN, OPEN);
  }

  /** Takes an end at which every censored record stops, and that none passes, as a common limit. */
  public static Measured of(Law law, double[] lower, double[] upper) {
    return new Measured(law, -commonLimit(upper, lower, -1), commonLimit(lower, upper, 1));
  }

  private static double commonLimit(double[] near, double[] far, int sign) {
    double lowestStop = OPEN;
    double highestSeen = -OPEN;
    for (int row = 0; row < near.length; row++) {
      if (sign * far[row] == OPEN) {
        lowestStop = Math.min(lowestStop, sign * near[row]);
        highestSeen = Math.max(highestSeen, sign * near[row]);
      } else if (!Double.isNaN(far[row])) {
        highestSeen = Math.max(highestSeen, sign * far[row]);
      }
    }
    return lowestStop >= highestSeen ? lowestStop : OPEN;
  }

  @Override
  public int kindOf(double lower, double upper) {
    return lower == upper ? EXACT : lower == -OPEN ? AT_MOST : upper == OPEN ? AT_LEAST : BETWEEN;
  }

  @Override
  public Expr logLikelihood(int kind) {
    Expr lower = kind == AT_MOST ? Expr.MINUS_INFINITY : Expr.column(LOWER);
    Expr upper = kind == AT_LEAST ? Expr.INFINITY : Expr.column(UPPER);
    return kind == EXACT ? law.logDensity(lower) : law.logProbability(lower, upper);
  }

  @Override
  public Simulator simulator(Rows rows) {
    return new LawSampler(law, rows)::draw;
  }

  @Override
  public boolean isDiscrete() {
    return law.distribution().isDiscrete();
  }

  @Override
  public double[] record(double outcome, double lower, double upper) {
    if (outcome > ceiling || (isDiscrete() && outcome == ceiling)) {
      return new double[] {ceiling, OPEN};
    }
    if (outcome < floor || (isDiscrete() && outcome == floor)) {
      return new double[] {-OPEN, floor};
    }
    if (lower < upper && outcome >= lower && outcome <= upper) {
      return new double[] {lower, upper};
    }
    return new double[] {outcome, outcome};
  }
}
