package dev.fragilis.internal.density;

import dev.fragilis.internal.density.graph.Expr;
import dev.fragilis.internal.density.graph.RowFunction;
import dev.fragilis.internal.density.graph.Rows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** Draws from a law in each of some rows. It serves one thread. */
public final class LawSampler {
  /** A truncation that rejects this many draws lies far out, and is drawn by inversion. */
  private static final int MOST_REJECTIONS = 40;

  private final Distribution distribution;
  private final List<RowFunction> parts = new ArrayList<>();
  private final double[][] partValues;
  private final double[] arguments;
  private @Nullable RowFunction logProbability;

  public LawSampler(Law law, Rows rows) {
    distribution = law.distribution();
    for (Expr part : law.parts()) {
      parts.add(RowFunction.of(part, rows));
    }
    partValues = new double[parts.size()][rows.size()];
    arguments = new double[law.arguments().size()];
  }

  /** Returns a draw for each row; it is NaN where the arguments are outside their domains. */
  public double[] draw(double[] input, UniformRandomProvider random) {
    for (int k = 0; k < partValues.length; k++) {
      parts.get(k).evaluate(input, partValues[k], 0);
    }
    double[] lower = partValues[arguments.length];
    double[] upper = partValues[arguments.length + 1];
    double[] draws = new double[lower.length];
    for (int row = 0; row < draws.length; row++) {
      boolean valid = lower[row] <= upper[row];
      for (int k = 0; k < arguments.length; k++) {
        arguments[k] = partValues[k][row];
        valid &= distribution.arguments().get(k).domain().holds(arguments[k]);
      }
      draws[row] = valid ? drawWithin(lower[row], upper[row], random) : Double.NaN;
    }
    return draws;
  }

  private double drawWithin(double lower, double upper, UniformRandomProvider random) {
    if (!distribution.isProper()) {
      return lower + (upper - lower) * Variates.openUniform(random);
    }
    for (int attempt = 0; attempt < MOST_REJECTIONS; attempt++) {
      double x = distribution.draw(arguments, random);
      if (x >= lower && x <= upper) {
        return x;
      }
    }
    return invert(lower, upper, Math.log(Variates.openUniform(random)));
  }

  /** Finds the least x with that log share of the range's probability below it, by bisection. */
  private double invert(double lower, double upper, double logShare) {
    double target = logShare + logProbability(lower, upper);
    if (!Double.isFinite(target)) {
      return Double.NaN;
    }
    long low = rank(lower);
    long high = rank(upper);
    while (low < high) {
      long middle = (low & high) + ((low ^ high) >> 1);
      if (logProbability(lower, unrank(middle)) >= target) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return unrank(low);
  }

  private double logProbability(double from, double to) {
    int count = arguments.length;
    if (logProbability == null) {
      Expr[] inputs = new Expr[count];
      Arrays.setAll(inputs, Expr::input);
      Expr expr = distribution.of(inputs).logProbability(Expr.input(count), Expr.input(count + 1));
      logProbability = RowFunction.of(expr, Rows.SINGLE);
    }
    double[] input = Arrays.copyOf(arguments, count + 2);
    input[count] = from;
    input[count + 1] = to;
    return logProbability.value(input);
  }

  /** Numbers the doubles in their order, so that 64 halvings reach any one of them. */
  private static long rank(double x) {
    long bits = Double.doubleToLongBits(Math.abs(x));
    return x < 0 ? -bits : bits;
  }

  private static double unrank(long rank) {
    return Math.copySign(Double.longBitsToDouble(Math.abs(rank)), (double) rank);
  }
}
