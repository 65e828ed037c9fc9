package dev.fragilis;

import dev.fragilis.internal.sampler.Algorithm;
import dev.fragilis.internal.sampler.MetricKind;
import dev.fragilis.internal.sampler.SamplerSettings;
import dev.fragilis.internal.workflow.Console;
import dev.fragilis.internal.workflow.Context;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * How to sample: the flags of the command line. Instances are immutable, and each method that
 * changes one throws {@link InputException} for a value out of range.
 */
public final class Options {
  /** The algorithms. */
  public enum Sampler {
    /** The no-U-turn sampler. */
    NUTS,
    /** Hamiltonian Monte Carlo with a jittered path length. */
    HMC,
    /** Adaptive Metropolis-Hastings, which needs no gradient. */
    MH
  }

  /** The shapes that warm-up can learn of a posterior. */
  public enum Metric {
    /** Scales, and the strongest correlations. */
    LOW_RANK,
    /** Scales alone. */
    DIAGONAL
  }

  final SamplerSettings settings;
  private final boolean report;

  Options(SamplerSettings settings, boolean report) {
    this.settings = settings;
    this.report = report;
  }

  /** Returns NUTS with 4 chains of 1000 draws, the default seed, every processor, and reports. */
  public static Options defaults() {
    Context context = Context.defaults();
    return new Options(
        SamplerSettings.defaults().withSeed(context.seed()).withThreads(context.threads()), true);
  }

  /** Returns these options with another algorithm. */
  public Options sampler(Sampler sampler) {
    return new Options(settings.withAlgorithm(Algorithm.valueOf(sampler.name())), report);
  }

  /** Returns these options with another metric. */
  public Options metric(Metric metric) {
    return new Options(settings.withMetric(MetricKind.valueOf(metric.name())), report);
  }

  /** Returns these options with another number of chains. */
  public Options chains(int chains) {
    return new Options(settings.withChains(chains), report);
  }

  /** Returns these options with another number of warm-up draws for each chain. */
  public Options warmup(int draws) {
    return new Options(settings.withWarmup(draws), report);
  }

  /** Returns these options with another number of draws kept from each chain. */
  public Options draws(int draws) {
    return new Options(settings.withDraws(draws), report);
  }

  /** Returns these options with another seed. One seed gives one result. */
  public Options seed(long seed) {
    return new Options(settings.withSeed(seed), report);
  }

  /** Returns these options with another number of threads, which does not change a result. */
  public Options threads(int threads) {
    return new Options(settings.withThreads(threads), report);
  }

  /** Returns these options with another target acceptance. Raise it against divergences. */
  public Options targetAcceptance(double probability) {
    return new Options(settings.withTargetAcceptance(probability), report);
  }

  /** Returns these options with another largest tree depth for NUTS. */
  public Options maxDepth(int depth) {
    return new Options(settings.withMaxDepth(depth), report);
  }

  /** Returns these options with or without plots and {@code report.html} in what is written. */
  public Options report(boolean wanted) {
    return new Options(settings, wanted);
  }

  Context context(@Nullable Path out) {
    return new Context(settings.seed(), settings.threads(), report, out, Console.SILENT);
  }
}
