package dev.fragilis.internal.model;

import dev.fragilis.internal.math.RandomStreams;
import dev.fragilis.internal.posterior.Draws;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/** Turns named draws into the values that a model's expressions take. */
public final class Values {
  private Values() {}

  /**
   * Returns the values at each draw. An element that the draws lack, as that of a group first seen
   * in new data, is drawn from its prior given the rest.
   */
  public static double[][] of(Model model, Draws draws, long seed) {
    List<String> names = model.parameterNames();
    double[][] values = new double[draws.size()][names.size()];
    boolean complete = true;
    for (int k = 0; k < names.size(); k++) {
      boolean known = draws.has(names.get(k));
      double[] column = known ? draws.column(names.get(k)) : new double[0];
      for (int draw = 0; draw < values.length; draw++) {
        values[draw][k] = known ? column[draw] : Double.NaN;
      }
      complete &= known;
    }
    if (!complete) {
      PriorSampler prior = new PriorSampler(model);
      UniformRandomProvider random = RandomStreams.of(seed, "new levels", 0);
      for (double[] draw : values) {
        prior.complete(draw, random);
      }
    }
    return values;
  }

  /** Returns at most so many of the draws, evenly spaced. */
  public static double[][] thinned(double[][] values, int most) {
    int count = Math.min(most, values.length);
    double[][] kept = new double[count][];
    Arrays.setAll(kept, k -> values[(int) ((long) k * values.length / count)]);
    return kept;
  }

  public static double[] mean(double[][] values) {
    double[] mean = new double[values[0].length];
    for (double[] draw : values) {
      for (int k = 0; k < mean.length; k++) {
        mean[k] += draw[k] / values.length;
      }
    }
    return mean;
  }

  /** Returns one element of every draw. */
  public static double[] column(double[][] values, int position) {
    double[] column = new double[values.length];
    Arrays.setAll(column, draw -> values[draw][position]);
    return column;
  }
}
