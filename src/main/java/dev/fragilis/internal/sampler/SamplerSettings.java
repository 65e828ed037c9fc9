package dev.fragilis.internal.sampler;

import dev.fragilis.InputException;
import dev.fragilis.internal.math.RandomStreams;

/**
 * How to sample.
 *
 * @param algorithm the sampler
 * @param metric what a Hamiltonian sampler adapts; Metropolis-Hastings always learns a covariance
 * @param chains the number of chains
 * @param warmup the tuning iterations of each chain, counted from when it has settled
 * @param draws the kept draws of each chain
 * @param seed names the random streams
 * @param threads the most chains that run at once; it does not change the draws
 * @param targetAcceptance the mean acceptance that the step size is tuned to
 * @param maxDepth a trajectory has fewer than 2 to this power steps
 */
public record SamplerSettings(
    Algorithm algorithm,
    MetricKind metric,
    int chains,
    int warmup,
    int draws,
    long seed,
    int threads,
    double targetAcceptance,
    int maxDepth) {
  private static final int MOST_ITERATIONS = 100_000_000;

  /** Refuses values out of range. */
  public SamplerSettings {
    requireRange("--chains", chains, 1, 1000);
    requireRange("--warmup", warmup, 0, MOST_ITERATIONS);
    requireRange("--draws", draws, 1, MOST_ITERATIONS);
    requireRange("--threads", threads, 1, 100_000);
    requireRange("--max-depth", maxDepth, 1, 20);
    if (!(targetAcceptance > 0 && targetAcceptance < 1)) {
      throw new InputException(
          "--target-acceptance",
          targetAcceptance + " is not between 0 and 1.",
          "Give a probability such as 0.95.");
    }
  }

  /** Returns NUTS with a low-rank metric: 4 chains of 1000 draws, on every processor. */
  public static SamplerSettings defaults() {
    return new SamplerSettings(
        Algorithm.NUTS,
        MetricKind.LOW_RANK,
        4,
        150,
        1000,
        RandomStreams.DEFAULT_SEED,
        Runtime.getRuntime().availableProcessors(),
        0.8,
        10);
  }

  /** Returns the steps that sampling reports to its progress listener in all. */
  public long steps() {
    return (long) chains * (warmup + draws);
  }

  /** Returns a copy with another sampler. */
  public SamplerSettings withAlgorithm(Algorithm algorithm) {
    return new SamplerSettings(
        algorithm, metric, chains, warmup, draws, seed, threads, targetAcceptance, maxDepth);
  }

  /** Returns a copy with another kind of metric. */
  public SamplerSettings withMetric(MetricKind metric) {
    return new SamplerSettings(
        algorithm, metric, chains, warmup, draws, seed, threads, targetAcceptance, maxDepth);
  }

  /** Returns a copy with another number of chains. */
  public SamplerSettings withChains(int chains) {
    return new SamplerSettings(
        algorithm, metric, chains, warmup, draws, seed, threads, targetAcceptance, maxDepth);
  }

  /** Returns a copy with another length of warm-up. */
  public SamplerSettings withWarmup(int warmup) {
    return new SamplerSettings(
        algorithm, metric, chains, warmup, draws, seed, threads, targetAcceptance, maxDepth);
  }

  /** Returns a copy with another number of draws a chain. */
  public SamplerSettings withDraws(int draws) {
    return new SamplerSettings(
        algorithm, metric, chains, warmup, draws, seed, threads, targetAcceptance, maxDepth);
  }

  /** Returns a copy with another seed. */
  public SamplerSettings withSeed(long seed) {
    return new SamplerSettings(
        algorithm, metric, chains, warmup, draws, seed, threads, targetAcceptance, maxDepth);
  }

  /** Returns a copy with another number of threads. */
  public SamplerSettings withThreads(int threads) {
    return new SamplerSettings(
        algorithm, metric, chains, warmup, draws, seed, threads, targetAcceptance, maxDepth);
  }

  /** Returns a copy with another target acceptance. */
  public SamplerSettings withTargetAcceptance(double targetAcceptance) {
    return new SamplerSettings(
        algorithm, metric, chains, warmup, draws, seed, threads, targetAcceptance, maxDepth);
  }

  /** Returns a copy with another limit on the tree depth. */
  public SamplerSettings withMaxDepth(int maxDepth) {
    return new SamplerSettings(
        algorithm, metric, chains, warmup, draws, seed, threads, targetAcceptance, maxDepth);
  }

  private static void requireRange(String flag, int value, int least, int most) {
    if (value < least || value > most) {
      throw new InputException(
          flag,
          value + " is out of range.",
          "Give a whole number from " + least + " to " + most + ".");
    }
  }
}
