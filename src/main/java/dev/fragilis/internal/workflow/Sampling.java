package dev.fragilis.internal.workflow;

import dev.fragilis.LogDensity;
import dev.fragilis.internal.density.graph.Sum;
import dev.fragilis.internal.math.Progress;
import dev.fragilis.internal.model.FreeSpace;
import dev.fragilis.internal.model.Model;
import dev.fragilis.internal.model.Setup;
import dev.fragilis.internal.model.Variables;
import dev.fragilis.internal.posterior.Draws;
import dev.fragilis.internal.sampler.Chain;
import dev.fragilis.internal.sampler.ImproperPosteriorException;
import dev.fragilis.internal.sampler.Metric;
import dev.fragilis.internal.sampler.Sample;
import dev.fragilis.internal.sampler.Sampler;
import dev.fragilis.internal.sampler.SamplerSettings;
import dev.fragilis.internal.sampler.Start;
import dev.fragilis.internal.sampler.StartException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The draws of one run of a sampler on a model.
 *
 * @param draws the variables on their own scale, with the sampler's columns
 * @param tunings what each chain's warm-up settled on
 * @param seconds the time of compiling and sampling, warm-up included
 */
public record Sampling(
    Draws draws,
    SamplerSettings settings,
    List<Tuning> tunings,
    long gradientEvaluations,
    double seconds) {
  /** A chain's step size and metric, over the unconstrained coordinates. */
  public record Tuning(double stepSize, Metric metric) {}

  private static final int CHECKED_DRAWS = 2;

  /** Samples a model from a cold start. */
  public static Sampling of(Setup setup, SamplerSettings settings, Console console) {
    return of(setup, settings, Optional.empty(), console);
  }

  /** Samples a model, from a start near its posterior if there is one. */
  static Sampling of(Setup setup, SamplerSettings settings, Optional<Start> warm, Console console) {
    Model model = setup.model();
    DrawLimits.check(settings, model.variableNames().size());
    long began = System.nanoTime();
    FreeSpace space = new FreeSpace(model);
    Sum posterior = space.posterior();
    Start start =
        warm.orElseGet(() -> StartingPoint.find(setup, space, posterior.newDensity()).start());
    Sample sample = sample(setup, space, posterior, settings, start, console);
    if (posterior.interpolates() && !agree(sample, posterior)) {
      sample = sample(setup, space, posterior.rowByRow(), settings, start, console);
    }
    double seconds = (System.nanoTime() - began) * 1e-9;
    List<Tuning> tunings =
        sample.chains().stream()
            .map(chain -> new Tuning(chain.stepSize(), chain.metric()))
            .toList();
    Draws draws = draws(setup, space, sample);
    Impropriety.check(setup, draws, posterior, sample.chains().get(0).draws()[0]);
    return new Sampling(draws, settings, tunings, sample.gradientEvaluations(), seconds);
  }

  private static Sample sample(
      Setup setup,
      FreeSpace space,
      Sum density,
      SamplerSettings settings,
      Start start,
      Console console) {
    try (Progress progress = console.progress("Sampling", settings.steps())) {
      return Sampler.sample(density::newDensity, settings, start, progress);
    } catch (StartException failure) {
      throw StartingPoint.refusal(setup, space.toValues().apply(failure.point()));
    } catch (ImproperPosteriorException failure) {
      throw Impropriety.refusal(setup, failure.coordinate());
    }
  }

  /**
   * An interpolated likelihood tests itself at every point, but only at its nodes. A feature narrow
   * enough to hide between them shows when some draws are held against the rows themselves.
   */
  private static boolean agree(Sample sample, Sum posterior) {
    LogDensity exact = posterior.rowByRow().newDensity();
    double[] gradient = new double[exact.dimension()];
    for (Chain chain : sample.chains()) {
      double[] sampled = Objects.requireNonNull(chain.columns().get(Draws.LOG_DENSITY));
      double[][] points = chain.draws();
      for (int k = 0; k < CHECKED_DRAWS; k++) {
        int draw = k * (points.length - 1) / (CHECKED_DRAWS - 1);
        double value = exact.evaluate(points[draw], gradient);
        if (!(Math.abs(value - sampled[draw]) <= 1e-7 + 1e-10 * Math.abs(value))) {
          return false;
        }
      }
    }
    return true;
  }

  private static Draws draws(Setup setup, FreeSpace space, Sample sample) {
    Model model = setup.model();
    UnaryOperator<double[]> toValues = space.toValues();
    Variables variables = Variables.of(model);
    List<String> names = model.variableNames();
    return draws(sample, names, point -> variables.apply(toValues.apply(point)));
  }

  /**
   * Returns the named variables that a map gives at each sampled point, and the sampler's columns.
   */
  public static Draws draws(Sample sample, List<String> names, UnaryOperator<double[]> variables) {
    int perChain = sample.chains().get(0).draws().length;
    double[][] columns = new double[names.size()][sample.chains().size() * perChain];
    int draw = 0;
    for (Chain chain : sample.chains()) {
      for (double[] point : chain.draws()) {
        double[] all = variables.apply(point);
        for (int k = 0; k < all.length; k++) {
          columns[k][draw] = all[k];
        }
        draw++;
      }
    }
    Draws.Builder draws = Draws.builder(sample.chains().size(), perChain);
    for (int k = 0; k < columns.length; k++) {
      draws.add(names.get(k), columns[k]);
    }
    for (String column : sample.chains().get(0).columns().keySet()) {
      draws.add(
          column,
          sample.chains().stream()
              .map(chain -> chain.columns().get(column))
              .toArray(double[][]::new));
    }
    return draws.build();
  }
}
