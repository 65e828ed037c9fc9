package dev.fragilis.internal.risk.transition;

import java.util.Arrays;
import java.util.List;

/** The state probabilities of several components through an earthquake, as they pull each other. */
public final class DamageHistory {
  private final double[][][] states;
  private final double[][][] moves;
  private final int[] bounded;

  /** Runs chains of equal length side by side, each from its intact state. */
  public DamageHistory(List<DamageChain> chains, List<Influence> influences) {
    int intervals = chains.get(0).intervals();
    states = new double[chains.size()][intervals + 1][DamageChain.STATES.size()];
    moves = new double[chains.size()][intervals][DamageChain.MOVES];
    bounded = new int[chains.size()];
    for (double[][] chain : states) {
      chain[0][0] = 1;
    }
    for (int t = 0; t < intervals; t++) {
      for (int chain = 0; chain < chains.size(); chain++) {
        boolean wasBounded = false;
        for (int k = 0; k < DamageChain.MOVES; k++) {
          double move = pulled(chains.get(chain).move(t, k), influences, chain, t, k);
          wasBounded |= move < 0;
          moves[chain][t][k] = Math.max(0, Math.min(1, move));
        }
        bounded[chain] += wasBounded ? 1 : 0;
        states[chain][t + 1] = chains.get(chain).advance(states[chain][t], t, moves[chain][t]);
      }
    }
  }

  private double pulled(double alone, List<Influence> influences, int chain, int interval, int k) {
    double move = alone;
    for (Influence influence : influences) {
      if (influence.target() == chain) {
        double[] source = states[influence.source()][interval];
        double weight =
            influence.fromState() == 0
                ? 1
                : Arrays.stream(source).skip(influence.fromState()).sum();
        move += weight * influence.coefficients().get(k) * (1 - move);
      }
    }
    return move;
  }

  /** Returns the probability that a chain is in a state after so many intervals. */
  public double state(int chain, int intervals, int state) {
    return states[chain][intervals][state];
  }

  /** Returns the probability of leaving a state in an interval, influences included. */
  public double move(int chain, int interval, int state) {
    return moves[chain][interval][state];
  }

  /** Returns in how many intervals a negative coefficient took a probability below 0. */
  public int bounded(int chain) {
    return bounded[chain];
  }
}
