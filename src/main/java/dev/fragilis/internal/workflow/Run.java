package dev.fragilis.internal.workflow;

import dev.fragilis.internal.diagnostics.Diagnosis;
import dev.fragilis.internal.diagnostics.Thresholds;
import dev.fragilis.internal.model.Model;
import dev.fragilis.internal.model.Setup;
import dev.fragilis.internal.model.Values;
import dev.fragilis.internal.posterior.Draws;
import dev.fragilis.internal.sampler.SamplerSettings;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A model with its data and its posterior draws: what a run folder holds.
 *
 * @param name the folder's name, or the model's if it has not been written
 * @param diagnosis the verdict on the draws, which is worked out when it is first wanted
 * @param batches how the rows of the data came in, the first fit's first
 */
public record Run(
    String name,
    Setup setup,
    Sampling sampling,
    Thresholds thresholds,
    Supplier<Diagnosis> diagnosis,
    List<Batch> batches) {
  public Run {
    batches = List.copyOf(batches);
  }

  /** Samples a model afresh. */
  public static Run fit(
      String name, Setup setup, SamplerSettings settings, Thresholds thresholds, Console console) {
    return of(
        name,
        setup,
        Sampling.of(setup, settings, console),
        thresholds,
        List.of(Batch.of(setup.data(), name)));
  }

  /** Samples a model where nobody is there to ask for more draws: if need be twice, and harder. */
  public static Run fitPatiently(
      String name, Setup setup, SamplerSettings settings, Thresholds thresholds, Console console) {
    Run run = fit(name, setup, settings, thresholds, console);
    if (run.passed()) {
      return run;
    }
    SamplerSettings harder =
        settings
            .withDraws(4 * settings.draws())
            .withTargetAcceptance(Math.max(0.95, settings.targetAcceptance()));
    return fit(name, setup, harder, thresholds, console);
  }

  static Run of(
      String name, Setup setup, Sampling sampling, Thresholds thresholds, List<Batch> batches) {
    SamplerSettings settings = sampling.settings();
    var judged = new AtomicReference<@Nullable Diagnosis>();
    Supplier<Diagnosis> once =
        () ->
            Objects.requireNonNull(
                judged.updateAndGet(
                    known ->
                        known != null
                            ? known
                            : Diagnosis.of(
                                sampling.draws(),
                                thresholds,
                                settings.maxDepth(),
                                settings.threads())));
    return new Run(name, setup, sampling, thresholds, once, batches);
  }

  public Model model() {
    return setup.model();
  }

  public Draws draws() {
    return sampling.draws();
  }

  /** Returns the values of the parameters, by draw. */
  public double[][] values() {
    return Values.of(model(), draws(), sampling.settings().seed());
  }

  /** Returns whether the draws pass every check. */
  public boolean passed() {
    return diagnosis.get().passed();
  }
}
