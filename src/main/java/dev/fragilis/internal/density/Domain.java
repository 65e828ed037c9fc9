package dev.fragilis.internal.density;

import dev.fragilis.internal.density.graph.Expr;
import dev.fragilis.internal.density.graph.Functions;

/** The values that an argument of a distribution, or its outcome, may take. */
public enum Domain {
  REAL("a finite number"),
  POSITIVE("above 0"),
  NOT_NEGATIVE("0 or more"),
  PROBABILITY("from 0 to 1"),
  FRACTION("above 0 and below 1"),
  COUNT("a whole number, 0 or more");

  private final String description;

  Domain(String description) {
    this.description = description;
  }

  /** Returns words that follow "must be". */
  public String description() {
    return description;
  }

  public boolean holds(double x) {
    return Double.isFinite(x)
        && switch (this) {
          case REAL -> true;
          case POSITIVE -> x > 0;
          case NOT_NEGATIVE -> x >= 0;
          case PROBABILITY -> x >= 0 && x <= 1;
          case FRACTION -> x > 0 && x < 1;
          case COUNT -> x >= 0 && x == Math.rint(x);
        };
  }

  /** Returns an argument that is NaN outside the domain, which rejects the point. */
  Expr guard(Expr argument) {
    return switch (this) {
      case REAL, COUNT -> argument;
      case POSITIVE -> Functions.ifPositive(argument);
      case NOT_NEGATIVE -> Functions.ifNotNegative(argument);
      case PROBABILITY, FRACTION -> Functions.ifProbability(argument);
    };
  }
}
