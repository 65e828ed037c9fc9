package dev.fragilis.internal.prior;

import dev.fragilis.internal.density.Distribution;
import dev.fragilis.internal.density.Law;
import dev.fragilis.internal.density.graph.Expr;
import dev.fragilis.internal.density.graph.RowFunction;
import dev.fragilis.internal.density.graph.Rows;
import dev.fragilis.internal.text.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** A continuous distribution whose arguments are plain numbers. It serves one thread. */
public final class NumericLaw {
  /** Enough that rounding moves no probability by a visible amount. */
  private static final int FIGURES = 5;

  private final Distribution distribution;
  private final double[] arguments;
  private final RowFunction logBelow;
  private final RowFunction logDensity;

  private NumericLaw(
      Distribution distribution, double[] arguments, RowFunction logBelow, RowFunction logDensity) {
    this.distribution = distribution;
    this.arguments = arguments.clone();
    this.logBelow = logBelow;
    this.logDensity = logDensity;
  }

  /** Gives a distribution its arguments. */
  public static NumericLaw of(Distribution distribution, double... arguments) {
    Expr[] inputs = new Expr[arguments.length];
    Arrays.setAll(inputs, Expr::input);
    Law law = distribution.of(inputs);
    Expr x = Expr.input(arguments.length);
    return new NumericLaw(
        distribution,
        arguments,
        RowFunction.of(law.logProbability(Expr.MINUS_INFINITY, x), Rows.SINGLE),
        RowFunction.of(law.logDensityInside(x), Rows.SINGLE));
  }

  /** Returns the same distribution with other arguments, which is cheaper than a new one. */
  NumericLaw with(double... others) {
    return new NumericLaw(distribution, others, logBelow, logDensity);
  }

  public Distribution distribution() {
    return distribution;
  }

  public double argument(int index) {
    return arguments[index];
  }

  /** Returns P(X <= x). */
  public double probabilityBelow(double x) {
    return Math.exp(logBelow.value(at(x)));
  }

  /** Returns the density, which is 0 outside the support. */
  public double density(double x) {
    return distribution.outcomes().holds(x) ? Math.exp(logDensity.value(at(x))) : 0;
  }

  /** Returns the law as a prior file has it: {@code normal(1.17, 0.1)}. */
  @Override
  public String toString() {
    // A location needs more figures the smaller its scale is.
    double ratio = Math.abs(arguments[0] / arguments[arguments.length - 1]);
    int extra = ratio > 10 ? (int) Math.min(12, Math.log10(ratio)) : 0;
    StringBuilder text = new StringBuilder(distribution.name());
    for (int k = 0; k < arguments.length; k++) {
      text.append(k == 0 ? "(" : ", ").append(round(arguments[k], FIGURES + (k == 0 ? extra : 0)));
    }
    return text.append(')').toString();
  }

  /** Writes a number to so many figures, without trailing zeros. */
  static String round(double value, int figures) {
    return Decimals.exact(new BigDecimal(value).round(new MathContext(figures)).doubleValue());
  }

  private double[] at(double x) {
    double[] input = Arrays.copyOf(arguments, arguments.length + 1);
    input[arguments.length] = x;
    return input;
  }
}
