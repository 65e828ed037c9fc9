package dev.fragilis.internal.density.graph;

import static dev.fragilis.internal.density.graph.Functions.log;

import java.util.List;

/**
 * Identities applied as an expression is built. They save work, and let {@code log(Phi(z))}, as a
 * user writes it, stay exact far into the tail.
 */
final class Simplifier {
  private Simplifier() {}

  static Expr simplify(Expr.Apply expr) {
    if (!expr.variesByRow() && !expr.usesInput()) {
      return Expr.of(compute(expr));
    }
    if (expr.op instanceof Arithmetic op && op != Arithmetic.SQUARE) {
      return arithmetic(op, expr, first(expr), second(expr));
    }
    if (expr.op instanceof Binary op) {
      return binary(op, expr, first(expr), second(expr));
    }
    Expr x = first(expr);
    if (applies(expr, Fused.LOG)) {
      return logarithm(expr, x);
    }
    boolean holdsAlready =
        ((applies(expr, Unary.IF_POSITIVE) || applies(expr, Unary.IF_NOT_NEGATIVE))
                && isPositive(x))
            || (applies(expr, Unary.IF_PROBABILITY) && isLink(x));
    return holdsAlready ? x : expr;
  }

  static boolean applies(Expr expr, Op op) {
    return expr instanceof Expr.Apply applied && applied.op.equals(op);
  }

  /** Returns whether this is a distribution function symmetric about 0. */
  static boolean isLink(Expr expr) {
    return applies(expr, Unary.PHI) || applies(expr, Unary.INVERSE_LOGIT);
  }

  static Expr first(Expr expr) {
    return expr.operands().get(0);
  }

  static Expr second(Expr expr) {
    return expr.operands().get(1);
  }

  private static Expr arithmetic(Arithmetic op, Expr expr, Expr a, Expr b) {
    return switch (op) {
      case ADD -> a.is(0) ? b : b.is(0) ? a : expr;
      case SUBTRACT ->
          a.is(1) && isLink(b)
              ? Expr.apply(((Expr.Apply) b).op, first(b).negated())
              : b.is(0) ? a : expr;
      case MULTIPLY -> a.is(1) ? b : b.is(1) ? a : b.is(-1) ? negation(expr, a) : expr;
      case WEIGH -> a.is(0) ? Expr.ZERO : a instanceof Expr.Constant ? b.times(a) : expr;
      case DIVIDE ->
          a.variesByRow() && !b.variesByRow() && b.usesInput()
              ? a.times(Expr.ONE.over(b))
              : b.is(1) ? a : expr;
      case SQUARE -> expr;
    };
  }

  /** Moves a minus sign onto a factor that is the same in every row, where it costs nothing. */
  private static Expr negation(Expr expr, Expr x) {
    return applies(x, Arithmetic.MULTIPLY) && !second(x).variesByRow()
        ? first(x).times(second(x).negated())
        : expr;
  }

  private static Expr binary(Binary op, Expr expr, Expr a, Expr b) {
    double neutral = op == Binary.MAX ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    return switch (op) {
      case POWER -> b.is(1) ? a : b.is(2) ? Functions.square(a) : expr;
      case MAX, MIN -> a.is(neutral) ? b : b.is(neutral) ? a : expr;
      case LESS ->
          a.is(Double.POSITIVE_INFINITY) || b.is(Double.NEGATIVE_INFINITY) ? Expr.ZERO : expr;
      case LOG_DIFF_EXP -> expr;
    };
  }

  private static Expr logarithm(Expr expr, Expr x) {
    if (applies(x, Fused.EXP)) {
      return first(x);
    }
    if (applies(x, Unary.PHI)) {
      return Functions.logPhi(first(x));
    }
    if (applies(x, Unary.INVERSE_LOGIT)) {
      return Functions.logInverseLogit(first(x));
    }
    boolean product = applies(x, Arithmetic.MULTIPLY);
    if ((product || applies(x, Arithmetic.DIVIDE))
        && x.usesInput()
        && (isPositive(first(x)) || isPositive(second(x)))) {
      return product ? log(first(x)).plus(log(second(x))) : log(first(x)).minus(log(second(x)));
    }
    return expr;
  }

  private static boolean isPositive(Expr x) {
    if (x instanceof Expr.Constant constant) {
      return constant.value > 0;
    }
    if (applies(x, Arithmetic.ADD)
        || applies(x, Arithmetic.MULTIPLY)
        || applies(x, Arithmetic.DIVIDE)) {
      return isPositive(first(x)) && isPositive(second(x));
    }
    return applies(x, Fused.EXP) || applies(x, Unary.IF_POSITIVE) || isLink(x);
  }

  private static double compute(Expr.Apply expr) {
    Call.Toolbox toolbox = new Call.Toolbox(1);
    List<Expr> constants = expr.operands();
    Call[] operands = new Call[constants.size()];
    for (int k = 0; k < operands.length; k++) {
      operands[k] = new Call(new Call[0], 1, toolbox);
      operands[k].value[0] = ((Expr.Constant) constants.get(k)).value;
    }
    Call call = new Call(operands, 1, toolbox);
    expr.op.apply(call, 1);
    return call.value[0];
  }
}
