package dev.fragilis.internal.math.markov;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/**
 * The chain whose mean and variance of the level by age are nearest to those observed, in weighted
 * least squares (Masumoto, Yoshida and Sato, section 3). It drops at most one level a year.
 */
public final class MomentMatching {
  /** The greatest age that is taken, in years. */
  public static final int OLDEST = 500;

  private static final double[] STARTING_DROPS = {0.02, 0.1, 0.4};
  private static final int MOST_STEPS = 3000;

  private MomentMatching() {}

  /** Returns whether the ages above 0, each with its two moments, are enough for so many levels. */
  public static boolean canFit(List<LevelMoments> observed, int levels) {
    long ages =
        observed.stream()
            .filter(seen -> seen.age() > 0 && seen.weight() > 0)
            .mapToInt(LevelMoments::age)
            .distinct()
            .count();
    return levels > 1 && 2 * ages >= levels - 1;
  }

  /** Returns the best chain of so many levels. */
  public static YearlyChain fit(List<LevelMoments> observed, int levels) {
    MultivariateFunction misfit = angles -> misfit(chain(angles), observed);
    PointValuePair best = null;
    for (double drop : STARTING_DROPS) {
      double[] start = new double[levels - 1];
      Arrays.fill(start, Math.asin(Math.sqrt(drop)));
      // A simplex can collapse short of the minimum, so it is started again where it ends.
      PointValuePair found = descend(misfit, descend(misfit, start).getPoint());
      best = best == null || found.getValue() < best.getValue() ? found : best;
    }
    return chain(Objects.requireNonNull(best).getPoint());
  }

  /** Returns the weighted mean of the squared differences in mean and in variance. */
  public static double misfit(YearlyChain chain, List<LevelMoments> observed) {
    double[][] shares = chain.byAge(observed.stream().mapToInt(LevelMoments::age).max().orElse(0));
    double sum = 0;
    double weight = 0;
    for (LevelMoments seen : observed) {
      LevelMoments model = LevelMoments.of(seen.age(), shares[seen.age()]);
      double mean = model.mean() - seen.mean();
      double variance = model.variance() - seen.variance();
      sum += seen.weight() * (mean * mean + variance * variance);
      weight += seen.weight();
    }
    return sum / weight;
  }

  private static PointValuePair descend(MultivariateFunction misfit, double[] start) {
    var optimiser =
        new SimplexOptimizer(
            (step, before, now) ->
                step >= MOST_STEPS
                    || Math.abs(before.getValue() - now.getValue())
                        <= 1e-13 * now.getValue() + 1e-22);
    return optimiser.optimize(
        MaxEval.unlimited(),
        new ObjectiveFunction(misfit),
        GoalType.MINIMIZE,
        new InitialGuess(start),
        new NelderMeadSimplex(start.length, 0.05));
  }

  /** The square of a sine keeps a probability within [0, 1], and lets it reach either end. */
  private static YearlyChain chain(double[] angles) {
    return YearlyChain.ofDrops(Arrays.stream(angles).map(a -> Math.sin(a) * Math.sin(a)).toArray());
  }
}
