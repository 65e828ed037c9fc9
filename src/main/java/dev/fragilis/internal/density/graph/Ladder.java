package dev.fragilis.internal.density.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The ways to sum one sweep, cheapest first: interpolations with ever more panels, then the rows
 * themselves. A rung is built when a thread first needs it.
 */
final class Ladder {
  private static final int MOST_PANELS = 64;

  /** How many evaluations a climber stays on a rung before it tries the one below again. */
  private static final int PATIENCE = 50;

  private final Sweep sweep;
  private final Optional<Interpolation> interpolation;
  private final List<Stage> rungs = new ArrayList<>();
  private int top = Integer.MAX_VALUE;

  Ladder(Sweep sweep, boolean mayInterpolate) {
    this.sweep = sweep;
    this.interpolation = mayInterpolate ? Interpolation.of(sweep) : Optional.empty();
  }

  /** Returns the number of rows on the lowest rung. */
  int fewestRows() {
    return rung(0).rowCount();
  }

  boolean interpolates() {
    rung(0);
    return !isTop(0);
  }

  private synchronized Stage rung(int level) {
    if (level == rungs.size()) {
      Optional<Stage> stage =
          interpolation.isPresent() && 1 << level <= MOST_PANELS
              ? interpolation.get().stage(1 << level)
              : Optional.empty();
      top = stage.isPresent() ? top : level;
      rungs.add(stage.isPresent() ? stage.get() : new Stage(sweep, 0));
    }
    return rungs.get(level);
  }

  private synchronized boolean isTop(int level) {
    return level == top;
  }

  /** One thread's place on the ladder. It depends only on the points that it has been given. */
  final class Climber {
    private final List<Stage.Summer> summers = new ArrayList<>();
    private final double[] trial;
    private int exactLevel = Integer.MAX_VALUE;
    private int level;
    private int stay;

    Climber(int dimension) {
      trial = new double[dimension];
    }

    /** Returns the sum, and adds its derivatives to a gradient. */
    double sum(double[] input, double[] gradient, boolean careful) {
      if (level > 0 && ++stay >= PATIENCE) {
        level--;
        stay = PATIENCE;
      }
      for (; ; level++, stay = 0) {
        Stage.Summer summer = summer();
        if (level == exactLevel) {
          return summer.sum(input, gradient, careful);
        }
        Arrays.fill(trial, 0);
        double sum = summer.sum(input, trial, careful);
        if (!Double.isNaN(sum)) {
          for (int i = 0; i < trial.length; i++) {
            gradient[i] += trial[i];
          }
          return sum;
        }
      }
    }

    private Stage.Summer summer() {
      if (level == summers.size()) {
        summers.add(rung(level).new Summer());
        exactLevel = isTop(level) ? level : exactLevel;
      }
      return summers.get(level);
    }
  }
}
