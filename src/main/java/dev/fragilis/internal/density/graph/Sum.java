package dev.fragilis.internal.density.graph;

import dev.fragilis.LogDensity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The sum of some terms as a function of the input, compiled once for any number of threads. */
public final class Sum {
  private final int dimension;
  private final List<Sweep> sweeps;
  private final List<Ladder> ladders = new ArrayList<>();

  private Sum(int dimension, List<Sweep> sweeps, boolean mayInterpolate) {
    this.dimension = dimension;
    this.sweeps = sweeps;
    for (Sweep sweep : sweeps) {
      ladders.add(new Ladder(sweep, mayInterpolate));
    }
  }

  /** Compiles terms whose input has so many elements. */
  public static Sum of(int dimension, List<Term> terms) {
    return new Sum(dimension, TermSplitter.split(terms), true);
  }

  /** Returns the same sum, taken over the distinct rows themselves and never interpolated. */
  public Sum rowByRow() {
    return new Sum(dimension, sweeps, false);
  }

  /** Returns whether any part of the sum is interpolated. */
  public boolean interpolates() {
    return ladders.stream().anyMatch(Ladder::interpolates);
  }

  /** Returns the fewest rows that an evaluation visits. */
  int fewestRows() {
    return ladders.stream().mapToInt(Ladder::fewestRows).sum();
  }

  /** Returns the sum with its gradient, for one thread. NaN is returned as minus infinity. */
  public LogDensity newDensity() {
    return new Density();
  }

  private final class Density implements LogDensity {
    private final Ladder.Climber[] climbers = new Ladder.Climber[ladders.size()];

    Density() {
      for (int k = 0; k < climbers.length; k++) {
        climbers[k] = ladders.get(k).new Climber(dimension);
      }
    }

    @Override
    public int dimension() {
      return dimension;
    }

    @Override
    public double evaluate(double[] point, double[] gradient) {
      double total = sum(point, gradient, false);
      // An infinite bound, or a branch not taken, multiplies 0 by infinity on the quick path.
      return Double.isFinite(total) && hasNaN(gradient) ? sum(point, gradient, true) : total;
    }

    private double sum(double[] point, double[] gradient, boolean careful) {
      Arrays.fill(gradient, 0);
      double total = 0;
      for (Ladder.Climber climber : climbers) {
        total += climber.sum(point, gradient, careful);
      }
      return Double.isNaN(total) ? Double.NEGATIVE_INFINITY : total;
    }

    private boolean hasNaN(double[] gradient) {
      return Double.isNaN(Arithmetic.sum(gradient, gradient.length));
    }
  }
}
