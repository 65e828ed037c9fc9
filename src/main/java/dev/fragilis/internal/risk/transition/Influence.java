package dev.fragilis.internal.risk.transition;

import java.util.List;

/**
 * The pull of another component, or of a retrofit, on a chain: in each interval p_move += c p_stay
 * (Yasumoto and others, eq. 4).
 *
 * @param target the index of the chain that is pulled
 * @param coefficients c of each transition, from D to C on, in [-1, 1]
 * @param source the index of the chain that pulls
 * @param fromState c is weighted by the probability that the source has reached this state, so that
 *     0 (D) makes it constant, as in the paper
 */
public record Influence(int target, List<Double> coefficients, int source, int fromState) {
  public Influence {
    coefficients = List.copyOf(coefficients);
    if (coefficients.size() != DamageChain.MOVES
        || !coefficients.stream().allMatch(c -> Math.abs(c) <= 1)) {
      throw new IllegalArgumentException("an influence needs three coefficients in [-1, 1]");
    }
  }
}
