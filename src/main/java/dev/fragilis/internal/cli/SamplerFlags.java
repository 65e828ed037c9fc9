package dev.fragilis.internal.cli;

import dev.fragilis.internal.sampler.Algorithm;
import dev.fragilis.internal.sampler.MetricKind;
import dev.fragilis.internal.sampler.SamplerSettings;
import dev.fragilis.internal.text.Choices;
import dev.fragilis.internal.workflow.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Option;

/** The flags of every command that samples. */
final class SamplerFlags {
  private final List<UnaryOperator<SamplerSettings>> changes = new ArrayList<>();

  /** Returns the default settings with the flags applied. */
  SamplerSettings settings(Context context) {
    return over(SamplerSettings.defaults(), context);
  }

  /** Returns some settings, such as those of an earlier run, with the flags applied. */
  SamplerSettings over(SamplerSettings base, Context context) {
    SamplerSettings settings = base.withSeed(context.seed()).withThreads(context.threads());
    for (UnaryOperator<SamplerSettings> change : changes) {
      settings = change.apply(settings);
    }
    return settings;
  }

  @Option(
      order = 10,
      names = "--sampler",
      paramLabel = "NAME",
      description = "nuts (default), hmc or mh.")
  void sampler(String name) {
    changes.add(
        settings ->
            settings.withAlgorithm(
                Choices.pick(name, List.of(Algorithm.values()), Algorithm::label, "--sampler")));
  }

  @Option(
      order = 11,
      names = "--chains",
      paramLabel = "N",
      description = "Chains to run (default: 4).")
  void chains(int count) {
    changes.add(settings -> settings.withChains(count));
  }

  @Option(
      order = 12,
      names = "--warmup",
      paramLabel = "N",
      description = "Warm-up draws of each chain, which are not kept (default: 150).")
  void warmup(int count) {
    changes.add(settings -> settings.withWarmup(count));
  }

  @Option(
      order = 13,
      names = "--draws",
      paramLabel = "N",
      description = "Draws to keep from each chain (default: 1000).")
  void draws(int count) {
    changes.add(settings -> settings.withDraws(count));
  }

  @Option(
      order = 14,
      names = "--metric",
      paramLabel = "NAME",
      description = "low-rank (default) or diagonal.")
  void metric(String name) {
    changes.add(
        settings ->
            settings.withMetric(
                Choices.pick(name, List.of(MetricKind.values()), MetricKind::label, "--metric")));
  }

  @Option(
      order = 15,
      names = "--target-acceptance",
      paramLabel = "P",
      description =
          "The acceptance that sets the step size (default: 0.8). Raise it toward 1 against divergences.")
  void targetAcceptance(double share) {
    changes.add(settings -> settings.withTargetAcceptance(share));
  }

  @Option(
      order = 16,
      names = "--max-depth",
      paramLabel = "N",
      description = "The largest tree depth of NUTS (default: 10).")
  void maxDepth(int depth) {
    changes.add(settings -> settings.withMaxDepth(depth));
  }
}
