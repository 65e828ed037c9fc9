package dev.fragilis.internal.workflow;

import dev.fragilis.InputException;
import dev.fragilis.LogDensity;
import dev.fragilis.internal.density.graph.RowFunction;
import dev.fragilis.internal.density.graph.Term;
import dev.fragilis.internal.math.RandomStreams;
import dev.fragilis.internal.model.FreeSpace;
import dev.fragilis.internal.model.Model;
import dev.fragilis.internal.model.Parameter;
import dev.fragilis.internal.model.PriorSampler;
import dev.fragilis.internal.model.RowLikelihood;
import dev.fragilis.internal.model.Setup;
import dev.fragilis.internal.sampler.Start;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** An unconstrained point of finite density, and how widely chains may scatter about it. */
final class StartingPoint {
  private static final int PRIOR_DRAWS = 20;
  private static final int WIDE_TRIES = 1000;
  private static final double WIDEST_SCATTER = 40;

  private final double[] centre;
  private final double[] spread;

  private StartingPoint(double[] centre, double[] spread) {
    this.centre = centre;
    this.spread = spread;
  }

  /**
   * Takes the best of the family's guess and some draws from the prior, and failing those searches
   * ever more widely. It does not depend on the seed, so neither does a maximum.
   */
  static StartingPoint find(Setup setup, FreeSpace space, LogDensity density) {
    Model model = setup.model();
    double[] guess = new double[model.dimension()];
    double[] spread = new double[guess.length];
    for (Parameter parameter : model.parameters()) {
      int end = parameter.offset() + parameter.variable().size();
      Arrays.fill(guess, parameter.offset(), end, parameter.guess());
      Arrays.fill(spread, parameter.offset(), end, parameter.spread());
    }
    UnaryOperator<double[]> toPoint = space.toPoint();
    double[] gradient = new double[guess.length];
    double[] best = finite(toPoint.apply(guess));
    double highest = density.evaluate(best, gradient);
    UniformRandomProvider random = RandomStreams.of(0, "start", 0);
    boolean guessed = !Double.isNaN(guess[0]) && Double.isFinite(highest);
    PriorSampler prior = new PriorSampler(model);
    for (int k = 0;
        !guessed && (k < PRIOR_DRAWS || (k < WIDE_TRIES && !Double.isFinite(highest)));
        k++) {
      double[] point = finite(toPoint.apply(prior.draw(random)));
      for (int i = 0; k >= PRIOR_DRAWS && i < point.length; i++) {
        point[i] =
            (k % 2 == 0 ? point[i] : 0)
                + Math.sinh(random.nextDouble(-1, 1) * WIDEST_SCATTER * k / WIDE_TRIES);
      }
      double value = density.evaluate(point, gradient);
      if (Double.isFinite(value) && !(value <= highest)) {
        best = point;
        highest = value;
      }
    }
    if (!Double.isFinite(highest)) {
      throw refusal(setup, space.toValues().apply(best));
    }
    return new StartingPoint(best, spread);
  }

  double[] centre() {
    return centre.clone();
  }

  Start start() {
    return Start.cold(centre, spread);
  }

  /** Names the prior or the row that has no probability at some values. */
  static InputException refusal(Setup setup, double[] values) {
    Model model = setup.model();
    String cause =
        "No values of the parameters were found at which the model has any probability. ";
    String tried =
        IntStream.range(0, Math.min(values.length, 6))
            .mapToObj(k -> model.parameterNames().get(k) + " = " + Decimals.brief(values[k]))
            .collect(Collectors.joining(", ", "At ", ", "));
    for (Parameter parameter : model.parametersInPriorOrder()) {
      Term prior = parameter.logPrior();
      if (!Arrays.stream(RowFunction.of(prior.summand(), prior.rows()).values(values))
          .allMatch(Double::isFinite)) {
        return new InputException(
            setup.source(),
            cause + tried + "the prior of " + Spelling.quote(parameter.name()) + " has none.",
            "Check that its arguments are in range, and that its lower bound is below its upper.");
      }
    }
    double[] byRow = new RowLikelihood(model).apply(values);
    int bad =
        IntStream.range(0, byRow.length)
            .filter(row -> !Double.isFinite(byRow[row]))
            .findFirst()
            .orElse(-1);
    return bad < 0
        ? new InputException(
            setup.source(),
            cause + tried + "the gradient is not finite.",
            "Check for a root or power of 0, or try --sampler mh.")
        : new InputException(
            model.table().place(model.observedRows()[bad]),
            cause + tried + "this row has none.",
            "Check that the row lies within its distribution's range, and that each scale and probability can be in range.");
  }

  private static double[] finite(double[] point) {
    return Arrays.stream(point).map(x -> Double.isFinite(x) ? x : 0).toArray();
  }
}
