package dev.fragilis.internal.prior;

import dev.fragilis.InputException;
import dev.fragilis.internal.density.Distribution;
import dev.fragilis.internal.density.Distributions;
import dev.fragilis.internal.density.Domain;
import dev.fragilis.internal.math.Normal;
import dev.fragilis.internal.math.Special;
import dev.fragilis.internal.text.Spelling;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/**
 * A distribution fitted to an expert's quantiles, by least squares on the normal scores of the
 * probabilities, so that a statement about a tail counts as much as one about the middle.
 *
 * @param law the fitted distribution
 * @param gap the largest difference between a stated probability and the fitted one
 */
public record QuantileFit(NumericLaw law, double gap) {
  /** The distributions that can be fitted, simplest first. */
  public static final List<String> DISTRIBUTIONS =
      List.of("normal", "lognormal", "gamma", "weibull", "logistic", "gumbel", "beta");

  /** A later distribution is preferred only if its gap is smaller by more than this. */
  private static final double TIE = 0.005;

  private static final int ITERATIONS = 400;

  /** Fits each distribution that can hold the values, but the beta, whose bounds must be meant. */
  public static List<QuantileFit> candidates(Quantiles quantiles, String place) {
    return DISTRIBUTIONS.stream()
        .filter(name -> !name.equals("beta") && holds(named(name), quantiles))
        .map(name -> of(name, quantiles, place))
        .toList();
  }

  /** Returns the simplest of the closest fits. */
  public static QuantileFit best(List<QuantileFit> fits) {
    double least =
        fits.stream().mapToDouble(QuantileFit::gap).filter(Double::isFinite).min().orElseThrow();
    return fits.stream().filter(fit -> fit.gap <= least + TIE).findFirst().orElseThrow();
  }

  /** Fits the distribution of this name. */
  public static QuantileFit of(String name, Quantiles quantiles, String place) {
    if (!DISTRIBUTIONS.contains(name)) {
      throw new InputException(
          "--distribution",
          Spelling.quote(name) + " cannot be fitted to quantiles.",
          Spelling.suggest(name, DISTRIBUTIONS));
    }
    Distribution distribution = named(name);
    if (!holds(distribution, quantiles)) {
      throw new InputException(
          place,
          "The values of a "
              + name
              + " distribution must be "
              + distribution.outcomes().description()
              + ".",
          "Check the values, or choose another distribution.");
    }
    double[] scores = Arrays.stream(quantiles.probabilities()).map(Normal::quantile).toArray();
    double[] values = quantiles.values();
    Line line =
        Line.through(
            scores,
            distribution.outcomes() == Domain.REAL
                ? values
                : Arrays.stream(values)
                    .map(
                        x ->
                            distribution.outcomes() == Domain.FRACTION
                                ? Special.logit(x)
                                : Math.log(x))
                    .toArray());
    NumericLaw guess = NumericLaw.of(distribution, arguments(name, line, new double[2]));
    ObjectiveFunction misfit =
        new ObjectiveFunction(
            shift -> misfit(guess.with(arguments(name, line, shift)), values, scores));
    double[] shift =
        new SimplexOptimizer(new SimpleValueChecker(0, 1e-22, ITERATIONS))
            .optimize(
                misfit,
                GoalType.MINIMIZE,
                MaxEval.unlimited(),
                new InitialGuess(new double[2]),
                new NelderMeadSimplex(2, 0.1))
            .getPoint();
    NumericLaw law = guess.with(arguments(name, line, shift));
    double gap =
        quantiles.statements().stream()
            .mapToDouble(said -> Math.abs(law.probabilityBelow(said.value()) - said.probability()))
            .max()
            .orElseThrow();
    return new QuantileFit(law, gap);
  }

  /**
   * Returns arguments with about the location and spread of a line through the quantiles, on the
   * scale where the distribution is nearest to normal. The search shifts those two, which are free
   * of units and nearly independent.
   */
  private static double[] arguments(String name, Line line, double[] shift) {
    double location = line.intercept() + shift[0] * line.slope();
    double spread = line.slope() * Math.exp(shift[1]);
    // The log of a gamma variable has about this variance for the shape below.
    double shape = 1 / (spread * spread) + Math.min(0.5, 1 / spread);
    return switch (name) {
      case "gamma" -> new double[] {shape, shape * Math.exp(-location)};
      case "weibull" -> new double[] {1.25 / spread, Math.exp(location + 0.4 * spread)};
      case "beta" ->
          new double[] {shape * (1 + Math.exp(location)), shape * (1 + Math.exp(-location))};
      default -> new double[] {location, spread};
    };
  }

  private static double misfit(NumericLaw law, double[] values, double[] scores) {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      double probability = law.probabilityBelow(values[i]);
      if (!(probability > 0 && probability < 1)) {
        return Double.MAX_VALUE;
      }
      double error = Normal.quantile(probability) - scores[i];
      sum += error * error;
    }
    return sum;
  }

  private static boolean holds(Distribution distribution, Quantiles quantiles) {
    return Arrays.stream(quantiles.values()).allMatch(distribution.outcomes()::holds);
  }

  private static Distribution named(String name) {
    return Distributions.named(name).orElseThrow();
  }
}
