package dev.fragilis.internal.density.graph;

/** The functions that expressions are built from. */
public final class Functions {
  private Functions() {}

  public static Expr exp(Expr x) {
    return Expr.apply(Fused.EXP, x);
  }

  public static Expr log(Expr x) {
    return Expr.apply(Fused.LOG, x);
  }

  public static Expr log1p(Expr x) {
    return Expr.apply(Unary.LOG1P, x);
  }

  /** Returns log(1 - p). */
  public static Expr log1m(Expr p) {
    return Simplifier.isLink(p) ? log(Expr.ONE.minus(p)) : log1p(p.negated());
  }

  /** Returns log(1 + exp(x)). */
  public static Expr log1pExp(Expr x) {
    return Expr.apply(Fused.LOG1P_EXP, x);
  }

  /** Returns log(1 - exp(x)). */
  public static Expr log1mExp(Expr x) {
    return Expr.apply(Unary.LOG1M_EXP, x);
  }

  /** Returns log(exp(larger) - exp(smaller)). */
  public static Expr logDiffExp(Expr larger, Expr smaller) {
    return Expr.apply(Binary.LOG_DIFF_EXP, larger, smaller);
  }

  public static Expr sqrt(Expr x) {
    return Expr.apply(Unary.SQRT, x);
  }

  public static Expr square(Expr x) {
    return Expr.apply(Arithmetic.SQUARE, x);
  }

  public static Expr power(Expr base, Expr exponent) {
    return Expr.apply(Binary.POWER, base, exponent);
  }

  public static Expr abs(Expr x) {
    return Expr.apply(Unary.ABS, x);
  }

  public static Expr floor(Expr x) {
    return Expr.apply(Unary.FLOOR, x);
  }

  public static Expr max(Expr a, Expr b) {
    return Expr.apply(Binary.MAX, a, b);
  }

  public static Expr min(Expr a, Expr b) {
    return Expr.apply(Binary.MIN, a, b);
  }

  public static Expr logit(Expr p) {
    return Expr.apply(Unary.LOGIT, p);
  }

  public static Expr inverseLogit(Expr x) {
    return Expr.apply(Unary.INVERSE_LOGIT, x);
  }

  /** Returns the standard normal distribution function. */
  public static Expr phi(Expr z) {
    return Expr.apply(Unary.PHI, z);
  }

  public static Expr logPhi(Expr z) {
    return Expr.apply(Fused.LOG_PHI, z);
  }

  public static Expr logInverseLogit(Expr x) {
    return log1pExp(x.negated()).negated();
  }

  public static Expr logGamma(Expr x) {
    return Expr.apply(Fused.LOG_GAMMA, x);
  }

  public static Expr logBeta(Expr a, Expr b) {
    return Expr.apply(Fused.LOG_BETA, a, b);
  }

  /** Returns the log of the beta distribution's tail above x if {@code upper}, else below. */
  public static Expr logBetaTail(Expr x, Expr a, Expr b, boolean upper) {
    return Expr.apply(upper ? Fused.LOG_BETA_ABOVE : Fused.LOG_BETA_BELOW, x, a, b);
  }

  /** Returns the log of the unit-rate gamma's tail above x if {@code upper}, else below. */
  public static Expr logGammaTail(Expr x, Expr shape, boolean upper) {
    return Expr.apply(upper ? Fused.LOG_GAMMA_ABOVE : Fused.LOG_GAMMA_BELOW, x, shape);
  }

  /** Returns weight times x, which is 0 where the weight is 0 even if x is infinite. */
  public static Expr weigh(Expr weight, Expr x) {
    return Expr.apply(Arithmetic.WEIGH, weight, x);
  }

  /** Returns 1 where a is below b, and 0 elsewhere. */
  public static Expr less(Expr a, Expr b) {
    return Expr.apply(Binary.LESS, a, b);
  }

  /** Chooses by a condition that is 1 or 0. */
  public static Expr ifElse(Expr condition, Expr then, Expr otherwise) {
    return weigh(condition, then).plus(weigh(Expr.ONE.minus(condition), otherwise));
  }

  /** Returns x where it is positive, and NaN elsewhere. */
  public static Expr ifPositive(Expr x) {
    return Expr.apply(Unary.IF_POSITIVE, x);
  }

  /** Returns x where it is 0 or more, and NaN elsewhere. */
  public static Expr ifNotNegative(Expr x) {
    return Expr.apply(Unary.IF_NOT_NEGATIVE, x);
  }

  /** Returns x where it lies within [0, 1], and NaN elsewhere. */
  public static Expr ifProbability(Expr x) {
    return Expr.apply(Unary.IF_PROBABILITY, x);
  }
}
