package dev.fragilis.internal.density;

import dev.fragilis.internal.density.graph.Expr;
import dev.fragilis.internal.density.graph.Functions;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A family of distributions, such as the normal. Its functions are expressions, constants included,
 * so their gradients, and the work saved on arguments that do not vary, come from the graph.
 */
public abstract class Distribution {
  /** An argument's name, and the values that it may take. */
  public record Argument(String name, Domain domain) {}

  private final String name;
  private final Domain outcomes;
  private final List<Argument> arguments;

  Distribution(String name, Domain outcomes, Argument... arguments) {
    this.name = name;
    this.outcomes = outcomes;
    this.arguments = List.of(arguments);
  }

  public final String name() {
    return name;
  }

  public final List<Argument> arguments() {
    return arguments;
  }

  /** Returns the values at which the density can be finite, whatever the arguments. */
  public final Domain outcomes() {
    return outcomes;
  }

  public final boolean isDiscrete() {
    return outcomes == Domain.COUNT;
  }

  /** Returns how it is written: {@code normal(mean, sd)}. */
  public final String signature() {
    return arguments.stream()
        .map(Argument::name)
        .collect(Collectors.joining(", ", name + "(", ")"));
  }

  /** Returns whether the density integrates to 1. */
  public boolean isProper() {
    return true;
  }

  /** Returns this distribution with its arguments, untruncated. */
  public final Law of(Expr... values) {
    return new Law(this, List.of(values), Expr.MINUS_INFINITY, Expr.INFINITY);
  }

  /** Returns the lower end of the support. */
  Expr lowest(List<Expr> args) {
    return outcomes == Domain.REAL ? Expr.MINUS_INFINITY : Expr.ZERO;
  }

  /** Returns the upper end of the support. */
  Expr highest(List<Expr> args) {
    return outcomes == Domain.FRACTION ? Expr.ONE : Expr.INFINITY;
  }

  /** Returns the log density or mass, at an x within the support. */
  abstract Expr logDensity(Expr x, List<Expr> args);

  /** Returns log P(X > x) if {@code upper}, else log P(X <= x), for any x. */
  abstract Expr logTail(Expr x, List<Expr> args, boolean upper);

  /**
   * Returns log P(low < X <= high). It is a difference of lower tails or of upper tails, whichever
   * are smaller, so that it does not cancel far out on either side.
   */
  Expr logBetween(Expr low, Expr high, List<Expr> args) {
    Expr belowHigh = logTail(high, args, false);
    Expr aboveLow = logTail(low, args, true);
    Expr lowerSide = Functions.less(belowHigh, aboveLow);
    return Functions.logDiffExp(
        Functions.ifElse(lowerSide, belowHigh, aboveLow),
        Functions.ifElse(lowerSide, logTail(low, args, false), logTail(high, args, true)));
  }

  abstract double draw(double[] args, UniformRandomProvider random);

  static Argument real(String name) {
    return new Argument(name, Domain.REAL);
  }

  static Argument positive(String name) {
    return new Argument(name, Domain.POSITIVE);
  }
}
