package dev.fragilis.internal.risk.retrofit;

import java.util.stream.IntStream;

/** The year in which each bridge is retrofitted, if at all. */
public final class Schedule {
  /** The index of the year of a bridge that is left alone. */
  static final int NEVER = -1;

  private final int[] yearIndex;
  private final double total;

  Schedule(int[] yearIndex, double[][] dlcc) {
    this.yearIndex = yearIndex.clone();
    total =
        IntStream.range(0, yearIndex.length)
            .mapToDouble(bridge -> yearIndex[bridge] == NEVER ? 0 : dlcc[bridge][yearIndex[bridge]])
            .sum();
  }

  /** Returns whether a bridge is retrofitted. */
  public boolean includes(int bridge) {
    return yearIndex[bridge] != NEVER;
  }

  /** Returns the year of a bridge's retrofit, from 1, or 0 if there is none. */
  public int year(int bridge) {
    return yearIndex[bridge] + 1;
  }

  /** Returns the sum of the expected DLCC. */
  public double total() {
    return total;
  }

  Schedule orBetter(Schedule other) {
    return other.total > total ? other : this;
  }
}
