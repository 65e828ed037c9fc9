package dev.fragilis.internal.workflow;

import dev.fragilis.InputException;
import dev.fragilis.LogDensity;
import dev.fragilis.internal.model.FreeSpace;
import dev.fragilis.internal.model.Model;
import dev.fragilis.internal.model.RowLikelihood;
import dev.fragilis.internal.model.Setup;
import dev.fragilis.internal.model.Variables;
import dev.fragilis.internal.sampler.Optimizer;
import dev.fragilis.internal.sampler.Optimum;
import dev.fragilis.internal.sampler.StartException;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The maximum of the likelihood or of the posterior, with standard errors from its curvature. */
public final class Estimates {
  public static final String FILE = "estimates.csv";

  /** The step of the central differences that carry errors to the values, in standard errors. */
  private static final double STEP = 1e-4;

  private final Method method;
  private final List<String> names;
  private final double[] values;
  private final double[] estimates;
  private final double[] errors;
  private final double logLikelihood;

  private Estimates(Method method, Model model, FreeSpace space, Optimum optimum) {
    this.method = method;
    UnaryOperator<double[]> toValues = space.toValues();
    Variables variables = Variables.of(model);
    names = model.variableNames();
    values = toValues.apply(optimum.point());
    estimates = variables.apply(values);
    errors = errors(point -> variables.apply(toValues.apply(point)), optimum);
    logLikelihood = Arrays.stream(new RowLikelihood(model).apply(values)).sum();
  }

  /** Finds the maximum, or refuses a model that has none. Of a prior, MLE keeps only the bounds. */
  public static Estimates of(Setup setup, Method method) {
    if (method == Method.MLE && setup.noMaximum().isPresent()) {
      throw setup.noMaximum().get();
    }
    Model model = setup.model();
    if (method == Method.MLE && model.observedRows().length == 0) {
      throw new InputException(
          setup.source(),
          "The model observes nothing, so it has no likelihood.",
          "Give it data, or use --method map.");
    }
    FreeSpace space = new FreeSpace(model);
    LogDensity density =
        (method == Method.MLE ? space.likelihood() : space.posteriorOfValues())
            .rowByRow()
            .newDensity();
    Optimum optimum;
    try {
      optimum = Optimizer.maximize(density, StartingPoint.find(setup, space, density).centre());
    } catch (StartException failure) {
      throw StartingPoint.refusal(setup, space.toValues().apply(failure.point()));
    }
    if (optimum.status() != Optimum.Status.FOUND) {
      throw noMaximum(setup, method, optimum, space.toValues().apply(optimum.point()));
    }
    return new Estimates(method, model, space, optimum);
  }

  private static InputException noMaximum(
      Setup setup, Method method, Optimum optimum, double[] reached) {
    String name = Spelling.quote(setup.model().parameterNames().get(optimum.coordinate()));
    String subject = method == Method.MLE ? "The likelihood" : "The posterior";
    return new InputException(
        setup.source(),
        optimum.status() == Optimum.Status.UNBOUNDED
            ? subject
                + " has no maximum: it still rises as "
                + name
                + " runs to its bound or to infinity (the search ended at "
                + Decimals.brief(reached[optimum.coordinate()])
                + "). Separated data do this, as do a spread that fits best at 0 and a bound that the data press against."
            : subject
                + " has no single maximum: it is level as "
                + name
                + " changes, alone or with others. Separated data do this, as do too few data and parameters that only act together.",
        "Sample the posterior, with proper priors, by leaving out --method.");
  }

  /** The delta method, which is exact for the inverse Hessian at a stationary point. */
  private static double[] errors(UnaryOperator<double[]> transform, Optimum optimum) {
    double[][] covariance = optimum.covariance();
    int size = covariance.length;
    double[][] slopes = new double[size][];
    for (int i = 0; i < size; i++) {
      double step = STEP * Math.sqrt(covariance[i][i]);
      double[] above = optimum.point();
      double[] below = optimum.point();
      above[i] += step;
      below[i] -= step;
      double width = above[i] - below[i];
      double[] high = transform.apply(above);
      double[] low = transform.apply(below);
      slopes[i] =
          IntStream.range(0, high.length).mapToDouble(k -> (high[k] - low[k]) / width).toArray();
    }
    double[] errors = new double[slopes[0].length];
    for (int k = 0; k < errors.length; k++) {
      double variance = 0;
      for (int i = 0; i < size; i++) {
        for (int j = 0; slopes[i][k] != 0 && j < size; j++) {
          variance += slopes[i][k] * covariance[i][j] * slopes[j][k];
        }
      }
      errors[k] = Math.sqrt(variance);
    }
    return errors;
  }

  public Method method() {
    return method;
  }

  public List<String> names() {
    return names;
  }

  /** Returns the parameters' values at the maximum. */
  public double[] values() {
    return values.clone();
  }

  public double estimate(int variable) {
    return estimates[variable];
  }

  public double standardError(int variable) {
    return errors[variable];
  }

  public double logLikelihood() {
    return logLikelihood;
  }

  public Listing listing() {
    Listing listing = new Listing("variable", "estimate", "se");
    for (int k = 0; k < estimates.length; k++) {
      listing.text(names.get(k)).number(estimates[k]).number(errors[k]);
    }
    return listing.text("log_lik").number(logLikelihood).number(Double.NaN);
  }
}
