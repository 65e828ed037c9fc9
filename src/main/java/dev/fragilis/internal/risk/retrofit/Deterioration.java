package dev.fragilis.internal.risk.retrofit;

import dev.fragilis.internal.math.markov.YearlyChain;
import java.util.List;

/**
 * How bridges lose capacity with age.
 *
 * @param chains one chain, or one for each draw
 * @param capacity the factor on every median, by level
 * @param reset whether a retrofit returns a bridge to the best level
 */
public record Deterioration(List<YearlyChain> chains, List<Double> capacity, boolean reset) {
  /** Bridges that stay as they were built. */
  public static final Deterioration NONE =
      new Deterioration(List.of(YearlyChain.ofDrops()), List.of(1.0), false);

  public Deterioration {
    chains = List.copyOf(chains);
    capacity = List.copyOf(capacity);
  }

  /** Returns P(level) as [age][level][draw]. */
  double[][][] shares(int oldest, int draws) {
    double[][][] shares = new double[oldest + 1][capacity.size()][draws];
    double[][] byAge = new double[0][];
    for (int draw = 0; draw < draws; draw++) {
      if (draw < chains.size()) {
        byAge = chains.get(draw).byAge(oldest);
      }
      for (int age = 0; age <= oldest; age++) {
        for (int level = 0; level < capacity.size(); level++) {
          shares[age][level][draw] = byAge[age][level];
        }
      }
    }
    return shares;
  }
}
