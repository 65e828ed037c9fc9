package dev.fragilis.internal.risk.network;

import java.util.List;
import java.util.function.IntFunction;

/** The leaves of an event tree, all of them or a sample, each with an annual rate under a draw. */
interface Outcomes {
  /** Returns the number of independent replicates, whose spread gives the error; 1 if exact. */
  int replicates();

  /**
   * Returns each replicate's leaves under one draw.
   *
   * @param shares P(rank) as [node of the shaking][structure][rank]
   */
  List<Leaves> under(double[][][] shares);

  /** Leaves with their losses and annual rates; {@code ranks} gives a leaf's ranks on demand. */
  @SuppressWarnings("ArrayRecordComponent")
  record Leaves(double[] losses, double[] rates, IntFunction<int[]> ranks) {}
}
