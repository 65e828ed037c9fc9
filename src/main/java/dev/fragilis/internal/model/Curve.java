package dev.fragilis.internal.model;

import dev.fragilis.internal.density.graph.Expr;
import dev.fragilis.internal.density.graph.RowFunction;
import dev.fragilis.internal.density.graph.Rows;
import dev.fragilis.internal.math.Normal;
import dev.fragilis.internal.posterior.Statistics;

/**
 * A probability or a mean loss, as a function of the parameters' values and of the column {@link
 * #X}.
 *
 * @param group the group that it holds for; empty in a model without groups
 */
public record Curve(String state, String group, Expr value) {
  public static final String X = "\0x";

  /** The label of a group that has not been observed. */
  public static final String NEW_GROUP = "(new)";

  /** The column that stands for the standard normal effect of a group not yet observed. */
  public static final String NEW_EFFECT = "\0new group";

  /** Returns whether it speaks of a structure about which nothing more is known. */
  public boolean isGeneral() {
    return group.isEmpty() || group.equals(NEW_GROUP);
  }

  /** Returns its value at each x, by draw. */
  public double[][] at(double[] x, double[][] values) {
    int dimension = values[0].length;
    Expr effect = Expr.column(NEW_EFFECT);
    RowFunction function =
        RowFunction.of(
            value.replace(part -> part.equals(effect) ? Expr.input(dimension) : null),
            Rows.of(X, x));
    double[] input = new double[dimension + 1];
    double[][] byDraw = new double[values.length][];
    for (int draw = 0; draw < values.length; draw++) {
      System.arraycopy(values[draw], 0, input, 0, dimension);
      input[dimension] = group.equals(NEW_GROUP) ? newEffect(draw) : 0;
      byDraw[draw] = function.values(input);
    }
    return byDraw;
  }

  /**
   * Returns the effect of a new group that goes with a draw. Steps of the golden ratio cover the
   * normal more evenly than random draws, and the first is 0: the typical group.
   */
  public static double newEffect(int draw) {
    return Normal.quantile((0.5 + draw * 0.6180339887498949) % 1);
  }

  /** Returns its posterior summary at each x. */
  public CurveBand band(double[] x, double[][] values) {
    double[][] byDraw = at(x, values);
    double[] low = new double[x.length];
    double[] high = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      double[] ends = Statistics.quantiles(Values.column(byDraw, i), 0.05, 0.95);
      low[i] = ends[0];
      high[i] = ends[1];
    }
    double[] plugIn = at(x, new double[][] {Values.mean(values)})[0];
    return new CurveBand(this, x, Values.mean(byDraw), low, high, plugIn);
  }
}
