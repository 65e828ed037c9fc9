package dev.fragilis.internal.model.family;

import dev.fragilis.internal.density.graph.Expr;
import dev.fragilis.internal.text.Decimals;

/**
 * A parameter as a family declares it, before its prior is read.
 *
 * @param priorKey its key under {@code priors:}, which several parameters may share
 * @param least its lower bound: 0 or minus infinity
 * @param defaultPrior a weakly informative prior on the data's scale
 * @param guess a value of the right size
 * @param spread how far from the guess chains start: as a log ratio, if the bound is 0
 * @param floor a parameter that it must exceed, or minus infinity
 */
record Unknown(
    String name,
    String priorKey,
    double least,
    String defaultPrior,
    double guess,
    double spread,
    Expr floor) {
  private static final double UNBOUNDED = Double.NEGATIVE_INFINITY;

  /** A real number, by default normal about a mean. */
  static Unknown real(String name, double mean, double sd) {
    return new Unknown(
        name, name, UNBOUNDED, call("normal", mean, sd), mean, sd / 10, Expr.MINUS_INFINITY);
  }

  /** A positive number, by default lognormal about a median. */
  static Unknown positive(String name, double median, double logSd) {
    return new Unknown(
        name,
        name,
        0,
        call("lognormal", Math.log(median), logSd),
        median,
        0.3,
        Expr.MINUS_INFINITY);
  }

  /** A spread that may well be near 0, by default half-normal. */
  static Unknown halfNormal(String name, double scale) {
    return new Unknown(
        name, name, 0, call("normal", 0, scale), scale / 2, 0.3, Expr.MINUS_INFINITY);
  }

  /** Returns one of several that share this one's prior, each above the last. */
  Unknown element(String label, Expr above, double start) {
    return new Unknown(
        name + "[" + label + "]", priorKey, least, defaultPrior, start, spread, above);
  }

  Unknown startingAt(double start) {
    return new Unknown(name, priorKey, least, defaultPrior, start, spread, floor);
  }

  Unknown within(double startSpread) {
    return new Unknown(name, priorKey, least, defaultPrior, guess, startSpread, floor);
  }

  private static String call(String distribution, double first, double second) {
    return distribution + "(" + rounded(first) + ", " + rounded(second) + ")";
  }

  private static String rounded(double value) {
    return Decimals.exact(Decimals.parse(Decimals.significant(value, 3)));
  }
}
