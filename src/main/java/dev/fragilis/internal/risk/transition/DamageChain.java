package dev.fragilis.internal.risk.transition;

import java.util.List;

/**
 * The one-step matrices of a component that moves through the states D (intact), C, B and A.
 *
 * <p>In each interval, the probability that crosses a threshold is divided by that of the state it
 * leaves. Where a state holds less than must leave it, as each but D does at the start, the
 * interval is refined into three steps, one for each threshold from the mildest. A state then holds
 * its inflow before its outflow is taken, which always suffices.
 */
public final class DamageChain {
  /** The states, mildest first, as Yasumoto and others name them. */
  public static final List<String> STATES = List.of("D", "C", "B", "A");

  /** The number of transitions, and of thresholds. */
  public static final int MOVES = 3;

  private final double[][] moves;
  private final boolean[] refined;

  /**
   * Builds the chain.
   *
   * @param passed P(threshold passed) as [threshold][end of interval], from 0 at the start
   */
  public DamageChain(double[][] passed) {
    int intervals = passed[0].length - 1;
    moves = new double[intervals][MOVES];
    refined = new boolean[intervals];
    for (int t = 0; t < intervals; t++) {
      for (int k = 1; k < MOVES; k++) {
        refined[t] |= passed[k][t + 1] > passed[k - 1][t];
      }
      for (int k = 0; k < MOVES; k++) {
        double held = (k == 0 ? 1 : passed[k - 1][refined[t] ? t + 1 : t]) - passed[k][t];
        double leaving = passed[k][t + 1] - passed[k][t];
        // Rounding apart, no more leaves than is held.
        moves[t][k] = leaving <= 0 ? 0 : leaving >= held ? 1 : leaving / held;
      }
    }
  }

  public int intervals() {
    return moves.length;
  }

  /** Returns the probability of leaving a state for the next in an interval. */
  public double move(int interval, int state) {
    return moves[interval][state];
  }

  /** Returns whether an interval is taken in three steps. */
  public boolean isRefined(int interval) {
    return refined[interval];
  }

  /** Returns the state probabilities after an interval with these probabilities of moving. */
  double[] advance(double[] states, int interval, double[] move) {
    double[] next = states.clone();
    for (int k = 0; k < MOVES; k++) {
      double flow = move[k] * (refined[interval] ? next[k] : states[k]);
      next[k] -= flow;
      next[k + 1] = Math.min(1, next[k + 1] + flow);
    }
    return next;
  }
}
