package dev.fragilis.internal.model.language;

import dev.fragilis.internal.density.graph.Expr;
import dev.fragilis.internal.density.graph.Functions;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The functions, operators and constants of the language. */
final class Vocabulary {
  /** The minus sign before one operand, under a name that no user can write. */
  static final String NEGATE = "`-";

  static final Map<String, Expr> CONSTANTS = Map.of("pi", Expr.of(Math.PI), "inf", Expr.INFINITY);

  /** A function, with the names of its arguments. */
  record Word(List<String> arguments, Function<List<Expr>, Expr> meaning) {}

  private static final List<String> FUNCTIONS =
      List.of(
          "log",
          "exp",
          "sqrt",
          "abs",
          "log1p",
          "log10",
          "logit",
          "inv_logit",
          "Phi",
          "lgamma",
          "square",
          "pow",
          "min",
          "max",
          "if_else");

  private Vocabulary() {}

  static List<String> functionNames() {
    return FUNCTIONS;
  }

  static @Nullable Word find(String name) {
    return switch (name) {
      case "+" -> binary(Expr::plus);
      case "-" -> binary(Expr::minus);
      case "*" -> binary(Expr::times);
      case "/" -> binary(Expr::over);
      case "^", "pow" -> binary(Functions::power);
      case NEGATE -> unary(Expr::negated);
      case "log" -> unary(Functions::log);
      case "exp" -> unary(Functions::exp);
      case "sqrt" -> unary(Functions::sqrt);
      case "abs" -> unary(Functions::abs);
      case "log1p" -> unary(Functions::log1p);
      case "log10" -> unary(x -> Functions.log(x).over(Expr.of(Math.log(10))));
      case "logit" -> unary(Functions::logit);
      case "inv_logit" -> unary(Functions::inverseLogit);
      case "Phi" -> unary(Functions::phi);
      case "lgamma" -> unary(Functions::logGamma);
      case "square" -> unary(Functions::square);
      case "min" -> binary(Functions::min);
      case "max" -> binary(Functions::max);
      case "if_else" ->
          new Word(
              List.of("condition", "then", "otherwise"),
              a ->
                  Functions.ifElse(
                      Functions.less(Expr.ZERO, Functions.abs(a.get(0))), a.get(1), a.get(2)));
      default -> null;
    };
  }

  private static Word unary(UnaryOperator<Expr> meaning) {
    return new Word(List.of("x"), a -> meaning.apply(a.get(0)));
  }

  private static Word binary(BinaryOperator<Expr> meaning) {
    return new Word(List.of("x", "y"), a -> meaning.apply(a.get(0), a.get(1)));
  }
}
