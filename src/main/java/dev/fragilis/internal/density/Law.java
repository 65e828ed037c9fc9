package dev.fragilis.internal.density;

import static dev.fragilis.internal.density.graph.Functions.floor;
import static dev.fragilis.internal.density.graph.Functions.less;
import static dev.fragilis.internal.density.graph.Functions.max;
import static dev.fragilis.internal.density.graph.Functions.min;
import static dev.fragilis.internal.density.graph.Functions.weigh;

import dev.fragilis.internal.density.graph.Expr;
import java.util.ArrayList;
import java.util.List;

/**
 * A distribution with its arguments, truncated to a range that includes its ends. Every probability
 * includes the truncation's constant.
 *
 * @param lower the lower end, which is minus infinity if there is none
 * @param upper the upper end, which is infinity if there is none
 */
public record Law(Distribution distribution, List<Expr> arguments, Expr lower, Expr upper) {
  public Law {
    arguments = List.copyOf(arguments);
    if (arguments.size() != distribution.arguments().size()) {
      throw new IllegalArgumentException(
          arguments.size() + " arguments for " + distribution.signature());
    }
  }

  /** Returns this law truncated further. */
  public Law within(Expr from, Expr to) {
    return new Law(distribution, arguments, max(lower, from), min(upper, to));
  }

  /** Returns the lower end of the support, truncation included. */
  public Expr lowest() {
    return max(distribution.lowest(arguments), lower);
  }

  /** Returns the upper end of the support, truncation included. */
  public Expr highest() {
    return min(distribution.highest(arguments), upper);
  }

  /** Returns the arguments and the ends of the truncation. */
  public List<Expr> parts() {
    List<Expr> parts = new ArrayList<>(arguments);
    parts.add(lower);
    parts.add(upper);
    return parts;
  }

  /** Returns the log density or mass at an x that is known to lie within the support. */
  public Expr logDensityInside(Expr x) {
    return distribution.logDensity(x, guarded()).minus(logMass());
  }

  /**
   * Returns the log density or mass at a datum. Ends of the support that depend on parameters are
   * tested here; the caller has tested the others.
   */
  public Expr logDensity(Expr x) {
    Expr outside =
        (lowest().usesInput() ? less(x, lowest()) : Expr.ZERO)
            .plus(highest().usesInput() ? less(highest(), x) : Expr.ZERO);
    return logDensityInside(x).plus(weigh(outside, Expr.MINUS_INFINITY));
  }

  /** Returns log P(from <= X <= to); an open end is an infinite constant. */
  public Expr logProbability(Expr from, Expr to) {
    return untruncatedLogProbability(max(from, lower), min(to, upper)).minus(logMass());
  }

  private Expr logMass() {
    return distribution.isProper() ? untruncatedLogProbability(lower, upper) : Expr.ZERO;
  }

  private Expr untruncatedLogProbability(Expr from, Expr to) {
    Expr justBelow = distribution.isDiscrete() ? floor(from.negated()).negated().minus(1) : from;
    if (isOpenBelow(from)) {
      return isOpenAbove(to) ? Expr.ZERO : distribution.logTail(to, guarded(), false);
    }
    return isOpenAbove(to)
        ? distribution.logTail(justBelow, guarded(), true)
        : distribution.logBetween(justBelow, to, guarded());
  }

  private boolean isOpenBelow(Expr end) {
    return end.is(Double.NEGATIVE_INFINITY)
        || (end instanceof Expr.Constant given
            && distribution.lowest(arguments) instanceof Expr.Constant least
            && given.value <= least.value);
  }

  private boolean isOpenAbove(Expr end) {
    return end.is(Double.POSITIVE_INFINITY)
        || (end instanceof Expr.Constant given
            && distribution.highest(arguments) instanceof Expr.Constant most
            && given.value >= most.value);
  }

  private List<Expr> guarded() {
    List<Expr> guarded = new ArrayList<>();
    for (int k = 0; k < arguments.size(); k++) {
      guarded.add(distribution.arguments().get(k).domain().guard(arguments.get(k)));
    }
    return guarded;
  }
}
