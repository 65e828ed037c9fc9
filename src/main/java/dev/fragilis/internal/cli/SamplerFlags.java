package dev.fragilis.internal.cli;

import dev.fragilis.internal.sampler.Algorithm;
import dev.fragilis.internal.sampler.MetricKind;
import dev.fragilis.internal.sampler.SamplerSettings;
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

  @Option(names = "--sampler", paramLabel = "NAME", description = "nuts (default), hmc or mh.")
  void sampler(String name) {
    changes.add(settings -> settings.withAlgorithm(Algorithm.parse(name)));
  }

  @Option(names = "--chains", paramLabel = "N", description = "Chains to run (default: 4).")
  void chains(int count) {
    changes.add(settings -> settings.withChains(count));
  }

  @Option(
      names = "--warmup",
      paramLabel = "N",
      description = "Warm-up draws of each chain, which are not kept.")
  void warmup(int count) {
    changes.add(settings -> settings.withWarmup(count));
  }

  @Option(
      names = "--draws",
      paramLabel = "N",
      description = "Draws to keep from each chain (default: 1000).")
  void draws(int count) {
    changes.add(settings -> settings.withDraws(count));
  }

  @Option(names = "--metric", paramLabel = "NAME", description = "low-rank (default) or diagonal.")
  void metric(String name) {
    changes.add(settings -> settings.withMetric(MetricKind.parse(name)));
  }

  @Option(
      names = "--target-acceptance",
      paramLabel = "P",
      description =
          "The acceptance that sets the step size. Raise it toward 1 against divergences.")
  void targetAcceptance(double share) {
    changes.add(settings -> settings.withTargetAcceptance(share));
  }

  @Option(
      names = "--max-depth",
      paramLabel = "N",
      description = "The largest tree depth of NUTS (default: 10).")
  void maxDepth(int depth) {
    changes.add(settings -> settings.withMaxDepth(depth));
  }
}
