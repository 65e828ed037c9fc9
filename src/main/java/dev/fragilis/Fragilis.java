package dev.fragilis;

import dev.fragilis.internal.diagnostics.Diagnosis;
import dev.fragilis.internal.diagnostics.Thresholds;
import dev.fragilis.internal.math.Progress;
import dev.fragilis.internal.posterior.Draws;
import dev.fragilis.internal.sampler.GradientCheck;
import dev.fragilis.internal.sampler.ImproperPosteriorException;
import dev.fragilis.internal.sampler.Sampler;
import dev.fragilis.internal.sampler.SamplerSettings;
import dev.fragilis.internal.sampler.Start;
import dev.fragilis.internal.sampler.StartException;
import dev.fragilis.internal.study.Studies;
import dev.fragilis.internal.text.Spelling;
import dev.fragilis.internal.workflow.Outcome;
import dev.fragilis.internal.workflow.Sampling;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Sampling of hand-written densities, and studies. For models, start at {@link Model} or {@link
 * ModelBuilder}. Every method throws {@link InputException} for bad input.
 */
public final class Fragilis {
  private static final String DENSITY = "The density";

  private Fragilis() {}

  /**
   * Samples a density, one chain after another.
   *
   * @param names a name for each coordinate, or none for {@code x[1]}, {@code x[2]} and so on
   */
  public static Posterior sample(LogDensity density, Options options, String... names) {
    return sample(() -> density, options.threads(1), names);
  }

  /**
   * Samples a density with chains on threads.
   *
   * @param densities gives each chain a density that it alone will use
   * @param names a name for each coordinate, or none for {@code x[1]}, {@code x[2]} and so on
   */
  public static Posterior sample(Supplier<LogDensity> densities, Options options, String... names) {
    int dimension = densities.get().dimension();
    List<String> named =
        names.length > 0
            ? List.of(names)
            : IntStream.rangeClosed(1, dimension).mapToObj(i -> "x[" + i + "]").toList();
    if (named.size() != dimension || Set.copyOf(named).size() != dimension) {
      throw new InputException(
          DENSITY,
          "It has "
              + Spelling.count(dimension, "coordinate")
              + ", and the names are: "
              + Spelling.list(named)
              + ".",
          "Give each its own name, or give none.");
    }
    SamplerSettings settings = options.settings;
    try {
      Draws draws =
          Sampling.draws(
              Sampler.sample(densities, settings, Start.cold(), Progress.NONE),
              named,
              point -> point);
      return new Posterior(
          draws,
          Diagnosis.of(draws, Thresholds.standard(), settings.maxDepth(), settings.threads()));
    } catch (StartException failure) {
      throw new InputException(
          DENSITY,
          "No point was found at which it and its gradient are finite.",
          "Write it over unconstrained coordinates, such as the log of a scale.");
    } catch (ImproperPosteriorException failure) {
      throw new InputException(
          DENSITY,
          "It is improper: "
              + Spelling.quote(named.get(failure.coordinate()))
              + " runs off without bound.",
          "Add a proper prior.");
    }
  }

  /** Holds a density's gradient at a point against finite differences of its value. */
  public static void checkGradient(LogDensity density, double... point) {
    if (point.length != density.dimension()) {
      throw new InputException(
          DENSITY,
          "It has "
              + Spelling.count(density.dimension(), "coordinate")
              + ", and the point has "
              + point.length
              + ".",
          "Give one value for each.");
    }
    GradientCheck check = GradientCheck.at(density, point);
    if (!check.passed()) {
      throw new InputException(
          DENSITY,
          "Its gradient["
              + check.coordinate()
              + "] is "
              + check.analytic()
              + ", but finite differences give "
              + check.numeric()
              + ".",
          "Correct that derivative, or check at a point where the density is finite and smooth.");
    }
  }

  /**
   * Runs a study file and writes its folder, whose tables {@link Data#read} reads.
   *
   * @param options the seed, the threads and whether to report
   * @return whether the study's checks passed
   */
  public static boolean runStudy(Path study, Path folder, Options options) {
    return Studies.run(study, options.context(folder)) == Outcome.DONE;
  }
}
