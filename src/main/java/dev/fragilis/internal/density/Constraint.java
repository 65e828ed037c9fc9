package dev.fragilis.internal.density;

import static dev.fragilis.internal.density.graph.Functions.exp;
import static dev.fragilis.internal.density.graph.Functions.ifPositive;
import static dev.fragilis.internal.density.graph.Functions.inverseLogit;
import static dev.fragilis.internal.density.graph.Functions.log;
import static dev.fragilis.internal.density.graph.Functions.log1pExp;

import dev.fragilis.internal.density.graph.Expr;

/**
 * The map from a free coordinate to a value between two bounds, either of which may be infinite or
 * depend on other values.
 */
public record Constraint(Expr lower, Expr upper) {
  public Expr value(Expr free) {
    if (hasLower() && hasUpper()) {
      return lower.plus(width().times(inverseLogit(free)));
    }
    return hasLower() ? lower.plus(exp(free)) : hasUpper() ? upper.minus(exp(free)) : free;
  }

  /** Returns the inverse of {@link #value}. */
  public Expr free(Expr value) {
    if (hasLower() && hasUpper()) {
      return log(value.minus(lower)).minus(log(upper.minus(value)));
    }
    return hasLower() ? log(value.minus(lower)) : hasUpper() ? log(upper.minus(value)) : value;
  }

  /** Returns the log of the size of the derivative of {@link #value}. */
  public Expr logJacobian(Expr free) {
    if (hasLower() && hasUpper()) {
      return log(width()).plus(free).minus(log1pExp(free).times(2));
    }
    return hasLower() || hasUpper() ? free : Expr.ZERO;
  }

  public boolean hasLower() {
    return !lower.is(Double.NEGATIVE_INFINITY);
  }

  public boolean hasUpper() {
    return !upper.is(Double.POSITIVE_INFINITY);
  }

  private Expr width() {
    return ifPositive(upper.minus(lower));
  }
}
