package dev.fragilis.internal.study.rank;

import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.model.Setup;
import dev.fragilis.internal.posterior.Draws;
import dev.fragilis.internal.structure.pier.LimitState;
import dev.fragilis.internal.structure.pier.Scatter;
import dev.fragilis.internal.study.StudyFiles;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.workflow.Context;
import dev.fragilis.internal.workflow.Posteriors;
import dev.fragilis.internal.workflow.Run;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Reads {@code model_errors:}: for each limit state, the ratio of test to calculation. */
final class ModelErrors {
  /** A mean outside these is of something else than a ratio, such as a capacity itself. */
  private static final double LEAST_MEAN = 0.01;

  private static final double MOST_MEAN = 10;

  private ModelErrors() {}

  /** Returns an error for every limit state: the usual one where the study gives none. */
  static Map<LimitState, Scatter> read(YamlNode study, Context context) {
    YamlNode given =
        StudyFiles.section(
            study,
            "model_errors",
            Arrays.stream(LimitState.values()).map(Damage::label).toArray(String[]::new));
    Posteriors posteriors = new Posteriors(study, context);
    Map<LimitState, Scatter> errors = new EnumMap<>(LimitState.class);
    for (LimitState state : LimitState.values()) {
      errors.put(
          state,
          given
              .find(Damage.label(state))
              .map(node -> error(node, state, posteriors, context))
              .orElse(state.usualError()));
    }
    return errors;
  }

  /** Returns a normal or lognormal distribution, as the key {@code distribution} may choose. */
  static Scatter scatter(YamlNode node, boolean usuallyLognormal, double mean, double cov) {
    return isLognormal(node).orElse(usuallyLognormal)
        ? new Scatter.Lognormal(mean, cov)
        : new Scatter.Normal(mean, cov);
  }

  private static Optional<Boolean> isLognormal(YamlNode node) {
    return node.find("distribution")
        .map(name -> name.choice("normal", "lognormal").equals("lognormal"));
  }

  private static Scatter error(
      YamlNode node, LimitState state, Posteriors posteriors, Context context) {
    if (node.isNumber()) {
      return new Scatter.Normal(node.between(LEAST_MEAN, MOST_MEAN), 0);
    }
    if (node.isMapping() && !node.has("run")) {
      node.allowKeys("mean", "cov", "distribution", "run");
      return scatter(
          node,
          state.usualError() instanceof Scatter.Lognormal,
          node.get("mean").between(LEAST_MEAN, MOST_MEAN),
          node.get("cov").between(0, 2));
    }
    YamlNode settings =
        node.isMapping()
            ? node.allowKeys("run", "distribution")
            : YamlNode.mapping().with("run", node);
    Run run = posteriors.get(settings.get("run"));
    Scatter predictive =
        StudyFiles.checked(node, () -> predictive(run, isLognormal(settings), node));
    double mean = predictive.mean();
    if (!(mean >= LEAST_MEAN && mean <= MOST_MEAN)) {
      throw node.refuse(
          "The run's mean is "
              + Decimals.brief(mean)
              + ", which is no ratio of test to calculation.",
          "Fit the ratio, not the capacity.");
    }
    context
        .console()
        .note(
            "The model error of "
                + Damage.label(state)
                + " has a predictive mean of "
                + Decimals.brief(mean)
                + ".");
    return predictive;
  }

  /** Knows the distribution of a new test by the names of the run's parameters. */
  private static Scatter predictive(Run run, Optional<Boolean> lognormal, YamlNode node) {
    Draws draws = run.draws();
    boolean declared = run.setup().family().equals(Setup.DECLARED);
    if (!declared
        && (run.setup().capacity().isEmpty() || draws.has("tau") || draws.has("age_effect"))) {
      throw node.refuse(
          "The run is not of one population of ratios.",
          "Fit the tests as capacities, without groups or ages.");
    }
    if (draws.has("mu")
        && draws.has("sigma")
        && (declared || lognormal.isEmpty() || !lognormal.get())) {
      boolean ofLogs =
          declared
              && lognormal.orElseThrow(
                  () ->
                      node.refuse(
                          "The run's mu and sigma may be of the ratio or of its logarithm.",
                          "Write {run: PATH, distribution: normal}, or lognormal."));
      return each(
          draws,
          "mu",
          "sigma",
          (mu, sigma) ->
              ofLogs
                  ? Scatter.Lognormal.ofMedian(Math.exp(mu), sigma)
                  : new Scatter.Normal(mu, sigma / mu));
    }
    if (draws.has("median") && draws.has("beta") && lognormal.orElse(true)) {
      return each(draws, "median", "beta", Scatter.Lognormal::ofMedian);
    }
    if (draws.has("shape") && draws.has("scale") && !declared && lognormal.isEmpty()) {
      return each(draws, "shape", "scale", Scatter.Weibull::new);
    }
    throw node.refuse(
        "The run's parameters do not give that distribution of a ratio.",
        "Name them median and beta for a lognormal one, or mu and sigma.");
  }

  private static Scatter each(
      Draws draws, String first, String second, BiFunction<Double, Double, Scatter> law) {
    double[] firsts = draws.column(first);
    double[] seconds = draws.column(second);
    return new Scatter.Predictive(
        IntStream.range(0, firsts.length).mapToObj(d -> law.apply(firsts[d], seconds[d])).toList());
  }
}
