package dev.fragilis.internal.sampler;

import java.util.List;

/**
 * What a sampler returns.
 *
 * @param chains the chains, in order
 * @param gradientEvaluations calls of the density by all chains, warm-up included
 * @param seconds the elapsed time, warm-up included
 */
public record Sample(List<Chain> chains, long gradientEvaluations, double seconds) {
  /** Copies the list. */
  public Sample {
    chains = List.copyOf(chains);
  }
}
